// The keys that ssh-keygen protects (PROTOCOL.key): bcrypt_pbkdf gives the key and then the IV.
import { aes, ctr, gcm } from '@x/cipher-modes';
import { printable, type SshProtection } from '@x/encoding/keys';
import { bcryptPbkdf } from '@x/password/hazmat';
import { concat, CryptoError } from '@x/types';
import {
  AES_BLOCK_SIZE,
  checkBlocks,
  checkCost,
  checkField,
  decryptCbc,
  unlessRefused,
  unsupportedProtection,
  type Limits,
  type Lock,
} from './lock.js';

const CIPHER = /^aes(128|192|256)-(ctr|cbc|gcm(?=@openssh\.com))(?:@openssh\.com)?$/;
const GCM_NONCE_SIZE = 12;
const GCM_TAG_SIZE = 16;

export function openSshLock(
  { cipher, salt, rounds, tag }: SshProtection,
  ciphertext: Uint8Array,
  limits: Limits,
): Lock {
  const [, bits, mode] = CIPHER.exec(cipher) ?? [];
  if (!mode) throw unsupportedProtection(`the cipher ${printable(cipher)}`, 'ssh-keygen -p -Z aes256-ctr -f FILE');
  checkBlocks(ciphertext);
  checkField(tag.length === (mode === 'gcm' ? GCM_TAG_SIZE : 0), 'it is cut short, or bytes follow its end');
  checkCost(rounds, 'rounds of bcrypt', limits, 'maxRounds');
  const keySize = Number(bits) / 8;
  const length = keySize + (mode === 'gcm' ? GCM_NONCE_SIZE : AES_BLOCK_SIZE);
  return {
    derive(passphrase, task) {
      if (passphrase.length === 0) {
        throw new CryptoError('WRONG_KEY', 'the passphrase is empty, and that of a protected OpenSSH key never is');
      }
      return bcryptPbkdf(passphrase, salt, { rounds, length, maxRounds: limits.maxRounds, ...task });
    },
    decrypt(derived) {
      const [key, iv] = [derived.subarray(0, keySize), derived.subarray(keySize)];
      if (mode === 'ctr') return ctr(aes(key), iv).decrypt(ciphertext);
      if (mode === 'cbc') return decryptCbc(key, iv, ciphertext, 'none');
      return unlessRefused('AUTHENTICATION_FAILED', () => gcm(aes(key), iv).decrypt(concat(ciphertext, tag)));
    },
  };
}
