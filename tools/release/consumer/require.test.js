/* global test, expect */
const { createHash, randomBytes } = require('node:crypto');

test.each(require('./entries.json'))('%s has exports', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

// Jest runs tests in a realm of their own, where a Buffer is not an instance of Uint8Array.
test.each(['native', 'wasm', 'js'])('%s takes bytes from another realm', (engine) => {
  require('@x/types').setEngines([engine]);
  const { sha256 } = require('@x/sph-sha2');
  const memcrypt = require('@x/memcrypt');
  const data = randomBytes(40_000);
  expect(sha256(data)).toEqual(new Uint8Array(createHash('sha256').update(data).digest()));
  const key = randomBytes(32);
  expect(memcrypt.decrypt(key, memcrypt.encrypt(key, data))).toEqual(new Uint8Array(data));
});

test('passwords work without import(), which Jest forbids', async () => {
  require('@x/types').setEngines();
  const memcrypt = require('@x/memcrypt');
  const data = randomBytes(100);
  const sealed = await memcrypt.encryptWithPassword('correct horse', data, { logN: 10 });
  expect(await memcrypt.decryptWithPassword('correct horse', sealed)).toEqual(new Uint8Array(data));
});
