// Hashes a file, encrypts it, decrypts it again and compares. Any size will do: everything streams.
// Usage: node examples/quickstart.js [FILE]
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { aes, gcmAead } from '@x/cipher-modes';
import { hex } from '@x/encoding';
import { hashFilter, pump } from '@x/filters';
import { fileSink, fileSource } from '@x/filters/node';
import { decryptor, encryptor, generateKey } from '@x/memcrypt';
import { sha256 } from '@x/sph-sha2';
import { equal } from '@x/types';

// `npm start` moves to the repository's root, and leaves the folder that it was called from in INIT_CWD.
const calledFrom = process.env.npm_lifecycle_event === 'start' ? (process.env.INIT_CWD ?? '.') : '.';
const [argument] = process.argv.slice(2);
const file = argument ? resolve(calledFrom, argument) : fileURLToPath(new URL('../pnpm-lock.yaml', import.meta.url));

const folder = await mkdtemp(join(tmpdir(), 'x-crypto-'));
try {
  const digest = await pump(fileSource(file), [hashFilter(sha256)]);
  console.log(`file       ${JSON.stringify(file)}, ${(await stat(file)).size} bytes`);
  console.log(`SHA-256    ${hex.encode(digest)}`);

  const key = generateKey();
  const encrypted = join(folder, 'encrypted');
  await pump(fileSource(file), [encryptor(key)], fileSink(encrypted));
  console.log(`encrypted  ${(await stat(encrypted)).size} bytes, under a fresh 256-bit key`);

  const decryptedDigest = await pump(fileSource(encrypted), [decryptor(key), hashFilter(sha256)]);
  if (!equal(decryptedDigest, digest)) throw new Error('the decrypted data differs from the file');
  console.log(`decrypted  ${hex.encode(decryptedDigest)}, the same`);

  console.log(`engines    SHA-256 on ${sha256.create().provider}, AES-GCM on ${gcmAead(aes(key)).provider}`);
} catch (error) {
  console.error(`quickstart: ${error.message}`);
  process.exitCode = 1;
} finally {
  await rm(folder, { recursive: true });
}
