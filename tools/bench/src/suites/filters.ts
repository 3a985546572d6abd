import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashFilter, pump } from '@x/filters';
import { fileSource } from '@x/filters/node';
import { encryptedSize, encryptor, generateKey } from '@x/memcrypt';
import { sha256 } from '@x/sph-sha2';
import { KiB, MiB, type Comparison } from '../comparison.js';

const key = generateKey();

function chunksOf(chunk: Uint8Array, size: number): AsyncIterable<Uint8Array> {
  return {
    [Symbol.asyncIterator]() {
      let left = size / chunk.length;
      return { next: () => Promise.resolve(left-- > 0 ? { value: chunk } : { done: true, value: undefined }) };
    },
  };
}

class CountingSink {
  size = 0;

  put(chunk: Uint8Array): Promise<void> {
    this.size += chunk.length;
    return Promise.resolve();
  }
}

async function encryptByPump(source: AsyncIterable<Uint8Array>): Promise<number> {
  const sink = new CountingSink();
  await pump(source, [encryptor(key)], sink);
  return sink.size;
}

async function encryptByLoop(source: AsyncIterable<Uint8Array>): Promise<number> {
  const sink = new CountingSink();
  const transform = encryptor(key);
  for await (const chunk of source) await sink.put(transform.update(chunk));
  await sink.put(transform.final());
  return sink.size;
}

function againstLoop(chunkSize: number): Comparison {
  const size = 16 * MiB;
  return {
    work: `pump through encryptor, ${chunkSize / KiB} KiB chunks`,
    target: 0.9,
    bytes: size,
    async prepare() {
      const source = chunksOf(randomBytes(chunkSize), size);
      for (const encrypt of [encryptByPump, encryptByLoop]) assert.equal(await encrypt(source), encryptedSize(size));
      return { ours: () => encryptByPump(source), peers: { 'a plain loop': () => encryptByLoop(source) } };
    },
  };
}

async function hashByReadStream(path: string): Promise<Uint8Array> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: MiB })) hash.update(chunk as Uint8Array);
  return new Uint8Array(hash.digest());
}

export const comparisons: Comparison[] = [
  ...[KiB, 16 * KiB, 64 * KiB, MiB].map(againstLoop),
  {
    work: 'pump through encryptor, 80 MiB',
    target: 0.8,
    bytes: 80 * MiB,
    async prepare() {
      const chunk = randomBytes(64 * KiB);
      const large = (): Promise<number> => encryptByPump(chunksOf(chunk, 80 * MiB));
      const tenSmall = async (): Promise<void> => {
        for (let i = 0; i < 10; i++) await encryptByPump(chunksOf(chunk, 8 * MiB));
      };
      assert.equal(await large(), encryptedSize(80 * MiB));
      return { ours: large, peers: { 'ten pumps of 8 MiB': tenSmall } };
    },
  },
  {
    work: 'SHA-256 of a 64 MiB file',
    bytes: 64 * MiB,
    async prepare() {
      const folder = mkdtempSync(join(tmpdir(), 'x-crypto-bench-'));
      const path = join(folder, 'data');
      writeFileSync(path, randomBytes(64 * MiB));
      const ours = (): Promise<Uint8Array> => pump(fileSource(path), [hashFilter(sha256)]);
      assert.deepEqual(await ours(), await hashByReadStream(path));
      return {
        ours,
        peers: { 'createReadStream and createHash': () => hashByReadStream(path) },
        cleanUp: () => rmSync(folder, { recursive: true }),
      };
    },
  },
];
