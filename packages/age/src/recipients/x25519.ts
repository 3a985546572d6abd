// c2sp.org/age, "The X25519 recipient type", and the `ssh-ed25519` type, which adds a tweak to it.
import {
  toX25519,
  x25519,
  type Ed25519PrivateKey,
  type Ed25519PublicKey,
  type X25519PrivateKey,
  type X25519PublicKey,
} from '@x/curve25519';
import { base64, bech32 } from '@x/encoding';
import { sshPublicBlob } from '@x/encoding/keys';
import { hkdf } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { concat, wipe, type Bytes } from '@x/types';
import { encodeBase64, type Stanza } from '../header.js';
import {
  bytesArgument,
  checkStanza,
  unwrapFileKey,
  withShare,
  wrapFileKey,
  type Identity,
  type Recipient,
} from './stanza.js';

export const X25519_PREFIX = 'age';
export const SSH_TYPE = 'ssh-ed25519';

/** How the two types differ. */
interface Variant {
  /** The stanza's arguments before the share. */
  readonly args: readonly string[];
  readonly label: string;
  readonly tweak?: X25519PrivateKey;
}

const PLAIN: Variant = { args: ['X25519'], label: 'age-encryption.org/v1/X25519' };

/** The first four bytes of a key's digest, by which its stanzas name it. */
export function sshTag(blob: Uint8Array): string {
  return encodeBase64(sha256(blob).subarray(0, 4));
}

function sshVariant(blob: Uint8Array): Variant {
  const label = `age-encryption.org/v1/${SSH_TYPE}`;
  const tweak = x25519.privateKey(hkdf(sha256, new Uint8Array(0), { salt: blob, info: label, length: 32 }));
  return { args: [SSH_TYPE, sshTag(blob)], label, tweak };
}

function deriveWrapKey({ label, tweak }: Variant, agreed: Bytes, share: Uint8Array, key: X25519PublicKey): Bytes {
  const shared = tweak ? tweak.agree(agreed) : agreed;
  const wrapKey = hkdf(sha256, shared, { salt: concat(share, key.toBytes()), info: label, length: 32 });
  wipe(agreed, shared);
  return wrapKey;
}

function wrap(variant: Variant, key: X25519PublicKey, fileKey: Uint8Array): Stanza {
  const ephemeral = x25519.generateKey();
  const share = ephemeral.publicKey.toBytes();
  const body = wrapFileKey(deriveWrapKey(variant, ephemeral.agree(key), share, key), fileKey);
  return { args: [...variant.args, encodeBase64(share)], body };
}

function unwrap(variant: Variant, key: X25519PrivateKey, stanza: Stanza): Bytes | undefined {
  const { args } = variant;
  if (stanza.args[0] !== args[0]) return undefined;
  checkStanza(stanza, args.length + 1);
  const share = bytesArgument(stanza, args.length, 32);
  if (args.some((arg, i) => arg !== stanza.args[i])) return undefined;
  const agreed = withShare(() => key.agree(share));
  return unwrapFileKey(deriveWrapKey(variant, agreed, share, key.publicKey), stanza.body);
}

export function x25519Recipient(key: X25519PublicKey): Recipient {
  const text = bech32.encode(X25519_PREFIX, key.toBytes());
  return { isPostQuantum: false, text, wrap: (fileKey) => wrap(PLAIN, key, fileKey) };
}

export function x25519Identity(key: X25519PrivateKey): Identity {
  return { recipient: () => x25519Recipient(key.publicKey), unwrap: (stanza) => unwrap(PLAIN, key, stanza) };
}

export function sshRecipient(key: Ed25519PublicKey): Recipient {
  const blob = sshPublicBlob(key);
  const text = `${SSH_TYPE} ${base64.encode(blob)}`;
  return { isPostQuantum: false, text, wrap: (fileKey) => wrap(sshVariant(blob), toX25519(key), fileKey) };
}

export function sshIdentity(key: Ed25519PrivateKey): Identity {
  const [variant, converted] = [sshVariant(sshPublicBlob(key.publicKey)), toX25519(key)];
  return { recipient: () => sshRecipient(key.publicKey), unwrap: (stanza) => unwrap(variant, converted, stanza) };
}
