import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as age from '@x/age';
import * as everything from '@x/crypto';
import { ROOT } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const entries = readdirSync(join(ROOT, 'packages')).flatMap((folder) => {
  const { name, exports = {} } = JSON.parse(readFileSync(join(ROOT, 'packages', folder, 'package.json'), 'utf8'));
  return Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => [name + path.slice(1), folder, path]);
});
const load = ([, folder, path]) => import(join(ROOT, 'packages', folder, 'src', path, 'index.ts'));

const WEAK = /\/(legacy|libshare)$|^@x\/(pubkey|shkey|shalg)(\/|$)/;
const FOR_IMPLEMENTERS = /\/(hazmat|engine|der|node)$|\w\/keys$|^@x\/(crypto|age)$/;
const isSafe = ([specifier]) => specifier === '@x/keys' || (!WEAK.test(specifier) && !FOR_IMPLEMENTERS.test(specifier));

it.each(entries.filter(isSafe))('holds all of %s, as the same objects', async (...entry) => {
  const { encryptBlocks, decryptBlocks, ...safe } = await load(entry);
  for (const [name, value] of Object.entries(safe)) expect(everything[name], name).toBe(value);
  for (const bare of [encryptBlocks, decryptBlocks].filter(Boolean))
    expect(Object.values(everything)).not.toContain(bare);
});

it.each(entries.filter(([specifier]) => WEAK.test(specifier)))('holds nothing of %s', async (...entry) => {
  // libshare's table names one of the ordinary encodings again.
  const weak = Object.entries(await load(entry)).filter(
    ([name, value]) => Object(value) === value && name !== 'base64crypt',
  );
  expect(weak.filter(([, value]) => Object.values(everything).includes(value))).toEqual([]);
});

it("holds age's calls as age", () => {
  expect({ ...everything.age }).toEqual({ ...age });
});
