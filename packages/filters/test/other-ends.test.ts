// Ends that stall, belong to a server, never wait, or send text.
import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Filter, hashFilter, pump, toTransformStream } from '@x/filters';
import { toNodeTransform } from '@x/filters/node';
import { sha256 } from '@x/sph-sha2';
import { errorCode, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Failing, KiB, MiB, never, sha256Hex } from './helpers.js';

const ERROR = new Error('the first cause');
const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(KiB)) });
const streamOf = (chunks) => Readable.toWeb(Readable.from(chunks));

function abortSoon() {
  const controller = new AbortController();
  setTimeout(() => controller.abort(ERROR), 5);
  return { signal: controller.signal };
}

describe.concurrent.each([
  ['a stage fails', () => [[new Failing(0, ERROR)]]],
  ['it is aborted', () => [[], abortSoon()]],
  ['it was aborted beforehand', () => [[], { signal: AbortSignal.abort(ERROR) }]],
])('when %s, pump rejects', (_, scenario) => {
  it.each([
    ['one branch of a tee', () => [endless().tee()[0], { put: never }]],
    ['a sink that never starts', () => [endless(), new WritableStream({ start: never })]],
    ['a stream that never finishes its abort', () => [endless(), new WritableStream({ abort: never })]],
    ['an object that never finishes its abort', () => [endless(), { put() {}, abort: never }]],
    [
      'an iterator that never returns',
      () => [{ [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 'a' }), return: never }) }, { put() {} }],
    ],
  ])('despite %s', async (_, ends) => {
    const [[source, sink], [stages, options]] = [ends(), scenario()];
    await expect(pump(source, stages, sink, options)).rejects.toBe(ERROR);
  });
});

it('gives an AbortError for a signal without a reason, as in React Native', async () => {
  const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
  await expect(pump('a', [], undefined, { signal })).rejects.toHaveProperty('name', 'AbortError');
});

describe('over HTTP', () => {
  async function post(handle, size) {
    const server = http.createServer(handle).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const request = http.request({ host: '127.0.0.1', port: server.address().port, method: 'POST', agent: false });
    request.setHeader('connection', 'keep-alive').on('error', () => {});
    const [response] = await once(request.end(new Uint8Array(size)), 'response');
    return response;
  }

  it.each([10, 8 * MiB])('a failed pump of a request of %i bytes leaves room for the answer', async (size) => {
    const response = await post(
      (request, answer) => pump(request, [new Failing(1, ERROR)]).catch(() => answer.writeHead(400).end('refused')),
      size,
    );
    expect([response.statusCode, String(await buffer(response))]).toEqual([400, 'refused']);
  });

  it('a failed pump of a response closes its connection', async () => {
    const response = await post((_, answer) => answer.write('never ends'), 0);
    const { socket } = response;
    await expect(pump(response, [new Failing(1, ERROR)])).rejects.toBe(ERROR);
    expect(socket.destroyed).toBe(true);
  });
});

describe('toTransformStream', () => {
  class Slow extends Filter {
    process(chunk) {
      for (const start = Date.now(); Date.now() - start < 4;);
      this.emit(chunk);
    }
  }

  it.each([
    ['chunks that are always ready', 32, 64 * KiB],
    ['one long chunk', 1, 8 * MiB],
  ])('lets timers run during %s', async (_, count, size) => {
    let ticks = 0;
    const timer = setInterval(() => ticks++, 1);
    onTestFinished(() => clearInterval(timer));
    const source = new ReadableStream({
      start(controller) {
        for (let i = 0; i < count; i++) controller.enqueue(new Uint8Array(size));
        controller.close();
      },
    });
    const { value } = await source
      .pipeThrough(toTransformStream(new Slow(), hashFilter(sha256)))
      .getReader()
      .read();
    expect(ticks).toBeGreaterThan(3);
    expect(toHex(value)).toBe(sha256Hex(new Uint8Array(count * size)));
  });
});

describe('text in chunks', () => {
  const BRIDGES = {
    pump: (chunks) => pump(chunks, []),
    toTransformStream: (chunks) => buffer(streamOf(chunks).pipeThrough(toTransformStream())),
    toNodeTransform: (chunks) => buffer(Readable.from(chunks).pipe(toNodeTransform())),
  };

  it.each(Object.entries(BRIDGES))('%s joins a character that is split', async (_, send) => {
    expect(toHex(await send(['\ud83d', '\ude00']))).toBe('f09f9880');
    expect(toHex(await send(['\ud83d', Uint8Array.of(1), '\ud83d']))).toBe('efbfbd01efbfbd');
    const chunk = fc.string({ unit: fc.constantFrom('a', 'é', '\ud83d', '\ude00'), maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.array(chunk), async (chunks) => {
        expect(toHex(await send(chunks))).toBe(Buffer.from(chunks.join('')).toString('hex'));
      }),
    );
  });

  it("toNodeTransform honours a string's encoding", async () => {
    expect(String(await buffer(toNodeTransform().end('616263', 'hex')))).toBe('abc');
  });

  it('a filter refuses a character that is split within a message', () => {
    expect(errorCode(() => new Filter().put('\ud83d').put('\ude00'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => new Filter().put('\ud83d').messageEnd().put('\ude00'))).toBeUndefined();
  });
});
