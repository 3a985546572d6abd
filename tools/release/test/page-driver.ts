// Builds the page, and opens it as a file in each browser.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, renameSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeWithProgram, temporaryFolder } from '@x-tools/testkit';
import { launch } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { run } from '../src/commands.js';
import { ROOT } from '../src/workspace.js';

const COMMAND = process.env.XCRYPTO_TEST_COMMAND || join(ROOT, 'packages/cli/bundle/xcrypto.js');

/** Whatever a browser would fetch for itself ends at `port`. Puppeteer drives an ordinary Firefox; Playwright cannot. */
const BROWSERS = {
  chromium: (downloadPath, port) => ({
    args: ['--no-sandbox', '--disable-component-update', `--proxy-server=127.0.0.1:${port}`],
    downloadBehavior: { policy: 'allow', downloadPath },
  }),
  'firefox-esr': (downloadPath, port) => ({
    browser: 'firefox',
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloadPath,
      'browser.download.alwaysOpenPanel': false,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.trr.mode': 5,
    },
  }),
};
const PATIENCE = 600_000;

/** Returns the path of the page. `XCRYPTO_TEST_PAGE` names one that is already built. */
async function buildPage(folder) {
  if (process.env.XCRYPTO_TEST_PAGE) return process.env.XCRYPTO_TEST_PAGE;
  const build = [join(ROOT, 'node_modules/.bin/vite'), 'build', join(ROOT, 'examples/browser'), '--outDir', folder];
  expect(await run('bash', ['-c', '"$@" --emptyOutDir --logLevel warn 2>&1', '-', ...build])).toBe('');
  return join(folder, 'index.html');
}

/** What a test does with the page. */
class Tab {
  constructor() {
    const cwd = temporaryFolder();
    this.downloads = temporaryFolder();
    this.path = (name) => join(cwd, name);
    this.xcrypto = (...args) => run(process.execPath, [COMMAND, ...args], { cwd });
  }

  /** Reads a property of each element that `selector` finds. */
  all(selector, property = 'textContent') {
    return this.page.$$eval(selector, (elements, name) => elements.map((element) => element[name]), property);
  }

  async get(selector, property) {
    return (await this.all(selector, property))[0];
  }

  countVisible(selector) {
    return this.page.$$eval(selector, (elements) => elements.filter((element) => element.checkVisibility()).length);
  }

  async find(selector) {
    const element = await this.page.waitForSelector(selector, { visible: true });
    // In the middle it is clear of the bar at the bottom.
    await element.evaluate((found) => found.scrollIntoView({ block: 'center' }));
    return element;
  }

  async click(selector) {
    await (await this.find(selector)).click();
  }

  /** Replaces a field's text in one step, as pasting does. */
  async fill(selector, text) {
    await (
      await this.find(selector)
    ).evaluate((field, value) => {
      Object.assign(field, { value }).focus();
      field.dispatchEvent(new InputEvent('input', { bubbles: true }));
    }, text);
  }

  async pick(selector, names) {
    await (await this.find(selector)).uploadFile(...names.map(this.path));
  }

  /** Waits until the page has looked at each file. */
  async choose(...names) {
    const before = await this.countVisible('#files li');
    await this.pick('#file', names);
    await this.page.waitForSelector(`#files:not([aria-busy]) li:nth-child(${before + names.length})`);
  }

  async outcome() {
    await this.page.waitForSelector('#running[hidden]', { timeout: PATIENCE });
    return this.get('#status');
  }

  async start() {
    await this.click('#start');
    return this.outcome();
  }

  /** Returns the name that the browser saved under, and the file, which has been moved out of the next one's way. */
  async download(trigger) {
    await trigger();
    const name = await vi.waitUntil(
      () => {
        // Firefox holds the place with an empty file.
        const [only, ...others] = readdirSync(this.downloads);
        const isWhole = only && others.length === 0 && !/^\.|\.(crdownload|part)$/.test(only);
        return isWhole && statSync(join(this.downloads, only), { throwIfNoEntry: false })?.size > 0 && only;
      },
      { timeout: PATIENCE / 4 },
    );
    const file = this.path(randomUUID());
    renameSync(join(this.downloads, name), file);
    return { name, file };
  }

  save(index = 0) {
    return this.download(() => this.click(`#files li:nth-child(${index + 1}) .save`));
  }
}

/** Repeats `suite` in each browser, with a fresh page for each test. */
export function describePage(name, suite) {
  const site = temporaryFolder();
  let built;
  for (const [program, optionsFor] of Object.entries(BROWSERS)) {
    describeWithProgram(program, `${name}, in ${program}`, () => {
      const [tab, home] = [new Tab(), temporaryFolder()];
      const server = createServer((request, response) => {
        // A proxy is asked for a whole address.
        if (request.url.startsWith('/')) tab.received.push(request.url);
        response.writeHead(403).end();
      });
      let browser, faults;

      beforeAll(async () => {
        tab.file = await (built ??= buildPage(site));
        await once(server.listen(0, '127.0.0.1'), 'listening');
        const { port } = server.address();
        tab.server = `http://127.0.0.1:${port}`;
        const executablePath = execFileSync('which', [program], { encoding: 'utf8' }).trim();
        const limits = { timeout: PATIENCE / 4, protocolTimeout: PATIENCE };
        const env = { ...process.env, HOME: home };
        browser = await launch({ executablePath, env, ...limits, ...optionsFor(tab.downloads, port) });
      });
      afterAll(async () => {
        await browser?.close();
        server.close().closeAllConnections();
      });

      beforeEach(async () => {
        [tab.page, tab.received, faults] = [await browser.newPage(), [], []];
        // Firefox reports here too what the policy has refused.
        tab.page.on(
          'pageerror',
          ({ message }) => message.startsWith('Content-Security-Policy') || faults.push(message),
        );
        await tab.page.goto(pathToFileURL(tab.file).href);
        await tab.page.evaluate(() => {
          window.refused = [];
          document.addEventListener('securitypolicyviolation', (event) =>
            window.refused.push(event.effectiveDirective),
          );
        });
      });
      afterEach(async () => {
        const refused = await tab.page.evaluate(() => window.refused);
        await tab.page.close();
        expect({ faults, refused, received: tab.received }).toEqual({ faults: [], refused: [], received: [] });
      });

      suite(tab);
    });
  }
}
