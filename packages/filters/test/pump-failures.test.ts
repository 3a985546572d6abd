import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { base64 } from '@x/encoding';
import { hashFilter, pump, toTransformStream } from '@x/filters';
import { toNodeTransform } from '@x/filters/node';
import { sha256 } from '@x/sph-sha2';
import { errorCode, rejectionCode } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { Failing, KiB, MiB, never, recorder, sleep } from './helpers.js';

// Each kind of end is built around one async function, and counts how often it is closed.
const SOURCES = {
  'an async iterator': (read, closed) => ({
    [Symbol.asyncIterator]: () => ({
      next: () => read().then((value) => ({ value, done: value === undefined })),
      return: async () => closed(),
    }),
  }),
  'a ReadableStream': (read, closed) =>
    new ReadableStream({
      pull: (controller) =>
        read().then(
          (chunk) => (chunk ? controller.enqueue(chunk) : controller.close()),
          (error) => {
            closed();
            throw error;
          },
        ),
      cancel: closed,
    }),
  'a Readable': (read, closed) =>
    new Readable({
      read() {
        read().then(
          (chunk) => this.push(chunk ?? null),
          (error) => this.destroy(error),
        );
      },
    }).on('close', closed),
};

const SINKS = {
  'an object with put()': (write, closed, finish = async () => {}) => ({ put: write, close: finish, abort: closed }),
  'a WritableStream'(write, closed, finish = async () => {}) {
    const closing = (action) => (value) =>
      action(value).catch((error) => {
        closed();
        throw error;
      });
    return new WritableStream({ write: closing(write), close: closing(finish), abort: closed });
  },
  'a Writable': (write, closed, finish = async () => {}) =>
    new Writable({
      write: (chunk, _, done) => write(chunk).then(() => done(), done),
      final: (done) => finish().then(() => done(), done),
    }).on('close', closed),
};

const CHUNK = new Uint8Array(64 * KiB);
const ERROR = new Error('the first cause');
const flowing = async () => CHUNK;
const fail = () => Promise.reject(ERROR);
/** Works for `count` calls, and then does `next`. */
const after = (count, next) => () => (count-- > 0 ? flowing() : next());

const pairs = Object.keys(SOURCES).flatMap((source) => Object.keys(SINKS).map((sink) => [source, sink]));

describe.each(pairs)('from %s to %s', (sourceKind, sinkKind) => {
  async function closingsAfter({ read = flowing, write = flowing, finish, stages = [], options }) {
    const closings = { source: 0, sink: 0 };
    const source = SOURCES[sourceKind](read, () => closings.source++);
    const sink = SINKS[sinkKind](write, () => closings.sink++, finish);
    await expect(pump(source, stages, sink, options)).rejects.toBe(ERROR);
    expect([source.locked, sink.locked]).not.toContain(true);
    return closings;
  }

  const abortSoon = () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(ERROR), 5);
    return { signal: controller.signal };
  };
  const throwing = () => {
    throw ERROR;
  };

  it.each([
    ['the source fails', () => ({ read: after(3, fail) })],
    ['a stage fails', () => ({ stages: [new Failing(200 * KiB, ERROR)] })],
    ['the sink fails', () => ({ write: after(3, fail) })],
    ['the sink fails while the source is silent', () => ({ read: after(1, never), write: () => sleep(5).then(fail) })],
    ['onProgress throws', () => ({ options: { onProgress: throwing } })],
    ['it was aborted beforehand', () => ({ options: { signal: AbortSignal.abort(ERROR) } })],
    ['it is aborted, though neither end ever waits', () => ({ options: abortSoon() })],
    ['it is aborted while the source is silent', () => ({ read: after(1, never), options: abortSoon() })],
  ])('closes both ends once when %s', async (_, scenario) => {
    expect(await closingsAfter(scenario())).toEqual({ source: 1, sink: 1 });
  });

  it('is aborted even while the sink is stuck', async () => {
    // A WritableStream hears of an abort only after the write in flight.
    const sink = sinkKind === 'a WritableStream' ? 0 : 1;
    expect(await closingsAfter({ write: never, options: abortSoon() })).toEqual({ source: 1, sink });
  });

  it('reports a sink that fails in closing', async () => {
    expect((await closingsAfter({ read: after(1, async () => {}), finish: fail })).sink).toBe(1);
  });

  it.each([64 * KiB, MiB])('keeps a source of %i-byte chunks at most 4 MiB ahead of a slow sink', async (size) => {
    const { read, write, lead } = race(size);
    await pump(
      SOURCES[sourceKind](read, () => {}),
      [hashFilter(sha256, { putMessage: true })],
      SINKS[sinkKind](write, () => {}),
    );
    expect(lead()).toBeLessThanOrEqual(4 * MiB);
  });
});

