import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '@x-tools/testkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { pnpm, run, tool } from '../src/commands.js';
import { ENTRIES, PACKAGES, PORTABLE_ENTRIES, RELEASE, ROOT } from '../src/workspace.js';

async function install(cwd, specifiers) {
  writeFileSync(join(cwd, 'package.json'), '{ "name": "consumer", "private": true }');
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers], { cwd });
}

async function expectWorkingCommand(cwd) {
  const xcrypto = (...args) => run(join(cwd, 'node_modules/.bin/xcrypto'), args, { cwd });
  const original = readFileSync(join(ROOT, 'pnpm-lock.yaml'));
  writeFileSync(join(cwd, 'original'), original);
  writeFileSync(join(cwd, 'passphrase'), 'correct horse\n');
  expect(await xcrypto('hash', 'original')).toBe(`${createHash('sha256').update(original).digest('hex')}  original\n`);
  await xcrypto('keygen', '-o', 'key');
  for (const secret of ['key', 'passphrase']) {
    await xcrypto('encrypt', `--${secret}-file`, secret, '-o', `${secret}.xc`, 'original');
    expect(await xcrypto('decrypt', `--${secret}-file`, secret, `${secret}.xc`)).toBe(original.toString());
  }
}

describe('installed from the tarballs', () => {
  const cwd = temporaryFolder();
  const tarballs = join(cwd, 'tarballs');
  const tarballOf = ({ name, version }) => join(tarballs, `${name.slice(1).replace('/', '-')}-${version}.tgz`);

  beforeAll(async () => {
    mkdirSync(tarballs);
    await pnpm('--filter', './packages/*', 'pack', '--pack-destination', tarballs);
    await install(cwd, PACKAGES.map(tarballOf));
    cpSync(join(RELEASE, 'consumer'), cwd, { recursive: true });
    writeFileSync(join(cwd, 'entries.json'), JSON.stringify(ENTRIES.map(({ specifier }) => specifier)));
  });

  it('the command works', () => expectWorkingCommand(cwd));

  it.each(PACKAGES)('$name passes publint and holds its licence and README', async (library) => {
    expect(await run(tool('publint'), ['run', '--strict', tarballOf(library)])).toContain('All good');
    expect(readdirSync(join(cwd, 'node_modules', library.name))).toEqual(
      expect.arrayContaining(['LICENSE', 'README.md']),
    );
  });

  it.each(PACKAGES.filter(({ entries }) => entries.length > 0))('$name passes attw', async (library) => {
    expect(await run(tool('attw'), ['--no-definitely-typed', tarballOf(library)])).toContain('No problems found');
  });

  it('import and require give the same names, do no work, and share setEngines', async () => {
    expect(await run(process.execPath, ['both-formats.mjs'], { cwd })).toBe(`${ENTRIES.length} entries agree\n`);
  });

  it('Jest requires every entry, with no setting', async () => {
    const report = JSON.parse(await run(tool('jest'), ['--json', '--no-watchman', '--no-cache'], { cwd }));
    expect(report.numPassedTests).toBeGreaterThan(ENTRIES.length);
  });

  it('results type-check as Blob parts and WebCrypto input, without the types of Node', async () => {
    const imports = PORTABLE_ENTRIES.map(
      ({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`,
    ).join('');
    for (const file of ['all.mts', 'all.cts']) writeFileSync(join(cwd, file), imports);
    const options = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    expect(await run(tsc, [...options, 'types.mts', 'all.mts', 'all.cts'], { cwd })).toBe('');
  });
});

describe('installed from git', () => {
  const cwd = temporaryFolder();

  beforeAll(() => install(cwd, [`git+${pathToFileURL(ROOT).href}`]), 900_000);

  /** Compiles `program` as an ES module and as CommonJS, and runs both. */
  async function expectOutput(program, expected) {
    for (const file of ['use.mts', 'use.cts']) writeFileSync(join(cwd, file), program);
    const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
    const options = ['--strict', '--module', 'node16', '--target', 'es2022', ...types];
    expect(await run(join(ROOT, 'node_modules/.bin/tsc'), [...options, 'use.mts', 'use.cts'], { cwd })).toBe('');
    for (const file of ['use.mjs', 'use.cjs']) expect(await run(process.execPath, [file], { cwd })).toBe(expected);
  }

  it('x-crypto can be imported and required, and has types', async () => {
    const program = `
      import { age, hex, pump, sha256, type Bytes } from 'x-crypto';
      import { fileSource } from 'x-crypto/node';
      const identity = age.generateIdentity();
      // @ts-expect-error A number is no message.
      const never = () => sha256(5);
      age
        .encrypt('abc', { recipients: [age.toRecipient(identity)] })
        .then((file) => pump(file, [age.decryptor({ identities: [identity] })]))
        .then((text: Bytes) => console.log(hex.encode(sha256(text)), typeof fileSource, typeof never));`;
    await expectOutput(program, `${createHash('sha256').update('abc').digest('hex')} function function\n`);
  });

  it("x-crypto/NAME/legacy reads crypto-js's data and has MD5, with types", async () => {
    const program = `
      import { decodeText, hex } from 'x-crypto';
      import { arc4 } from 'x-crypto/cipher-modes/legacy';
      import { decryptCryptoJs } from 'x-crypto/memcrypt/legacy';
      import { secp160r1 } from 'x-crypto/shalg-ecdsa/legacy';
      import { md5 } from 'x-crypto/shalg-hash/legacy';
      decryptCryptoJs('sesame', 'U2FsdGVkX1+JuNEsQbKu3BJY3YqeBj6rs0C28okq5hw=')
        .then((text) => console.log(decodeText(text), hex.encode(md5('abc')), typeof arc4, secp160r1.name));`;
    await expectOutput(program, `hello ${createHash('md5').update('abc').digest('hex')} function secp160r1\n`);
  });

  it('the command works, with no other package beside it', async () => {
    expect(existsSync(join(cwd, 'node_modules/@x'))).toBe(false);
    await expectWorkingCommand(cwd);
  });

  it.each([
    ["replaces npm's link to its temporary clone", '_cacache/tmp/git-clone1', '', false],
    ['keeps that link during the inner install', '_cacache/tmp/git-clone2', 'git+file:///', true],
    ["keeps a link to a user's own clone", 'x-crypto', '', true],
  ])('for --global, prepare %s', async (_, folder, innerInstall, isKept) => {
    const [clone, prefix] = [join(cwd, folder), join(cwd, folder, '../prefix', basename(folder))];
    const installed = join(prefix, 'lib/node_modules/x-crypto');
    for (const path of [clone, dirname(installed)]) mkdirSync(path, { recursive: true });
    symlinkSync(clone, installed);
    const env = { npm_config_global_prefix: prefix, npm_package_name: 'x-crypto', _PACOTE_NO_PREPARE_: innerInstall };
    await run(process.execPath, [join(ROOT, 'tools/config/unlink-git-clone.js')], { cwd: clone, env });
    expect(lstatSync(installed).isSymbolicLink()).toBe(isKept);
  });
});
