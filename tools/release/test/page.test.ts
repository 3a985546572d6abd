import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithProgram, temporaryFolder } from '@x-tools/testkit';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { run } from '../src/commands.js';
import { launchChromium } from '../src/runtimes.js';
import { startServer } from '../src/servers.js';
import { ROOT } from '../src/workspace.js';

const VITE = join(ROOT, 'node_modules/.bin/vite');
const PASSPHRASE = 'caf\u00e9 horse battery';
const GiB = 2 ** 30;

describeWithProgram('chromium', 'the page in examples/browser', () => {
  const cwd = temporaryFolder();
  const path = (name) => join(cwd, name);
  const data = randomBytes(100_000);
  let server, browser, page, requests;

  const xcrypto = (action, ...args) =>
    run(
      process.execPath,
      [join(ROOT, 'packages/cli/bundle/xcrypto.js'), action, '--passphrase-file', 'secret', ...args],
      { cwd },
    );

  async function start(action, name, passphrase = PASSPHRASE) {
    await page.setInputFiles('#file', path(name));
    await page.check(`[value=${action}]`);
    if (action !== 'hash') await page.fill('#passphrase', passphrase);
    if (action === 'encrypt') await page.fill('#confirmation', passphrase);
    await page.click('#start');
  }

  async function outcome() {
    await page.waitForSelector('#running', { state: 'hidden', timeout: 170_000 });
    return page.textContent('#status');
  }

  async function save() {
    expect(await outcome()).toBe('Done.');
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    return { name: download.suggestedFilename(), file: await download.path() };
  }

  beforeAll(async () => {
    writeFileSync(path('data.bin'), data);
    writeFileSync(path('secret'), `${PASSPHRASE.normalize('NFD')}\n`);
    writeFileSync(path('large'), '');
    truncateSync(path('large'), GiB);
    const site = [join(ROOT, 'examples/browser'), '--outDir', path('site')];
    const warnings = await run('bash', [
      '-c',
      '"$@" 2>&1',
      '-',
      VITE,
      'build',
      ...site,
      '--emptyOutDir',
      '--logLevel',
      'warn',
    ]);
    expect(warnings).toBe('');
    server = await startServer(VITE, (address) => [
      'preview',
      ...site,
      '--strictPort',
      '--port',
      address.split(':')[1],
    ]);
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    page = await browser.newPage();
    requests = [];
    page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    await page.goto(server.url);
  });
  afterEach(async () => {
    await page.close();
    const ownFiles = new RegExp(`^GET (${server.url}(assets/[\\w.-]+)?$|blob:)`);
    expect(requests.filter((request) => !ownFiles.test(request))).toEqual([]);
  });

  it('hashes a dropped file, whose name stays text, and names the engine', async () => {
    const name = '<img src=x onerror=alert(1)>&amp;.txt';
    const dataTransfer = await page.evaluateHandle((name) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['abc'], name));
      return transfer;
    }, name);
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    await page.selectOption('#algorithm', 'SHA-512');
    await page.click('#start');
    expect(await outcome()).toBe('Done.');
    expect(await page.textContent('#digest')).toBe(createHash('sha512').update('abc').digest('hex'));
    expect(await page.textContent('#engine')).toBe('SHA-512 on the wasm engine');
    expect(await page.textContent('#file-name')).toBe(name);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('is barred from connecting, even to its own server', async () => {
    const attempt = () =>
      fetch('/').then(
        () => 'sent',
        () => 'refused',
      );
    expect(await page.evaluate(attempt)).toBe('refused');
  });

  it('encrypts a file that xcrypto opens', async () => {
    await start('encrypt', 'data.bin');
    const { name, file } = await save();
    expect(name).toBe('data.bin.xcrypto');
    await xcrypto('decrypt', '-o', 'opened', file);
    expect(readFileSync(path('opened')).equals(data)).toBe(true);
  });

  it.each([['binary'], ['armored', '--armor']])('opens the %s form from xcrypto', async (name, ...flags) => {
    await xcrypto('encrypt', ...flags, '-o', `${name}.xcrypto`, 'data.bin');
    await start('decrypt', `${name}.xcrypto`);
    const saved = await save();
    expect(saved.name).toBe(name);
    expect(readFileSync(saved.file).equals(data)).toBe(true);
  });

  it('offers nothing for a wrong passphrase, a cut file or another kind of file', async () => {
    await xcrypto('encrypt', '-o', 'cut', 'data.bin');
    truncateSync(path('cut'), 50_000);
    for (const [name, passphrase, message] of [
      ['cut', 'another', /^Wrong passphrase/],
      ['cut', PASSPHRASE, /cut short/],
      ['data.bin', PASSPHRASE, /not a whole file that x-crypto encrypted/],
    ]) {
      await start('decrypt', name, passphrase);
      expect(await outcome()).toMatch(message);
      expect(await page.isVisible('#save')).toBe(false);
    }
  });

  it('can be cancelled in the middle of 1 GiB, and then encrypts it whole', { timeout: 400_000 }, async () => {
    await start('encrypt', 'large');
    await page.getByText(/Working: [1-9]\d?%/).waitFor({ timeout: 120_000 });
    await page.click('#cancel');
    expect(await outcome()).toBe('Cancelled.');

    await page.click('#start');
    const { file } = await save();
    expect(statSync(file).size).toBe(27 + 56 + GiB + 16 * (GiB / 16_384 + 1));
    await xcrypto('decrypt', '-o', '/dev/null', file);
  });
});
