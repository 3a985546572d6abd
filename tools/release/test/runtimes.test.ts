import { writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describeVectors, describeWithProgram, temporaryFolder } from '@x-tools/testkit';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { questionsAndAnswers } from '../known-answers/questions.js';
import { bundle } from '../src/bundle.js';
import { run } from '../src/commands.js';
import { bun, deno, launchChromium, workerd } from '../src/runtimes.js';
import { startServer } from '../src/servers.js';
import { PACKAGES } from '../src/workspace.js';

describeVectors('the built packages', () => {
  const folder = temporaryFolder();
  const rows = Object.entries(questionsAndAnswers());
  const [questions, answers] = [0, 1].map((i) => Object.fromEntries(rows.map(([library, row]) => [library, row[i]])));
  const prelude = `import { answer } from './known-answers/answers.js'; const questions = ${JSON.stringify(questions)};`;
  beforeAll(() => writeFileSync(join(folder, 'questions.json'), JSON.stringify(questions)));

  /** `best` is the engine to expect when all are allowed, and `wasm` the one when `native` is not. */
  function expectReport(report, { best, wasm }) {
    expect(report).toEqual({
      all: { providers: { hash: best, cipher: best, curve: wasm }, answers },
      wasm: { providers: { hash: wasm, cipher: wasm, curve: wasm }, answers },
      js: { providers: { hash: 'js', cipher: 'js', curve: 'js' }, answers },
    });
  }

  it('there are known answers for every library', () => {
    const libraries = PACKAGES.filter(({ entries }) => entries.length > 0).map(({ name }) => name);
    expect(Object.keys(answers).sort()).toEqual(libraries.sort());
  });

  it.each([
    ['Node', () => process.execPath, []],
    ['Bun', bun, ['--no-install']],
    ['Deno', deno, ['run', '--allow-read', '--no-config', '--no-remote', '--node-modules-dir=manual']],
  ])('%s gives the known answers', async (_, program, args) => {
    const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const printed = await run(program(), [...args, 'known-answers/print.js', join(folder, 'questions.json')], { env });
    expectReport(JSON.parse(printed), { best: 'native', wasm: 'wasm' });
  });

  describe('workerd, which refuses to compile WebAssembly', () => {
    it.each([
      ['without', '', 'js'],
      ['with', '"nodejs_compat"', 'native'],
    ])('gives the known answers %s nodejs_compat', async (_, flags, best) => {
      const handler = `async ({ method }) => Response.json(method === 'GET' ? await answer(questions).catch((error) => error.stack) : null)`;
      writeFileSync(join(folder, 'worker.js'), await bundle(`${prelude} export default { fetch: ${handler} };`));
      const server = await startServer(workerd(), (address) => {
        const config = `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          sockets = [(name = "http", address = "${address}", http = (), service = "main")],
          services = [(name = "main", worker = (
            modules = [(name = "worker.js", esModule = embed "worker.js")],
            compatibilityDate = "2025-10-01",
            compatibilityFlags = [${flags}],
          ))],
        );`;
        writeFileSync(join(folder, 'config.capnp'), config);
        return ['serve', join(folder, 'config.capnp')];
      });
      try {
        expectReport(await (await fetch(server.url)).json(), { best, wasm: 'js' });
      } finally {
        await server.stop();
      }
    });
  });

  describeWithProgram('chromium', 'Chromium', () => {
    let browser;
    beforeAll(async () => void (browser = await launchChromium()));
    afterAll(() => browser?.close());

    it.each([
      ['no CSP', {}, 'wasm'],
      ['a CSP that allows wasm', { 'content-security-policy': "script-src 'self' 'wasm-unsafe-eval'" }, 'wasm'],
      ['a CSP that forbids wasm', { 'content-security-policy': "script-src 'self'" }, 'js'],
    ])('gives the known answers under %s', async (_, headers, engine) => {
      const script = await bundle(`${prelude} globalThis.report = answer(questions);`);
      const server = createServer(({ url }, response) => {
        if (url === '/main.js') response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
        else
          response
            .writeHead(200, { ...headers, 'content-type': 'text/html' })
            .end('<script type="module" src="main.js"></script>');
      }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      const page = await browser.newPage();
      try {
        await page.goto(`http://127.0.0.1:${server.address().port}/`);
        expectReport(await page.evaluate(() => globalThis.report), { best: engine, wasm: engine });
      } finally {
        await page.close();
        server.close();
      }
    });
  });
});
