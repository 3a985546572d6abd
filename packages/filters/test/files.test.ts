import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join as joinPath } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { pump } from '@x/filters';
import { fileSink, fileSource } from '@x/filters/node';
import { decryptor, encrypt } from '@x/memcrypt';
import { errorCode, patternBytes, rejectionCode, temporaryFolder } from '@x-tools/testkit';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Failing, join, KiB, MiB, never, sha256Hex, sleep, text } from './helpers.js';

const root = temporaryFolder();
let folder, target, descriptorsBefore;
const inFolder = (...names) => joinPath(folder, ...names);
const contents = (path = target) => fs.readFileSync(path, 'utf8');
const modeOf = (path) => fs.statSync(path).mode & 0o777;
const systemError = (code) => Object.assign(new Error(code), { code });
const openDescriptors = () => fs.readdirSync('/dev/fd').length;

beforeEach(() => {
  folder = fs.mkdtempSync(joinPath(root, 'case-'));
  target = inFolder('target');
  descriptorsBefore = openDescriptors();
});

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  expect(openDescriptors()).toBeLessThanOrEqual(descriptorsBefore);
});

describe('fileSource', () => {
  it('yields chunks that the reader may keep, on every pass', async () => {
    fs.writeFileSync(target, patternBytes(250));
    const source = fileSource(pathToFileURL(target), { chunkSize: 100 });
    const chunks = [];
    for await (const chunk of source) chunks.push(chunk);
    expect([join(chunks), chunks.map((chunk) => chunk.buffer.byteLength)]).toEqual([patternBytes(250), [100, 100, 50]]);
    expect([await pump(source, []), source.size()]).toEqual([patternBytes(250), 250]);
  });

  it('lends two buffers, and does not touch one until the next is asked for', async () => {
    fs.writeFileSync(target, patternBytes(500));
    const [buffers, copies] = [new Set(), []];
    for await (const chunk of fileSource(target, { chunkSize: 100 }).lendChunks()) {
      await sleep(2);
      buffers.add(chunk.buffer);
      copies.push(chunk.slice());
    }
    expect([join(copies), buffers.size]).toEqual([patternBytes(500), 2]);
  });

  it('reads a descriptor from where it stands, and leaves it open', async () => {
    fs.writeFileSync(target, 'abcdef');
    const descriptor = fs.openSync(target);
    fs.readSync(descriptor, new Uint8Array(2));
    expect(text(await pump(fileSource(descriptor), []))).toBe('cdef');
    fs.closeSync(descriptor);
  });

  it('closes its file when the pump fails', async () => {
    fs.writeFileSync(target, new Uint8Array(3 * MiB));
    await expect(pump(fileSource(target), [new Failing(1, new Error('stop'))])).rejects.toThrow('stop');
  });

  it("fails with Node's own errors, and makes no output", async () => {
    await expect(pump(fileSource(inFolder('none')), [], fileSink(target))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(pump(fileSource(folder), [], fileSink(target))).rejects.toMatchObject({ code: 'EISDIR' });
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

describe('fileSink', () => {
  it.each([
    [undefined, 0o600],
    [0o664, 0o664],
  ])('writes privately beside the target, and renames at the end with mode %s', async (mode, expected) => {
    fs.writeFileSync(target, 'old', { mode: 0o644 });
    const sink = fileSink(target, { mode });
    await pump('new', [], sink, { keepOpen: true });
    const [temporary] = fs.readdirSync(folder).filter((name) => name !== 'target');
    expect([contents(inFolder(temporary)), modeOf(inFolder(temporary)), contents()]).toEqual(['new', 0o600, 'old']);
    await pump('er', [], sink);
    expect([contents(), modeOf(target)]).toEqual(['newer', expected]);
  });

  it('syncs before it replaces a file, or when asked', async () => {
    const seenAtSync = [];
    vi.spyOn(fs, 'fsync').mockImplementation((_, done) => {
      seenAtSync.push(contents());
      done(null);
    });
    await pump('1', [], fileSink(target));
    await pump('2', [], fileSink(target));
    await pump('3', [], fileSink(target, { sync: false }));
    await pump('4', [], fileSink(inFolder('new'), { sync: true }));
    // When asked, it syncs the file and then its folder.
    expect(seenAtSync).toEqual(['1', '3', '3']);
  });

  it('takes any name, and makes an empty file of no input', async () => {
    const names = ['a b\\é\n', 'x'.repeat(255)].map((name) => Buffer.from(inFolder(name)));
    for (const path of [...names, Buffer.concat([Buffer.from(target), Buffer.of(0xff)])]) {
      await pump('', [], fileSink(path));
      expect(await pump(fileSource(path), [])).toEqual(new Uint8Array(0));
    }
    expect(fs.readdirSync(folder)).toHaveLength(3);
  });

  it('follows symbolic links, even to a file that is yet to be', async () => {
    fs.mkdirSync(inFolder('real', 'deep'), { recursive: true });
    fs.symlinkSync('real/deep', inFolder('shortcut'));
    fs.symlinkSync('shortcut/../file', inFolder('middle'));
    fs.symlinkSync(inFolder('middle'), target);
    for (const data of ['made', 'replaced']) {
      await pump(data, [], fileSink(target));
      expect([contents(inFolder('real', 'file')), fs.lstatSync(target).isSymbolicLink()]).toEqual([data, true]);
    }
  });

  it("follows a link to a name with accents, even with Deno's readlink", async () => {
    const { readlinkSync } = fs;
    vi.spyOn(fs, 'readlinkSync').mockImplementation((path, options) =>
      options.encoding === 'buffer' ? new Uint8Array(readlinkSync(path, options)) : readlinkSync(path),
    );
    fs.mkdirSync(inFolder('é'));
    fs.symlinkSync('é/ü', target);
    await pump('new', [], fileSink(target));
    expect(contents(inFolder('é', 'ü'))).toBe('new');
  });

  it.each([
    ['ENOENT', 'none/file'],
    ['EISDIR', '.'],
    ['EISDIR', 'none/'],
    ['ELOOP', 'loop'],
  ])('fails with %s on %s', async (code, name) => {
    fs.symlinkSync('loop', inFolder('loop'));
    await expect(pump('a', [], fileSink(`${folder}/${name}`))).rejects.toMatchObject({ code });
    expect(fs.readdirSync(folder)).toEqual(['loop']);
  });

  it('refuses bad arguments at once', () => {
    const options = [{ overwrite: 'no' }, { mode: '600' }, { sync: 1 }, { inputs: 'a' }];
    const misuses = [
      ...['', 'a\0b', -1, null, new URL('data:,')].flatMap((file) => [() => fileSink(file), () => fileSource(file)]),
      ...options.map((option) => () => fileSink(target, option)),
      () => fileSource(target, { chunkSize: 0 }),
    ];
    expect(misuses.map(errorCode)).toEqual(misuses.map(() => 'INVALID_ARGUMENT'));
  });
});

describe.each(['with', 'without'])('fileSink that must not overwrite, %s hard links', (links) => {
  beforeEach(() => {
    if (links === 'with') return;
    vi.spyOn(fs, 'linkSync').mockImplementation(() => {
      throw systemError('EPERM');
    });
  });

  it('makes a new file, and refuses it from then on', async () => {
    await pump('first', [], fileSink(target, { overwrite: false }));
    await expect(fileSink(target, { overwrite: false }).open()).rejects.toMatchObject({ code: 'EEXIST', path: target });
    expect(contents()).toBe('first');
  });

  it('refuses a file that appears while it writes', async () => {
    const sink = fileSink(target, { overwrite: false });
    await sink.open();
    fs.writeFileSync(target, 'theirs');
    await expect(pump('ours', [], sink)).rejects.toMatchObject({ code: 'EEXIST' });
    expect(contents()).toBe('theirs');
  });
});

describe('an existing file is untouched, with nothing beside it, after', () => {
  const KEY = patternBytes(32);
  beforeEach(() => fs.writeFileSync(target, 'old'));
  afterEach(() => expect(contents()).toBe('old'));

  it('a wrong key or a cut file', async () => {
    const sealed = encrypt(KEY, new Uint8Array(2 * MiB));
    expect(await rejectionCode(pump(sealed, [decryptor(new Uint8Array(32))], fileSink(target)))).toBe('WRONG_KEY');
    const cut = sealed.subarray(0, -1);
    expect(await rejectionCode(pump(cut, [decryptor(KEY)], fileSink(target)))).toBe('AUTHENTICATION_FAILED');
  });

  it('a disk that fills up in the middle of a write', async () => {
    vi.spyOn(fs, 'writev')
      .mockImplementationOnce((_, __, done) => done(null, 1))
      .mockImplementation((_, __, done) => done(systemError('ENOSPC')));
    await expect(pump('new', [], fileSink(target))).rejects.toMatchObject({ code: 'ENOSPC' });
  });

  it('a failed sync', async () => {
    vi.spyOn(fs, 'fsync').mockImplementation((_, done) => done(systemError('EIO')));
    await expect(pump('new', [], fileSink(target))).rejects.toMatchObject({ code: 'EIO' });
  });

  it('an abort during the sync', async () => {
    const controller = new AbortController();
    vi.spyOn(fs, 'fsync').mockImplementation((_, done) => {
      controller.abort();
      done(null);
    });
    await expect(pump('new', [], fileSink(target), { signal: controller.signal })).rejects.toThrow(/aborted/);
  });

  it('discardSync, before that returns', async () => {
    const sink = fileSink(target);
    async function* source() {
      yield new Uint8Array(4 * MiB);
      expect(fs.readdirSync(folder)).toHaveLength(2);
      sink.discardSync();
      expect(fs.readdirSync(folder)).toEqual(['target']);
      await never();
    }
    expect(await rejectionCode(pump(source(), [], sink))).toBe('INVALID_STATE');
  });

  it('the exit of the process', async () => {
    const listeners = process.listeners('exit');
    const sink = fileSink(target);
    await sink.open();
    process.listeners('exit').find((listener) => !listeners.includes(listener))();
    expect([fs.readdirSync(folder), process.listeners('exit')]).toEqual([['target'], listeners]);
    await expect(pump('new', [], sink)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('a failure in stream.pipeline', async () => {
    async function* source() {
      yield new Uint8Array(2 * MiB);
      throw new Error('stop');
    }
    const sink = fileSink(target);
    const closed = new Promise((resolve) => sink.on('close', resolve));
    await expect(pipeline(source(), sink)).rejects.toThrow('stop');
    expect(fs.readdirSync(folder)).toEqual(['target']);
    await closed;
  });

  it('being named as both input and output, also through a link or a descriptor', async () => {
    fs.symlinkSync(target, inFolder('soft'));
    fs.linkSync(target, inFolder('hard'));
    const descriptor = fs.openSync(target, 'a');
    for (const output of [target, inFolder('soft'), inFolder('hard'), descriptor]) {
      const sink = fileSink(output, { inputs: [inFolder('none'), target] });
      expect(await rejectionCode(pump(fileSource(target), [], sink))).toBe('INVALID_ARGUMENT');
    }
    fs.closeSync(descriptor);
  });
});

describe('direct writing', () => {
  const DATA = patternBytes(300 * KiB);

  it('completes short writes', async () => {
    vi.spyOn(fs, 'writev').mockImplementation((descriptor, chunks, done) => {
      done(null, fs.writeSync(descriptor, Buffer.concat(chunks).subarray(0, 4)));
    });
    await pump(['abcde', 'f', 'ghi', 'jklmnop', 'q'], [], fileSink(target));
    expect(contents()).toBe('abcdefghijklmnopq');
  });

  it('writes each byte of a chunk past 2 GiB once', async () => {
    const writev = vi.spyOn(fs, 'writev');
    const chunk = new Uint8Array(2 ** 31 + 5);
    await pipeline([Buffer.from(chunk.buffer)], fileSink('/dev/null'));
    let position = 0;
    for (const piece of writev.mock.calls.flatMap(([, pieces]) => pieces)) {
      expect(piece.byteOffset).toBe(position);
      position += piece.length;
    }
    expect(position).toBe(chunk.length);
  });

  it('serves a named pipe, which stays one', async () => {
    execFileSync('mkfifo', [target]);
    const writing = pump(DATA, [], fileSink(target, { overwrite: false }));
    const [copy] = await Promise.all([pump(fileSource(target), []), writing]);
    expect([sha256Hex(copy), fs.statSync(target).isFIFO(), fileSource(target).size()]).toEqual([
      sha256Hex(DATA),
      true,
      undefined,
    ]);
  });

  it('leaves no plain stat of a pipe behind, after which Node 20 fails to resolve linked modules', async () => {
    execFileSync('mkfifo', [target]);
    const spies = ['statSync', 'fstatSync', 'lstatSync'].map((name) => vi.spyOn(fs, name));
    syncBuiltinESMExports();
    fileSource(target).size();
    await Promise.all([pump('a', [], fileSink(target)), pump(fileSource(target), [])]);
    for (const spy of spies)
      expect(new Set(spy.mock.calls.map(([, options]) => options?.bigint))).toEqual(new Set([true]));
  });

  it('waits for non-blocking descriptors, and reports a reader that has left', async () => {
    execFileSync('mkfifo', [target]);
    const { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs.constants;
    const [reader, writer] = [O_RDONLY, O_WRONLY].map((flags) => fs.openSync(target, flags | O_NONBLOCK));
    const writing = pump(DATA, [], fileSink(writer));
    await sleep(10);
    const chunks = [];
    for await (const chunk of fileSource(reader)) if (chunks.push(chunk) && join(chunks).length === DATA.length) break;
    await writing;
    expect(sha256Hex(join(chunks))).toBe(sha256Hex(DATA));

    await expect(pump(fileSource(reader), [], undefined, { signal: AbortSignal.timeout(10) })).rejects.toThrow(
      /timeout/,
    );
    fs.closeSync(reader);
    await expect(pump(DATA, [], fileSink(writer))).rejects.toMatchObject({ code: 'EPIPE' });
    fs.closeSync(writer);
  });

  it('adds to a redirected descriptor that is named as /dev/stdout would be', async () => {
    const descriptor = fs.openSync(target, 'w');
    fs.writeSync(descriptor, 'log ');
    await pump('more', [], fileSink(`/dev/fd/${descriptor}`, { overwrite: false }));
    fs.writeSync(descriptor, '!');
    fs.closeSync(descriptor);
    expect(contents()).toBe('log more!');
  });
});
