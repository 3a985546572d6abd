import { rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describePage } from './page-driver.js';

const SIZE = 2 ** 31 + 5;

describePage('the page', (tab) => {
  it('encrypts 2 GiB, and keeps painting', { timeout: 900_000 }, async () => {
    const { page, path, xcrypto } = tab;
    writeFileSync(path('large'), '');
    truncateSync(path('large'), SIZE);
    writeFileSync(path('passphrase'), 'sesame');
    await tab.choose('large');
    await tab.fill('#new-passphrase', 'sesame');
    await tab.fill('#confirmation', 'sesame');
    await page.evaluate(() => {
      const [progress, status] = ['progress', 'status'].map((id) => document.getElementById(id));
      window.shares = new Set();
      const look = () => {
        if (status.textContent === 'Encrypting…') window.shares.add(Math.floor(10 * progress.value));
        requestAnimationFrame(look);
      };
      look();
    });
    expect(await tab.start()).toMatch(/^Done/);
    // A frame was painted in every tenth of the work.
    expect(await page.evaluate(() => [...window.shares])).toEqual(
      expect.arrayContaining([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]),
    );

    const { file } = await tab.save();
    expect(statSync(file).size).toBe(27 + 56 + SIZE + 16 * (2 ** 31 / 16_384 + 1));
    await xcrypto('decrypt', '--passphrase-file', 'passphrase', '-o', '/dev/null', file);
    rmSync(file);
  });
});
