import { setEngines } from '@x/types';
import { fallToJs, nativeEngine, wasmEngine, wasmFactory, webCryptoEngine } from '@x/types/engine';
import { errorCode } from '@x-tools/testkit';
import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => {
  setEngines();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

// (module (memory (export "memory") 1))
const BINARY = Buffer.from('0061736d010000000503010001070a01066d656d6f72790200', 'hex').toString('base64');
const wasm = () => wasmEngine(BINARY, () => 'wasm');
const choose = (load) => load() ?? fallToJs('Example', [load], 'js');

/** Makes a constructor of WebAssembly throw `error` until the returned spy is restored. */
function breakWasm(name, error) {
  return vi.spyOn(WebAssembly, name).mockImplementation(function () {
    throw error;
  });
}

function strictFailure(load) {
  setEngines(['native', 'wasm'], { strict: true });
  try {
    return choose(load);
  } catch (error) {
    return error;
  }
}

describe('a passing error', () => {
  it.each([new RangeError('Maximum call stack size exceeded'), new RangeError('Out of memory: wasm memory')])(
    'is kept as the cause, and the next call tries again: %s',
    (error) => {
      const load = wasm();
      const spy = breakWasm('Instance', error);
      expect(choose(load)).toBe('js');
      expect(strictFailure(load)).toMatchObject({ code: 'UNSUPPORTED', cause: error });
      spy.mockRestore();
      expect(choose(load)).toBe('wasm');
    },
  );

  it('that goes on is tried ever more seldom', () => {
    vi.useFakeTimers();
    const load = wasm();
    const spy = breakWasm('Instance', new RangeError('Out of memory'));
    for (let i = 0; i < 100; i++) choose(load);
    expect(spy).toHaveBeenCalledTimes(4);
    spy.mockRestore();
    vi.advanceTimersByTime(60_000);
    expect(choose(load)).toBe('wasm');
  });
});

describe('strict', () => {
  it('names a refusal, which is not tried again', () => {
    const refusal = new WebAssembly.CompileError('refused by the Content Security Policy');
    const spy = breakWasm('Module', refusal);
    const load = wasm();
    expect([strictFailure(load).cause, strictFailure(load).cause]).toEqual([refusal, refusal]);
    expect(spy).toHaveBeenCalledOnce();
  });

  it('explains WebAssembly without SIMD', () => {
    breakWasm('Module', new WebAssembly.CompileError('invalid value type'));
    vi.spyOn(WebAssembly, 'validate').mockReturnValue(false);
    expect(strictFailure(wasm()).cause.message).toContain('has no SIMD');
  });

  it('explains a missing WebAssembly, and a wrong native answer', () => {
    vi.stubGlobal('WebAssembly', undefined);
    expect(strictFailure(wasm()).cause.message).toContain('no WebAssembly');
    const native = nativeEngine({ module: 'node:crypto', bind: () => 'native', probe: () => false });
    expect(strictFailure(native).cause.message).toContain('known answer');
  });

  it('allows js when it is listed, and ends with the next setEngines', () => {
    const load = wasm();
    setEngines(['native', 'js'], { strict: true });
    expect(choose(load)).toBe('js');
    setEngines(['native'], { strict: true });
    expect(errorCode(() => choose(load))).toBe('UNSUPPORTED');
    setEngines(['native']);
    expect(choose(load)).toBe('js');
  });
});

it('on workerd alone, a module is compiled when it is defined', () => {
  const { Module } = WebAssembly;
  const compile = vi.spyOn(WebAssembly, 'Module').mockImplementation(function (bytes) {
    return new Module(bytes);
  });
  wasm();
  expect(compile).not.toHaveBeenCalled();
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  const load = wasm();
  expect(compile).toHaveBeenCalledOnce();
  expect([choose(load), compile.mock.calls.length]).toEqual(['wasm', 1]);
});

it('a factory gives each call a memory of its own', () => {
  const create = wasmFactory(BINARY)();
  expect(create().memory).not.toBe(create().memory);
});

it('WebCrypto is probed again after an error, and counts as native', async () => {
  const load = webCryptoEngine(vi.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue(true));
  expect(await load()).toBeUndefined();
  expect(await load()).toBe(crypto.subtle);
  setEngines(['wasm']);
  expect(await load()).toBeUndefined();
});
