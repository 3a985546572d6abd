import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const entries = require('./entries.json');

const work = [];
const { getBuiltinModule } = process;
const { Module } = WebAssembly;
process.getBuiltinModule = (name) => work.push(name);
WebAssembly.Module = function () {
  work.push('WebAssembly');
};
for (const entry of entries) {
  assert.deepEqual(Object.keys(require(entry)).sort(), Object.keys(await import(entry)).sort(), entry);
}
assert.deepEqual(work, [], 'importing must load no engine');
process.getBuiltinModule = getBuiltinModule;
WebAssembly.Module = Module;

const esm = { ...(await import('@x/types')), ...(await import('@x/sph-sha2')) };
const commonJs = { ...require('@x/types'), ...require('@x/sph-sha2') };
assert.notEqual(esm.sha256, commonJs.sha256);
for (const [setter, user, engine] of [
  [esm, commonJs, 'js'],
  [commonJs, esm, 'wasm'],
]) {
  setter.setEngines([engine]);
  assert.equal(user.sha256.create().provider, engine);
  assert.throws(() => user.sha256(42), setter.CryptoError);
}
console.log(`${entries.length} entries agree`);
