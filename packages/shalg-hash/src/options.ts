import type { OptionRules } from '@x/types/engine';

/** The rules that HKDF and PBKDF2 share. */
export const DERIVATION_OPTIONS: OptionRules = {
  takes: { length: 'dkLen keylen keyLength keySize size outputLength hashLength byteLength outLen bits' },
  lacks: { 'hash digest hasher hashFunction algorithm prf': 'the hash is the first argument' },
  recovery: { length: 'A key that was derived under that name is one digest long: leave length out to get it again' },
};
