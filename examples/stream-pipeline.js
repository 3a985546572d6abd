// Compresses, hashes and encrypts a file in one pass and in constant memory, then restores it.
import { mkdtempSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { hex } from '@x/encoding';
import { hashFilter, meter, pump, tee, verifyHashFilter } from '@x/filters';
import { fileSink, fileSource, toNodeTransform } from '@x/filters/node';
import { decryptor, encryptor, generateKey } from '@x/memcrypt';
import { sha256 } from '@x/sph-sha2';

function* logLines() {
  for (let request = 0; request < 20_000; request++) yield `request ${request}: 200 OK\n`;
}

const folder = mkdtempSync(join(tmpdir(), 'stream-pipeline-'));
const [log, backup, restored] = ['access.log', 'access.log.gz.enc', 'restored.log'].map((name) => join(folder, name));
const key = generateKey();

try {
  // pump joins any source to any sink.
  await pump(logLines(), [], fileSink(log));

  // As Node transforms, stages mix with other streams. The tee hashes the plaintext on its way.
  const hasher = hashFilter(sha256);
  const written = meter();
  await pipeline(
    fileSource(log),
    toNodeTransform(tee(hasher)),
    createGzip(),
    toNodeTransform(encryptor(key), written),
    fileSink(backup),
  );
  const digest = hasher.get();
  console.log(`${fileSource(log).size()} bytes became ${written.byteCount}; SHA-256 ${hex.encode(digest)}`);

  // Unverified data is safe in a fileSink, because the file gets its name only if the whole pipeline succeeds.
  const restore = () =>
    pipeline(
      fileSource(backup),
      toNodeTransform(decryptor(key)),
      createGunzip(),
      toNodeTransform(verifyHashFilter(sha256, { tag: digest, releaseUnverified: true })),
      fileSink(restored),
    );
  await restore();
  console.log(`restored ${fileSource(restored).size()} bytes`);

  rmSync(restored);
  truncateSync(backup, written.byteCount - 1);
  await restore().catch((error) => console.log(`a cut backup is ${error.code}`));
  console.log(`and leaves only ${readdirSync(folder).sort().join(' and ')}`);
} finally {
  rmSync(folder, { recursive: true });
}
