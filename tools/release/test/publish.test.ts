import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { temporaryFolder } from '@x-tools/testkit';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { pnpm, run, tool } from '../src/commands.js';
import { startServer } from '../src/servers.js';
import { PACKAGES, ROOT } from '../src/workspace.js';

// A rehearsal of the release steps in CONTRIBUTING.md, on a copy of the built packages and a registry on loopback.
const scratch = temporaryFolder();
const workspace = join(scratch, 'workspace');
let registry;
let env;

const changeset = (...args) => run(join(ROOT, 'node_modules/.bin/changeset'), args, { cwd: workspace, env });

async function publishedVersions() {
  const lists = PACKAGES.map(async ({ name }) => {
    const { versions = {} } = await (await fetch(registry.url + name)).json();
    return Object.keys(versions).map((version) => `${name}@${version}`);
  });
  return (await Promise.all(lists)).flat();
}

function copyWorkspace() {
  for (const path of ['package.json', 'pnpm-workspace.yaml', 'LICENSE', '.changeset/config.json']) {
    cpSync(join(ROOT, path), join(workspace, path));
  }
  for (const { folder } of PACKAGES) {
    const copy = join(workspace, 'packages', basename(folder));
    for (const path of ['package.json', 'README.md', 'dist'])
      cpSync(join(folder, path), join(copy, path), { recursive: true });
    if (existsSync(join(folder, 'node_modules'))) symlinkSync(join(folder, 'node_modules'), join(copy, 'node_modules'));
  }
}

beforeAll(async () => {
  const config = join(scratch, 'verdaccio.yaml');
  const packages = { '@x/*': { access: '$all', publish: '$all' } };
  writeFileSync(
    config,
    JSON.stringify({ storage: join(scratch, 'storage'), uplinks: {}, packages, web: { enable: false } }),
  );
  registry = await startServer(tool('verdaccio'), (address) => ['--config', config, '--listen', address]);

  const pnpmFolder = dirname((await pnpm('exec', 'which', 'pnpm')).trim());
  const userConfig = join(scratch, 'npmrc');
  writeFileSync(
    userConfig,
    `@x:registry=${registry.url}\n${registry.url.slice('http:'.length)}:_authToken=rehearsal\n`,
  );
  env = {
    PATH: pnpmFolder + delimiter + process.env.PATH,
    NPM_CONFIG_REGISTRY: registry.url,
    NPM_CONFIG_USERCONFIG: userConfig,
    npm_config_registry: registry.url,
    npm_config_userconfig: userConfig,
    npm_config_cache: join(scratch, 'cache'),
    CI: 'true',
  };
  copyWorkspace();
  expect((await run('pnpm', ['config', 'get', 'registry'], { cwd: workspace, env })).trim()).toBe(registry.url);
});
afterAll(() => registry?.stop());

it('publishes every package, then only the one that a changeset bumps', async () => {
  await changeset('publish', '--no-git-tag');
  const first = await publishedVersions();
  expect(first).toEqual(PACKAGES.map(({ name, version }) => `${name}@${version}`));

  writeFileSync(join(workspace, '.changeset/rehearsal.md'), `---\n'@x/sph-sha2': patch\n---\n\nHashing is faster.\n`);
  await changeset('version');
  await changeset('publish', '--no-git-tag');
  const { version } = PACKAGES.find(({ name }) => name === '@x/sph-sha2');
  const bumped = version.replace(/\d+$/, (patch) => String(Number(patch) + 1));
  expect((await publishedVersions()).filter((id) => !first.includes(id))).toEqual([`@x/sph-sha2@${bumped}`]);
  expect(readFileSync(join(workspace, 'packages/sph-sha2/CHANGELOG.md'), 'utf8')).toContain('Hashing is faster.');
});

it('npm install @x/sph-sha2 brings only @x/types with it', async () => {
  const cwd = join(scratch, 'user');
  mkdirSync(cwd);
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefix', cwd, '@x/sph-sha2'], { cwd, env });
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['@x']);
  expect(readdirSync(join(cwd, 'node_modules/@x'))).toEqual(['sph-sha2', 'types']);
  const program = `console.log(Buffer.from(require('@x/sph-sha2').sha256('abc')).toString('hex'))`;
  expect(await run(process.execPath, ['-e', program], { cwd })).toMatch(/^ba7816bf8f01cfea414140de5dae2223/);
});
