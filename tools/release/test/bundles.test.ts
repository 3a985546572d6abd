import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { bundle } from '../src/bundle.js';
import { PORTABLE_ENTRIES, ROOT } from '../src/workspace.js';

it.each([
  ['sha256', '@x/sph-sha2', 12],
  ['encrypt, decrypt', '@x/memcrypt', 30],
  ['secp256k1', '@x/shalg-ecdsa', 45],
])('%s from %s fits in %i KiB, minified and gzipped', async (names, specifier, limit) => {
  const code = await bundle(`export { ${names} } from '${specifier}';`, { minify: true });
  expect(code).toContain('AGFzbQ'); // "\0asm" in base64: the WebAssembly is counted
  expect(gzipSync(code).length).toBeLessThanOrEqual(limit * 1024);
});

it.each([
  ['sha256', '@x/sph-sha2'],
  ['encrypt, decrypt', '@x/memcrypt'],
])('%s is as small through @x/crypto and x-crypto as from %s', async (names, specifier) => {
  const sizeFrom = async (from) => (await bundle(`export { ${names} } from '${from}';`, { minify: true })).length;
  const own = await sizeFrom(specifier);
  // The minifier's names may differ by a character here and there.
  for (const from of ['@x/crypto', join(ROOT, 'packages/crypto/bundle/crypto/index.js')])
    expect(await sizeFrom(from), from).toBeLessThanOrEqual(own * 1.005);
});

it.each(PORTABLE_ENTRIES)(
  '$specifier bundles for a browser with no polyfill, warning or eval',
  async ({ specifier }) => {
    const code = await bundle(`export * from '${specifier}';`, { minify: true });
    expect(code).toContain('export{');
    expect(code).not.toMatch(/\beval\(|\bFunction\(/);
  },
);

it('@x/memcrypt loads nothing of libshare', async () => {
  expect(await bundle(`export * from '@x/memcrypt/libshare';`)).toContain('packages/shkey/');
  expect(await bundle(`export * from '@x/memcrypt';`)).not.toMatch(/packages\/(shkey|shalg)\//);
});
