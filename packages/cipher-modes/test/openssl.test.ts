import { execFileSync } from 'node:child_process';
import { aes } from '@x/cipher-modes';
import { describeWithProgram, ENGINES, toHex, withEngine } from '@x-tools/testkit';
import { it } from 'vitest';
import { expectBytes, MODES, noise } from './support.js';

describeWithProgram('openssl', 'openssl enc', () => {
  const cases = ['ecb', 'cbc', 'cfb', 'cfb8', 'ofb', 'ctr'].flatMap((name) =>
    [128, 192, 256].map((bits) => [bits, name]),
  );

  it.each(cases)('reads and writes aes-%i-%s as every engine does', (bits, name) => {
    const [key, iv, plaintext] = [noise(bits / 8), noise(16, 'iv'), noise(9001)];
    const settings = [`-aes-${bits}-${name}`, '-K', toHex(key), ...(name === 'ecb' ? [] : ['-iv', toHex(iv)])];
    const openssl = (direction, input) => execFileSync('openssl', ['enc', direction, ...settings], { input });
    const theirs = openssl('-e', plaintext);
    for (const engine of ENGINES) {
      withEngine(engine, () => {
        const mode = MODES[name](aes(key), iv);
        expectBytes(openssl('-d', mode.encrypt(plaintext)), plaintext, engine);
        expectBytes(mode.decrypt(theirs), plaintext, engine);
      });
    }
  });
});
