import * as memcrypt from '@x/memcrypt';
import { headerReader, prepareMessage } from '@x/memcrypt/hazmat';
import { decryptOpenssl, opensslDecryptor } from '@x/memcrypt/legacy';
import { calls as libshareCalls } from './libshare/option-calls.js';

const key = new Uint8Array(32);
const sealed = () => memcrypt.encrypt(key, 'text');
const underPassword = () => memcrypt.encryptWithPassword('p', 'text', { logN: 1 });
const SALTED = 'U2FsdGVkX1/IbXoSdwhuP+gvZW/vNzzqwJoZmLN0tWE=';

export const calls = {
  ...libshareCalls,
  encrypt: (options) => memcrypt.encrypt(key, 'text', options),
  decrypt: (options) => memcrypt.decrypt(key, sealed(), options),
  encryptInPlace: (options) => memcrypt.encryptInPlace(key, new Uint8Array(100), 4, options),
  decryptInPlace: (options) => memcrypt.decryptInPlace(key, sealed(), options),
  encryptText: (options) => memcrypt.encryptText(key, 'text', options),
  decryptText: (options) => memcrypt.decryptText(key, memcrypt.encryptText(key, 'text'), options),
  encryptor: (options) => memcrypt.encryptor(key, options),
  decryptor: (options) => memcrypt.decryptor(key, options),
  openReader: (options) => memcrypt.openReader(key, sealed(), options),
  encryptWithPassword: (options) => memcrypt.encryptWithPassword('p', 'text', { logN: 1, ...options }),
  decryptWithPassword: async (options) => memcrypt.decryptWithPassword('p', await underPassword(), options),
  passwordEncryptor: (options) => memcrypt.passwordEncryptor('p', { logN: 1, ...options }),
  passwordDecryptor: async (options) =>
    memcrypt.passwordDecryptor('p', (await underPassword()).subarray(0, 27), options),
  encryptStream: (options) => memcrypt.encryptStream({ key, ...options }),
  decryptStream: (options) => memcrypt.decryptStream({ key, ...options }),
  prepareMessage: (options) => prepareMessage({ key, ...options }),
  headerReader: (options) => headerReader({ key, ...options }),
  decryptOpenssl: (options) => decryptOpenssl('sesame', SALTED, options),
  opensslDecryptor: (options) => opensslDecryptor('sesame', Buffer.from(SALTED, 'base64').subarray(0, 16), options),
};
