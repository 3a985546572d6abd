import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeIf, describeWithProgram } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { inChromium, inFirefox, inWebKit, resultOfPage } from '../src/browsers.js';
import { bundle } from '../src/bundle.js';
import { bun, deno, miniBrowser, node } from '../src/runtimes.js';
import { startWorker } from '../src/workerd.js';
import { PACKAGES, RELEASE } from '../src/workspace.js';
import { asking, emptyFolder, expectKnownAnswers, reportOf } from './known-answers.js';

it('there are known answers for every library', () => {
  const folder = join(RELEASE, 'known-answers');
  const source = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('');
  const libraries = PACKAGES.filter(({ entries }) => entries.length > 0).map(({ name }) => name);
  expect(libraries.filter((name) => !source.includes(`from '${name}'`))).toEqual([]);
});

for (const version of [20, 22, 24, 26]) {
  describeIf(node(version), `Node ${version}`, `Node ${version}`, () => {
    it('gives the known answers', async () => {
      expectKnownAnswers(await reportOf(node(version)), { column: version < 24 ? 'Node 20, 22' : 'Node 24, 26' });
    });
  });
}

// Bun would follow the `paths` of tsconfig.json to the source, so it is given a file that has none.
it.each([
  ['Bun', bun, ['--no-install', '--tsconfig-override=../../tsconfig.base.json']],
  ['Deno', deno, ['run', '--allow-read', '--no-config', '--no-remote', '--node-modules-dir=manual']],
])('%s gives the known answers', async (column, program, args) => {
  expectKnownAnswers(await reportOf(program(), args), { column });
});

describe('workerd', () => {
  it.each([
    ['with no setting', {}, { column: 'Workers' }],
    ['with nodejs_compat', { flags: ['nodejs_compat'] }, { column: 'Workers, `nodejs_compat`' }],
    ['at an older date', { date: '2025-05-31' }, { column: 'no wasm', noWasm: /^UNSUPPORTED: .*disallowed/ }],
  ])('gives the known answers %s', async (_, settings, expected) => {
    const handler = `async ({ method }) => Response.json(method === 'GET' ? await ask() : null)`;
    const server = await startWorker(
      emptyFolder(),
      await bundle(asking(`export default { fetch: ${handler} };`)),
      settings,
    );
    try {
      expectKnownAnswers(await (await fetch(server.url)).json(), expected);
    } finally {
      await server.stop();
    }
  });
});

async function reportOfPage(visit, policy) {
  const script = await bundle(
    asking(`ask().then((body) => fetch('/', { method: 'POST', body: JSON.stringify(body) }));`),
  );
  return resultOfPage(visit, emptyFolder(), script, { 'content-security-policy': policy });
}

const WITH_WASM = "script-src 'self' 'wasm-unsafe-eval'";

function itGivesTheKnownAnswers(visit) {
  it('gives the known answers', async () =>
    expectKnownAnswers(await reportOfPage(visit, WITH_WASM), { column: 'browsers' }));
}

describeWithProgram('chromium', 'Chromium', () => {
  itGivesTheKnownAnswers(inChromium);

  it('gives them under a CSP that forbids wasm', async () => {
    const expected = { column: 'no wasm', noWasm: /^UNSUPPORTED: .*Content Security/i };
    expectKnownAnswers(await reportOfPage(inChromium, "script-src 'self'"), expected);
  });
});

describeWithProgram('firefox-esr', 'Firefox', () => itGivesTheKnownAnswers(inFirefox));

describeIf(miniBrowser(), 'webkit2gtk-driver', 'WebKit', () => {
  describeWithProgram('xvfb-run', 'with no screen', () => itGivesTheKnownAnswers(inWebKit));
});
