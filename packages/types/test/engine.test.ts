import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { sha256 } from '@x/sph-sha2';
import { equal, setEngines } from '@x/types';
import * as engine from '@x/types/engine';
import { errorCode, itKeepsTheTransformContract, patternBytes, rejectionCode, toHex } from '@x-tools/testkit';

afterEach(() => {
  setEngines();
  vi.unstubAllGlobals();
});

describe('engines', () => {
  const native = (probe) => engine.nativeEngine({ module: 'node:crypto', bind: (crypto) => crypto.createHash, probe });
  // (module (memory (export "memory") 1))
  const binary = Buffer.from('0061736d010000000503010001070a01066d656d6f72790200', 'hex').toString('base64');
  const wasm = () => engine.wasmEngine(binary, (_, memory) => memory);

  it('load once, on first use, and follow setEngines', () => {
    const probe = vi.fn(() => true);
    const loaders = [native(probe), wasm()];
    const present = () => loaders.map((load) => load() !== undefined);
    expect(probe).not.toHaveBeenCalled();
    expect(present()).toEqual([true, true]);
    setEngines(['wasm', 'js']);
    expect(present()).toEqual([false, true]);
    setEngines([]);
    expect(present()).toEqual([false, false]);
    setEngines();
    expect(present()).toEqual([true, true]);
    expect(probe).toHaveBeenCalledOnce();
    expect(loaders[1]()).toBe(loaders[1]());
  });

  it('are absent after a wrong answer, an error or a refusal', () => {
    expect(native(() => false)()).toBeUndefined();
    expect(native((createHash) => createHash('no such hash'))()).toBeUndefined();
    vi.stubGlobal('WebAssembly', undefined);
    expect(wasm()()).toBeUndefined();
  });

  it('keep their setting when a new one is refused', () => {
    setEngines(['js']);
    for (const engines of ['wasm', ['wasm', 'gpu'], null])
      expect(errorCode(() => setEngines(engines))).toBe('INVALID_ARGUMENT');
    expect(wasm()()).toBeUndefined();
  });

  it('get long inputs in slices', () => {
    const slices = [];
    engine.forEachSlice(patternBytes(5), (slice, offset) => slices.push([offset, toHex(slice)]), 2);
    expect(slices).toEqual([
      [0, '0001'],
      [2, '0203'],
      [4, '04'],
    ]);
  });
});

describe('GuardedTransform', () => {
  class Copy extends engine.GuardedTransform {
    process = (chunk) => new Uint8Array(chunk);
    finish = () => new Uint8Array(0);
    release = vi.fn();
  }
  itKeepsTheTransformContract(() => new Copy(), patternBytes(20), patternBytes(20));

  it('releases once', () => {
    const copy = new Copy();
    expect([errorCode(() => copy.update(5)), errorCode(() => copy.final())]).toEqual([
      'INVALID_ARGUMENT',
      'INVALID_STATE',
    ]);
    expect(copy.release).toHaveBeenCalledOnce();
  });
});

it('a verifier keeps its message when the signature has the wrong type', () => {
  const verifier = engine.digestVerifier(sha256, equal).update('message');
  expect(errorCode(() => verifier.verify('00'))).toBe('INVALID_ARGUMENT');
  expect(verifier.verify(sha256('message'))).toBe(true);
});

it('a hasher truncates a digest that its subclass returns as a Buffer', () => {
  class Fixed extends engine.BaseHasher {
    finish = () => Buffer.from(patternBytes(32));
  }
  expect(new Fixed(32).digest(16)).toStrictEqual(patternBytes(16));
  expect(new Fixed(32).verify(new Uint8Array(16), 16)).toBe(false);
});

describe('tasks', () => {
  function* endless(cleanUp) {
    try {
      for (let step = 0; ; step++) yield step;
    } finally {
      cleanUp();
    }
  }

  it('give the same result either way, with progress', async () => {
    function* task() {
      yield* [0.5, 1];
      return 'done';
    }
    const onProgress = vi.fn();
    expect([engine.runTask(task()), await engine.runTaskAsync(task(), { onProgress })]).toEqual(['done', 'done']);
    expect(onProgress.mock.calls).toEqual([[0.5], [1]]);
  });

  it.each([[[]], [['setImmediate']], [['setImmediate', 'MessageChannel']]])(
    'let a timer abort them, without %j',
    async (missing) => {
      for (const name of missing) vi.stubGlobal(name, undefined);
      const cleanUp = vi.fn();
      await expect(engine.runTaskAsync(endless(cleanUp), { signal: AbortSignal.timeout(20) })).rejects.toHaveProperty(
        'name',
        'TimeoutError',
      );
      expect(cleanUp).toHaveBeenCalledOnce();
    },
  );

  it('finish where setImmediate and MessageChannel exist only to throw, as in Next.js edge routes', async () => {
    for (const name of ['setImmediate', 'MessageChannel']) {
      vi.stubGlobal(name, function () {
        throw new Error(`${name} is not supported in the Edge Runtime`);
      });
    }
    const stopped = engine.runTaskAsync(endless(vi.fn()), { signal: AbortSignal.timeout(30) });
    await expect(stopped).rejects.toHaveProperty('name', 'TimeoutError');
  });

  it('refuse a bad signal or callback', async () => {
    for (const options of [{ signal: new AbortController() }, { signal: null }, { onProgress: 1 }]) {
      expect(await rejectionCode(engine.runTaskAsync(endless(vi.fn()), options))).toBe('INVALID_ARGUMENT');
    }
  });
});

describe('integers', () => {
  const prime = 2n ** 127n - 1n;

  it('convert both ways and keep leading zeros', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
        const value = bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
        expect(engine.bytesToBigInt(bytes)).toBe(value);
        expect(engine.bigIntToBytes(value, bytes.length)).toEqual(bytes);
        expect(engine.bitLength(value)).toBe(value ? value.toString(2).length : 0);
      }),
    );
    for (const value of [256n, -1n]) expect(errorCode(() => engine.bigIntToBytes(value, 1))).toBe('INVALID_ARGUMENT');
  });

  it("invert as Fermat's theorem says", () => {
    fc.assert(
      fc.property(fc.bigInt(1n, prime - 1n), (value) => {
        expect((engine.modInverse(value, prime) * value) % prime).toBe(1n);
        expect(engine.modPow(-value, prime - 2n, prime)).toBe(engine.modInverse(-value, prime));
      }),
    );
    expect([engine.modInverse(0n, prime), engine.modInverse(6n, 9n)]).toEqual([undefined, undefined]);
  });
});
