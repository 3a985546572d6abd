import { createCipheriv } from 'node:crypto';
import { getEventListeners } from 'node:events';
import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer, get } from 'node:http';
import { connect, createServer } from 'node:net';
import { join as joinPath } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { aes, cbc } from '@x/cipher-modes';
import { base64, hex } from '@x/encoding';
import { channelSwitch, hashFilter, pump, run, toTransformStream, verifyHashFilter } from '@x/filters';
import { fileSink, fileSource, toNodeTransform } from '@x/filters/node';
import { decrypt, decryptor, encrypt, encryptor } from '@x/memcrypt';
import { sha256 } from '@x/sph-sha2';
import { errorCode, patternBytes, rejectionCode, temporaryFolder, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { byteByByte, join, KiB, MiB, recorder, sha256Hex, sleep, text } from './helpers.js';

const folder = temporaryFolder();
const KEY = patternBytes(32);
const IV = patternBytes(16);

describe.each([0, 1001, MiB + 300 * KiB + 1])('one chain on %i bytes', (length) => {
  const data = patternBytes(length);
  const [input, output] = ['input', 'output'].map((name) => joinPath(folder, `${name}-${length}`));
  writeFileSync(input, data);
  const stages = () => [cbc(aes(KEY), IV).encryptor(), hashFilter(sha256, { putMessage: true }), base64.encoder()];
  const reference = createCipheriv('aes-256-cbc', KEY, IV);
  const ciphertext = Buffer.concat([reference.update(data), reference.final()]);
  const expected = sha256Hex(Buffer.concat([ciphertext, Buffer.from(sha256Hex(ciphertext), 'hex')]).toString('base64'));

  function* oneReusedBuffer() {
    const buffer = Buffer.alloc(999);
    for (let offset = 0; offset < length; offset += buffer.length) {
      yield buffer.subarray(0, Buffer.from(data.buffer).copy(buffer, 0, offset));
    }
  }

  const intoFile = (work) => async () => work().then(() => readFileSync(output));
  const ways = {
    run: () => run(data, ...stages()),
    bytes: () => pump(data, stages()),
    'an ArrayBuffer': () => pump(data.buffer, stages()),
    'a Blob': () => pump(new Blob([data]), stages()),
    'a ReadableStream': () => pump(Readable.toWeb(createReadStream(input)), stages()),
    'one reused buffer': () => pump(oneReusedBuffer(), stages()),
    ...(length < 2000 && { 'a byte at a time': () => pump(byteByByte(data), stages()) }),
    'fileSource and fileSink': intoFile(() => pump(fileSource(input), stages(), fileSink(output))),
    'Node streams': intoFile(() => pump(createReadStream(input), stages(), createWriteStream(output))),
    'a WritableStream': intoFile(() => pump(data, stages(), Writable.toWeb(createWriteStream(output)))),
    'stream.pipeline': intoFile(() => pipeline(fileSource(input), toNodeTransform(...stages()), fileSink(output))),
    pipeThrough: async () =>
      new Uint8Array(
        await new Response(new Blob([data]).stream().pipeThrough(toTransformStream(...stages()))).arrayBuffer(),
      ),
  };

  it.each(Object.keys(ways))('gives the same bytes by way of %s', async (way) => {
    expect(sha256Hex(await ways[way]())).toBe(expected);
  });

  it('passes data on unchanged without stages, though the source reuses its buffers', async () => {
    const chunks = [];
    await pump(oneReusedBuffer(), [], { put: async (chunk) => chunks.push(chunk) });
    const copy = await pump(fileSource(input, { chunkSize: 100 * KiB }), []);
    expect([join(chunks), copy].map(sha256Hex)).toEqual([sha256Hex(data), sha256Hex(data)]);
  });

  it('streams memcrypt', async () => {
    expect(sha256Hex(decrypt(KEY, await pump(fileSource(input), [encryptor(KEY)])))).toBe(sha256Hex(data));
    expect(sha256Hex(await pump(encrypt(KEY, data), [decryptor(KEY)]))).toBe(sha256Hex(data));
  });
});

describe('pump', () => {
  it('takes strings as UTF-8', async () => {
    expect([await pump('é', []), await pump(['é', ''], [])].map(toHex)).toEqual(['c3a9', 'c3a9']);
  });

  it('refuses what is no source, chunk, stage, sink or option', async () => {
    const misuses = [
      ...[5, null, undefined, {}, [1, 2], Promise.resolve('a')].map((source) => pump(source, [])),
      pump('a', hex.encoder()),
      pump('a', [sha256]),
      pump('a', [], { signal: AbortSignal.abort() }),
      pump('a', [], null),
      pump('a', [], undefined, { signal: {} }),
    ];
    expect(await Promise.all(misuses.map(rejectionCode))).toEqual(misuses.map(() => 'INVALID_ARGUMENT'));
  });

  it('refuses a filter that another pump is using', async () => {
    const filter = hashFilter(sha256);
    const first = pump(new Blob(['a']), [filter]);
    expect(await rejectionCode(pump('b', [filter]))).toBe('INVALID_ARGUMENT');
    expect(toHex(await first)).toBe(sha256Hex('a'));
  });

  it('awaits each call on a sink, and closes it before it settles', async () => {
    const sink = recorder();
    let running = 0;
    const slow = (method) => async (value) => {
      expect(++running).toBe(1);
      await sleep(1);
      sink[method](value);
      running--;
    };
    const result = await pump(['a', 'b'], [], {
      put: slow('put'),
      messageEnd: slow('messageEnd'),
      close: slow('close'),
    });
    expect([result, sink.events]).toEqual([undefined, ['put ab', 'end', 'close']]);
  });

  it('closes streams, and releases their locks, before it settles', async () => {
    const path = joinPath(folder, 'closed');
    const [webSource, nodeSink] = [new Blob(['a']).stream(), createWriteStream(path)];
    await pump(webSource, [], nodeSink);
    expect([webSource.locked, nodeSink.closed]).toEqual([false, true]);
    let isClosed = false;
    const [nodeSource, webSink] = [createReadStream(path), new WritableStream({ close: () => (isClosed = true) })];
    await pump(nodeSource, [], webSink);
    expect([nodeSource.closed, webSink.locked, isClosed]).toEqual([true, false, true]);
  });

  it('gives a filter as its sink the channels of the stages', async () => {
    const tags = new MessageQueue();
    const sink = channelSwitch({ tags });
    await pump('abc', [hashFilter(sha256, { putMessage: true, tagChannel: 'tags' })], sink);
    expect([text(sink.output.getMessage()), toHex(tags.getMessage())]).toEqual(['abc', sha256Hex('abc')]);
  });

  it('can keep a sink open for more', async () => {
    const [filter, queue, stream] = [hashFilter(sha256), new ByteQueue(), new PassThrough()];
    const web = new WritableStream({ write: (chunk) => void queue.put(chunk) });
    for (const sink of [filter, web, stream]) {
      await pump('a', [], sink, { keepOpen: true });
      expect(await rejectionCode(pump([1], [], sink, { keepOpen: true }))).toBe('INVALID_ARGUMENT');
      await pump('b', [], sink);
    }
    expect([toHex(filter.get()), text(queue.get()), text(stream.read())]).toEqual([sha256Hex('ab'), 'ab', 'ab']);
    expect(stream.listenerCount('error')).toBe(0);
  });

  it('reports progress, and leaves no listener on its signal', async () => {
    const reports = [];
    const { signal } = new AbortController();
    await pump([new Uint8Array(600 * KiB), 'a'], [], undefined, { signal, onProgress: (bytes) => reports.push(bytes) });
    expect(reports).toEqual([256 * KiB, 512 * KiB, 600 * KiB, 600 * KiB + 1]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('does not take a chunk that vanishes for the end of the data', async () => {
    const data = new Uint8Array(MiB);
    const onProgress = () => data.length && structuredClone(data.buffer, { transfer: [data.buffer] });
    expect(await rejectionCode(pump(data, [], undefined, { onProgress }))).toBe('INVALID_STATE');
  });

  it('writes to an HTTP response whose middleware drops callbacks', async () => {
    const socketPath = joinPath(folder, 'http');
    const served = [];
    const server = createHttpServer((_, response) => {
      const { write, end } = response;
      response.write = (chunk) => write.call(response, chunk);
      response.end = (chunk) => end.call(response, chunk);
      served.push(pump(patternBytes(MiB), [], response));
    });
    await new Promise((resolve) => server.listen(socketPath, resolve));
    const response = await new Promise((resolve) => get({ socketPath, agent: false }, resolve));
    expect(toHex(await pump(response, [hashFilter(sha256)]))).toBe(sha256Hex(patternBytes(MiB)));
    await Promise.all(served).finally(() => server.close());
  });

  it('answers on the socket that it reads', async () => {
    const path = joinPath(folder, 'socket');
    const served = [];
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      served.push(pump(socket, [hashFilter(sha256)], socket));
    });
    await new Promise((resolve) => server.listen(path, resolve));
    expect(toHex(await pump(connect(path).end('abc'), []))).toBe(sha256Hex('abc'));
    await Promise.all(served).finally(() => server.close());
  });
});

describe('the stream bridges', () => {
  it('report a failed check, having passed nothing on', async () => {
    const chunks = [];
    const write = (chunk) => void chunks.push(chunk);
    const source = () => new Blob([patternBytes(100)]).stream();
    const web = source()
      .pipeThrough(toTransformStream(verifyHashFilter(sha256)))
      .pipeTo(new WritableStream({ write }));
    expect(await rejectionCode(web)).toBe('AUTHENTICATION_FAILED');
    const node = pipeline(source(), toNodeTransform(verifyHashFilter(sha256)), new Writable({ write }));
    expect([await rejectionCode(node), chunks]).toEqual(['AUTHENTICATION_FAILED', []]);
  });

  it('stop their filters when they are cancelled', async () => {
    const filters = [hashFilter(sha256), hashFilter(sha256)];
    await toTransformStream(filters[0]).readable.cancel();
    toNodeTransform(filters[1]).destroy();
    expect(filters.map((filter) => errorCode(() => filter.put('a')))).toEqual(['INVALID_STATE', 'INVALID_STATE']);
  });
});