/** A fast source of 12 MiB and a slow sink. `lead` tells how far apart they ever were. */
function race(chunkSize) {
  let [produced, consumed, lead] = [0, 0, 0];
  return {
    async read() {
      if (produced === 12 * MiB) return undefined;
      lead = Math.max(lead, (produced += chunkSize) - consumed);
      return new Uint8Array(chunkSize);
    },
    async write(chunk) {
      await new Promise((resolve) => setImmediate(resolve));
      consumed += chunk.length;
    },
    lead() {
      expect(consumed).toBeGreaterThanOrEqual(12 * MiB);
      return lead;
    },
  };
}

it('the stream bridges keep the source at most 4 MiB ahead', async () => {
  const [web, node] = [race(64 * KiB), race(64 * KiB)];
  const ignore = () => {};
  await SOURCES['a ReadableStream'](web.read, ignore)
    .pipeThrough(toTransformStream())
    .pipeTo(SINKS['a WritableStream'](web.write, ignore));
  await pipeline(SOURCES['a Readable'](node.read, ignore), toNodeTransform(), SINKS['a Writable'](node.write, ignore));
  expect(Math.max(web.lead(), node.lead())).toBeLessThanOrEqual(4 * MiB);
});

describe('a failed pump', () => {
  it.each(['a ReadableStream', 'a Readable'])('hears of the failure of %s while the sink is stuck', async (kind) => {
    const source = SOURCES[kind](
      after(2, () => sleep(5).then(fail)),
      () => {},
    );
    await expect(pump(source, [], { put: never })).rejects.toBe(ERROR);
  });

  it('waits for idle ends to close, and keeps the first cause', async () => {
    const events = [];
    async function* source() {
      try {
        yield 'ab';
      } finally {
        await sleep(5);
        events.push('source');
      }
    }
    const abort = async () => {
      await sleep(300);
      events.push('sink');
      throw new Error('a later cause');
    };
    await expect(pump(source(), [new Failing(1, ERROR)], { put() {}, abort })).rejects.toBe(ERROR);
    expect(events).toEqual(['source', 'sink']);
  });

  it('leaves no half-fed filter to give a wrong digest later', async () => {
    const filter = hashFilter(sha256);
    expect(await rejectionCode(pump(['a', 5], [filter]))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => filter.put('b'))).toBe('INVALID_STATE');
  });

  it('leaves no half-fed transform to write a message without its head', async () => {
    const transform = base64.encoder();
    expect(await rejectionCode(pump(['a', 5], [transform]))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(pump('b', [transform]))).toBe('INVALID_STATE');
  });

  it('does not close a sink that it has aborted', async () => {
    const [sink, controller] = [recorder(), new AbortController()];
    sink.messageEnd = () => {
      controller.abort(ERROR);
      return sleep(1);
    };
    await expect(pump('a', [], sink, { signal: controller.signal })).rejects.toBe(ERROR);
    await sleep(10);
    expect(sink.events).toEqual(['put a', 'abort']);
  });

  it('aborts a filter that is its sink when a stage is refused', async () => {
    const sink = recorder();
    expect(await rejectionCode(pump('a', [5], hashFilter(sha256).attach(sink)))).toBe('INVALID_ARGUMENT');
    expect(sink.events).toEqual(['abort']);
  });

  it('closes the other end when one is refused', async () => {
    const [source, sink] = [Readable.from(['a']), new Writable()];
    const locked = new ReadableStream();
    locked.getReader();
    expect(await rejectionCode(pump(source, [], 'path'))).toBe('INVALID_ARGUMENT');
    expect(await rejectionCode(pump(locked, [], sink))).toBe('INVALID_STATE');
    expect([source.destroyed, sink.destroyed]).toEqual([true, true]);
  });

  it('does not take a stream that was destroyed for one that ended', async () => {
    const source = new Readable({ read: () => source.destroy() });
    await expect(pump(source, [])).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
    const sink = new Writable({ write: () => sink.destroy() });
    expect(await rejectionCode(pump('a', [], sink))).toBe('INVALID_STATE');
    expect(await rejectionCode(pump('', [], sink))).toBe('INVALID_STATE');
    expect(await rejectionCode(pump('', [], new Writable().end()))).toBe('INVALID_STATE');
  });
});

it.each([
  ['a Writable', () => new Writable({ highWaterMark: 1, write() {} })],
  ['a put', () => ({ put: never })],
])('rejects as stream.pipeline does when a Node source is destroyed while %s is stalled', async (_, stalled) => {
  const source = new Readable({ read() {} });
  const outcome = pump(source, [], stalled()).catch((error) => error.code);
  for (const chunk of ['a', 'b']) {
    source.push(chunk);
    await sleep(10);
  }
  source.destroy();
  expect(await outcome).toBe('ERR_STREAM_PREMATURE_CLOSE');
});
