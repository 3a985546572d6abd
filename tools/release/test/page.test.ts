import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeWithProgram } from '@x-tools/testkit';
import { beforeAll, expect, it } from 'vitest';
import { run } from '../src/commands.js';
import { describePage } from './page-driver.js';

const PASSPHRASE = 'caf\u00e9 horse battery';
const BY_PASSPHRASE = ['--passphrase-file', 'passphrase'];
const DATA = randomBytes(4_300_000);
const digestOf = (name, encoding = 'hex') => createHash(name).update('abc').digest(encoding);

describePage('the page', (tab) => {
  const { path, xcrypto } = tab;
  const focused = () => tab.page.evaluate(() => document.activeElement.id || document.activeElement.classList[0]);
  const isData = (file) => readFileSync(file).equals(DATA);
  const encrypt = (name, ...flags) => xcrypto('encrypt', ...flags, '-o', name, 'data.bin');
  const chooseKeys = (...names) => tab.pick('#key-file', names);
  const drop = (name) =>
    tab.page.evaluate((name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['abc'], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, name);

  beforeAll(async () => {
    writeFileSync(path('data.bin'), DATA);
    writeFileSync(path('abc.txt'), 'abc');
    writeFileSync(path('empty'), '');
    writeFileSync(path('passphrase'), `${PASSPHRASE}\n`);
    await xcrypto('keygen', '-o', 'key');
    await xcrypto('keygen', '--age', '-o', 'identity');
    await xcrypto('keygen', '--age', '--post-quantum', '-o', 'pq-identity');
    await encrypt('passphrase.xcrypto', ...BY_PASSPHRASE);
    await encrypt('key.xc', '--key-file', 'key');
    await encrypt('identity.age', '-i', 'identity');
  });

  it('is one file, which may not reach even a server on loopback', async () => {
    expect(readdirSync(dirname(tab.file))).toEqual(['index.html']);
    await tab.page.evaluate(async (server) => {
      await fetch(`${server}/page`).catch(() => {});
      await new Promise((onerror) => Object.assign(new Image(), { onerror, src: `${server}/image` }));
      const worker = new Worker(
        URL.createObjectURL(new Blob([`fetch('${server}/worker').catch(() => {}).then(() => postMessage(0))`])),
      );
      await new Promise((resolve) => (worker.onmessage = resolve));
    }, tab.server);
    expect(await tab.page.evaluate(() => window.refused.splice(0))).toEqual(['connect-src', 'img-src']);
  });

  it('encrypts several files under a passphrase, and the command opens them', async () => {
    expect(await tab.start()).toBe('Choose a file first.');
    await tab.choose('data.bin', 'empty');
    await tab.fill('#new-passphrase', PASSPHRASE.normalize('NFD'));
    expect(await tab.all('.about')).toEqual(['4.3 MB', expect.stringMatching(/^Empty/)]);
    expect(await tab.start()).toBe('The two passphrases differ.');
    await tab.fill('#confirmation', PASSPHRASE.normalize('NFD'));
    expect(await tab.start()).toMatch(/^Done/);
    const [data, empty] = [await tab.save(0), await tab.save(1)];
    expect([data.name, empty.name]).toEqual(['data.bin.xcrypto', 'empty.xcrypto']);
    await xcrypto('decrypt', ...BY_PASSPHRASE, '--force', '-o', 'opened', data.file);
    expect(isData(path('opened'))).toBe(true);
    expect(await xcrypto('decrypt', ...BY_PASSPHRASE, empty.file)).toBe('');

    // Otherwise the new passphrase would be written down for the old result.
    await tab.click('#generate');
    expect(await tab.countVisible('.save')).toBe(0);
  });

  it('points out a weak passphrase, and shows and generates one', async () => {
    for (const weak of ['hunter2', 'Password123456789!', 'qwertyuiopasdfghjkl', 'a'.repeat(80)]) {
      await tab.fill('#new-passphrase', weak);
      expect(await tab.get('#weakness'), weak).toMatch(/^Weak/);
    }
    await tab.click('#show-new');
    expect(await tab.get('#new-passphrase', 'type')).toBe('text');
    const generate = () => tab.click('#generate').then(() => tab.get('#new-passphrase', 'value'));
    const generated = await generate();
    expect(generated).toMatch(/^[a-z-]+( [a-z-]+){5}$/);
    expect(await generate()).not.toBe(generated);
    await tab.fill('#new-passphrase', 'unmoved tarot kettle glowworm paddling');
    expect([await tab.countVisible('#weakness'), await tab.countVisible('#loss')]).toEqual([0, 1]);
  });

  it.each([false, true])('makes a key (post-quantum: %s), and encrypts to it and to another', async (isPostQuantum) => {
    await tab.click('[value=identity]');
    if (isPostQuantum) await tab.click('#post-quantum');
    await tab.start();
    const identity = await tab.download(() => tab.click('#save-identity'));
    const recipient = await tab.get('#recipient');
    expect(await xcrypto('pubkey', identity.file)).toBe(`${recipient}\n`);
    expect(recipient.startsWith('age1pq1')).toBe(isPostQuantum);

    await tab.click('[value=encrypt]');
    await tab.choose('data.bin');
    await tab.click('[value=recipients]');
    await tab.fill('#recipients', readFileSync(identity.file, 'utf8'));
    expect(await tab.start()).toMatch(/a secret key where a public key belongs/);
    await tab.fill('#recipients', 'ssh-rsa AAAAB3NzaC1yc2EAAAABAQAAAAEB');
    expect(await tab.start()).toMatch(/^This is an RSA key .* Ask for an ssh-ed25519/);
    const other = isPostQuantum ? 'pq-identity' : 'identity';
    await tab.fill('#recipients', `${recipient}\n${await xcrypto('pubkey', other)}`);
    expect(await tab.start()).toMatch(/^Done/);
    const { name, file } = await tab.save();
    expect(name).toBe('data.bin.age');
    for (const key of [identity.file, other]) {
      await xcrypto('decrypt', '-i', key, '--force', '-o', 'opened', file);
      expect(isData(path('opened'))).toBe(true);
    }
  });

  it('warns before it throws away a key that was not saved', async () => {
    const holdsPage = () => tab.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    await tab.click('[value=identity]');
    await tab.start();
    const first = await tab.get('#recipient');
    expect([await tab.start(), await tab.get('#recipient'), await holdsPage()]).toEqual([
      expect.stringMatching(/^You have not saved/),
      first,
      true,
    ]);
    expect(await tab.start()).toMatch(/^Done/);
    expect(await tab.get('#recipient')).not.toBe(first);
    await tab.download(() => tab.click('#save-identity'));
    expect(await holdsPage()).toBe(false);
  });

  it('sees which files are encrypted, and opens all that the command writes', async () => {
    await encrypt('passphrase.txt', ...BY_PASSPHRASE, '--armor');
    await encrypt('passphrase.age', ...BY_PASSPHRASE, '--age');
    await encrypt('key.txt', '--key-file', 'key', '--armor');
    await encrypt('pq.age', '-i', 'pq-identity', '--armor');
    const names = [
      'passphrase.xcrypto',
      'passphrase.txt',
      'passphrase.age',
      'key.xc',
      'key.txt',
      'identity.age',
      'pq.age',
    ];
    await tab.choose(...names);
    expect((await tab.all('.about')).map((about) => about.split(' ').pop())).toEqual(
      names.map((name) => (name.startsWith('passphrase') ? 'passphrase' : 'key')),
    );
    expect(await tab.get('[value=decrypt]', 'checked')).toBe(true);
    await tab.fill('#passphrase', PASSPHRASE);
    expect(await tab.start()).toBe('4 of 7 files failed.');
    await chooseKeys('identity', 'key', 'pq-identity');
    expect(await tab.start()).toMatch(/^Done/);
    const saved = [];
    for (const index of names.keys()) saved.push(await tab.save(index));
    expect(saved.map(({ file }) => isData(file))).toEqual(names.map(() => true));
    expect(await tab.all('.save', 'download')).toEqual([
      'passphrase',
      'decrypted-passphrase.txt',
      'passphrase',
      'key',
      'decrypted-key.txt',
      'identity',
      'pq',
    ]);
  });

  it('opens a pasted message with a pasted key', async () => {
    const armor = await xcrypto('encrypt', '-i', 'identity', '--armor', 'abc.txt');
    await tab.click('[value=decrypt]');
    await tab.click('summary');
    await tab.fill('#pasted', `Hello,\n\n${armor.replace(/^/gm, '> ')}\nAda`);
    await tab.fill('#key-text', readFileSync(path('identity'), 'utf8').replaceAll('\n', ' '));
    expect(await tab.start()).toMatch(/^Done/);
    expect(readFileSync((await tab.save()).file, 'utf8')).toBe('abc');
  });

  async function opensWithProtected(name, key) {
    await tab.choose(name);
    await chooseKeys(key);
    expect([await tab.start(), await focused()]).toEqual([`Enter the passphrase of ${key}.`, 'passphrase']);
    await tab.fill('#passphrase', 'another');
    expect(await tab.start()).toBe(`Wrong passphrase for ${key}.`);
    await tab.fill('#passphrase', PASSPHRASE);
    expect(await tab.start()).toMatch(/^Done/);
    expect(isData((await tab.save()).file)).toBe(true);
  }

  it('asks for the passphrase of an identity file', async () => {
    await xcrypto('encrypt', '--age', '--armor', ...BY_PASSPHRASE, '-o', 'protected', 'identity');
    await opensWithProtected('identity.age', 'protected');
  });

  describeWithProgram('ssh-keygen', 'beside ssh-keygen', () => {
    it('asks for the passphrase of an SSH key', async () => {
      await run('ssh-keygen', ['-q', '-t', 'ed25519', '-a', '2', '-N', PASSPHRASE, '-f', path('ssh')]);
      await encrypt('ssh.age', '-R', 'ssh.pub');
      await opensWithProtected('ssh.age', 'ssh');
    });
  });

  it('offers nothing for a wrong secret, a cut file or another kind of file', async () => {
    await encrypt('cut.xc', '--key-file', 'key');
    truncateSync(path('cut.xc'), 4_250_000);
    writeFileSync(path('openssl.txt'), 'U2FsdGVkX1/IbXoSdwhuP+gvZW/vNzzqwJoZmLN0tWE=\n');
    await tab.click('[value=decrypt]');
    await tab.choose('passphrase.xcrypto', 'cut.xc', 'identity.age', 'data.bin', 'openssl.txt', 'empty');
    await tab.fill('#passphrase', `${PASSPHRASE} `);
    await chooseKeys('key');
    expect(await tab.start()).toBe('6 of 6 files failed.');
    expect(await tab.all('.verdict')).toEqual([
      'Wrong passphrase. It begins or ends with a space.',
      'This file is damaged: it has been altered or cut short.',
      expect.stringMatching(/^This file needs another kind of key than key\./),
      'Wrong key, or the file is not encrypted.',
      expect.stringMatching(/looks like data from openssl enc or crypto-js/),
      'The page cannot open this. It is empty.',
    ]);
    expect(await tab.countVisible('.save')).toBe(0);
  });

  it('checks a download against a checksum in any usual form, and copies its own', async () => {
    await tab.click('[value=hash]');
    await tab.choose('abc.txt');
    for (const [pasted, name] of [
      [`${digestOf('sha256').toUpperCase()}  abc.txt\n`, 'sha256'],
      [`SHA3-256 (abc.txt) = ${digestOf('sha3-256')}`, 'sha3-256'],
      [digestOf('sha256'), 'sha256'],
      [`sha384-${digestOf('sha384', 'base64')}`, 'sha384'],
      [digestOf('sha512'), 'sha512'],
      [`BLAKE2b: ${digestOf('blake2b512')}`, 'blake2b512'],
      [digestOf('sha1').replace(/../g, '$& '), 'sha1'],
      [digestOf('md5'), 'md5'],
    ]) {
      await tab.fill('#expected', pasted);
      await tab.start();
      expect(await tab.all('.digest, .verdict'), pasted).toEqual([digestOf(name), '✓ It matches.']);
    }
    expect(await tab.get('#hash-note')).toMatch(/can fool it/);
    await tab.fill('#expected', `0${digestOf('md5').slice(1)}`);
    expect(await tab.get('.verdict')).toMatch(/does not match/);
    await tab.fill('#expected', digestOf('md5').slice(1));
    expect(await tab.all('.verdict, #hash-note')).toEqual(['', expect.stringMatching(/no whole checksum/)]);

    await tab.click('.copy');
    await expect.poll(() => tab.get('.copy')).toBe('Copied');
    await tab.fill('#expected', '');
    await tab.page.keyboard.down('Control');
    await tab.page.keyboard.press('v');
    await tab.page.keyboard.up('Control');
    expect(await tab.get('#expected', 'value')).toBe(digestOf('md5'));
  });

  it('keeps the name of a dropped file as text', async () => {
    const name = '<img src=x onerror=alert(1)>&amp;\u202egpj.exe';
    await drop(name);
    await tab.click('[value=recipients]');
    await tab.fill('#recipients', await xcrypto('pubkey', 'identity'));
    await tab.start();
    const shown = name.replace('\u202e', '\ufffd');
    expect(await tab.all('.name, .save')).toEqual([shown, `Save ${shown}.age`]);
    expect(await tab.all('img')).toEqual([]);
  });

  it('works by keyboard at 375 × 667, with Save on the screen', async () => {
    const { page } = tab;
    const tabTo = async (id) => {
      for (let presses = 0; (await focused()) !== id; presses++) {
        expect(presses, `Tab never reaches ${id}`).toBeLessThan(12);
        await page.keyboard.press('Tab');
      }
    };
    const isUncovered = () =>
      page.evaluate(() => {
        const { left, right, top, bottom } = document.activeElement.getBoundingClientRect();
        const corners = [
          document.elementFromPoint(left + 8, top + 8),
          document.elementFromPoint(right - 8, bottom - 8),
        ];
        return (
          corners.every((corner) => corner === document.activeElement) &&
          document.documentElement.scrollWidth <= innerWidth
        );
      });
    const name = `${'long'.repeat(25)}.txt`;
    writeFileSync(path(name), 'abc');
    await page.setViewport({ width: 375, height: 667 });
    await page.focus('[value=encrypt]');
    await page.keyboard.press('ArrowRight');
    expect(await tab.get('#start')).toBe('Decrypt');
    await page.keyboard.press('ArrowLeft');
    await tabTo('file');
    await tab.choose(name, 'abc.txt', 'empty');
    for (const id of ['generate', 'start']) {
      await tabTo(id);
      expect(await isUncovered(), id).toBe(true);
      await page.keyboard.press('Enter');
    }
    expect([await tab.outcome(), await focused(), await isUncovered()]).toEqual([
      expect.stringMatching(/^Done/),
      'save',
      true,
    ]);
    const { file } = await tab.download(() => page.keyboard.press('Enter'));
    writeFileSync(path('generated'), await tab.get('#new-passphrase', 'value'));
    expect(await xcrypto('decrypt', '--passphrase-file', 'generated', file)).toBe('abc');
  });

  it('shows progress, and can be cancelled by keyboard', async () => {
    writeFileSync(path('large'), '');
    truncateSync(path('large'), 2 ** 33);
    await tab.click('[value=hash]');
    await tab.choose('abc.txt', 'large');
    await tab.click('#start');
    await expect.poll(() => tab.get('#status'), { timeout: 60_000 }).toBe('Checking file 2 of 2…');
    await tab.page.waitForSelector('#progress[value]');
    await drop('late.txt');
    expect(await tab.get('#drop-note')).toMatch(/were not added/);
    await tab.page.keyboard.press('Enter');
    expect([await tab.outcome(), await tab.all('.digest')]).toEqual(['Cancelled.', [digestOf('sha256'), '']]);
  });
});
