import { CryptoError, equal, type Bytes, type BytesLike } from '@x/types';
import { asBytes, describeType, refuseSurplus } from '@x/types/engine';
import { SIZE } from './parameters.js';

type KeyType = 'private' | 'public';

interface Key {
  readonly type: KeyType;
  readonly curve: { readonly name: string };
  toBytes(): Bytes;
}

/** Goes by shape, because the ESM and CommonJS copies of this package have classes of their own. */
export function isKey(value: unknown): value is Key {
  const key = value as Partial<Key> | null | undefined;
  return typeof key?.toBytes === 'function' && typeof key.curve?.name === 'string';
}

export function describeKey(value: unknown): string {
  return isKey(value) ? `a ${value.type} key on ${value.curve.name}` : describeType(value);
}

export function checkPublicKey(value: unknown, name: string): Key {
  if (isKey(value) && value.type === 'public') return value;
  const received = isKey(value) ? 'a private key: pass its publicKey' : describeType(value);
  throw new CryptoError('INVALID_KEY', `${name} must be a public key; received ${received}`);
}

export function isSamePublicKey(key: Key, other: unknown): boolean {
  const checked = checkPublicKey(other, 'other');
  return checked.curve.name === key.curve.name && equal(checked.toBytes(), key.toBytes());
}

/** Returns a copy of a key's 32 bytes. */
export function copyKey(bytes: BytesLike, name: string): Bytes {
  const view = asBytes(bytes, name, 'INVALID_KEY');
  if (view.length === SIZE) return new Uint8Array(view);
  const advice = view.length > SIZE ? '. To read a key file, use importKey of @x/keys' : '';
  throw new CryptoError('INVALID_KEY', `${name} must be ${SIZE} bytes; received ${view.length}${advice}`);
}

export function refuseSeed(given: IArguments): void {
  refuseSurplus(given, 0, 'to make a key from a seed, use privateKey(seed)', 'seed');
}

export function refuseKeyEncoding(given: IArguments): void {
  refuseSurplus(given, 1, 'a key is its bytes alone; to read a key file, use importKey of @x/keys', 'passphrase');
}

export function refuseKeyFormat(given: IArguments): void {
  refuseSurplus(given, 0, 'toBytes gives the bare key; for a key file, use exportKey of @x/keys', 'format passphrase');
}
