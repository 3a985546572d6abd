import * as main from '@x/cipher-modes';
import * as legacy from '@x/cipher-modes/legacy';

const bytes = (length) => new Uint8Array(length);
const cipher = () => main.aes(bytes(16));
const each = (module, names, call) =>
  Object.fromEntries(names.map((name) => [name, (options) => call(module[name], options)]));

export const calls = {
  ...each(main, ['gcm', 'cbc', 'cbcCts', 'cfb', 'ctr', 'encryptBlocks', 'decryptBlocks'], (call, options) =>
    call(cipher(), bytes(16), options),
  ),
  ...each(main, ['chacha20', 'chacha20Poly1305'], (call, options) => call(bytes(32), bytes(12), options)),
  ...each(legacy, ['tea', 'xtea', 'saferK', 'saferSK', 'arc4', 'marc4', 'arc4Random'], (call, options) =>
    call(bytes(16), options),
  ),
  xchacha20Poly1305: (options) => main.xchacha20Poly1305(bytes(32), bytes(24), options),
  gcmAead: (options) => main.gcmAead(cipher(), options),
  ecb: (options) => legacy.ecb(cipher(), options),
  'AeadMode.decryptor': (options) => main.gcm(cipher(), bytes(12)).decryptor(options),
};
