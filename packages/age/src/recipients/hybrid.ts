// c2sp.org/age, "The MLKEM768-X25519 hybrid post-quantum recipient type": one message of HPKE in base mode.
import { bech32 } from '@x/encoding';
import type { KemPrivateKey, KemPublicKey } from '@x/ml-kem';
import { hkdfExpand, hkdfExtract } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { concat, wipe, type Bytes } from '@x/types';
import { utf8 } from '@x/types/engine';
import { encodeBase64 } from '../header.js';
import {
  bytesArgument,
  checkStanza,
  unwrapFileKey,
  withShare,
  wrapFileKey,
  type Identity,
  type Recipient,
} from './stanza.js';

export const HYBRID_PREFIX = 'age1pq';

const TYPE = 'mlkem768x25519';
const INFO = 'age-encryption.org/mlkem768x25519';
const ENCAPSULATION_SIZE = 1120;
/** The identifiers of MLKEM768-X25519, HKDF-SHA256 and ChaCha20-Poly1305, in two bytes each. */
const SUITE = [0x64, 0x7a, 0, 1, 0, 3];
const BASE_MODE = 0;

/** HPKE's key schedule without a pre-shared key (RFC 9180 sections 4 and 5.1). It wipes `sharedSecret`. */
export function keySchedule(sharedSecret: Bytes, info: Uint8Array): { key: Bytes; nonce: Bytes } {
  const none = new Uint8Array(0);
  const labeled = (label: string, data: Uint8Array): Bytes =>
    concat(utf8('HPKE-v1HPKE'), Uint8Array.from(SUITE), utf8(label), data);
  const context = concat(
    Uint8Array.of(BASE_MODE),
    hkdfExtract(sha256, labeled('psk_id_hash', none)),
    hkdfExtract(sha256, labeled('info_hash', info)),
  );
  const secret = hkdfExtract(sha256, labeled('secret', none), sharedSecret);
  const expand = (label: string, length: number): Bytes =>
    hkdfExpand(sha256, secret, { info: concat(Uint8Array.of(0, length), labeled(label, context)), length });
  const schedule = { key: expand('key', 32), nonce: expand('base_nonce', 12) };
  wipe(sharedSecret, secret);
  return schedule;
}

export function hybridRecipient(publicKey: KemPublicKey): Recipient {
  return {
    isPostQuantum: true,
    text: bech32.encode(HYBRID_PREFIX, publicKey.toBytes()),
    wrap(fileKey) {
      const { ciphertext, sharedSecret } = publicKey.encapsulate();
      const { key, nonce } = keySchedule(sharedSecret, utf8(INFO));
      return { args: [TYPE, encodeBase64(ciphertext)], body: wrapFileKey(key, fileKey, nonce) };
    },
  };
}

export function hybridIdentity(privateKey: KemPrivateKey): Identity {
  return {
    recipient: () => hybridRecipient(privateKey.publicKey),
    unwrap(stanza) {
      if (stanza.args[0] !== TYPE) return undefined;
      checkStanza(stanza, 2);
      const encapsulation = bytesArgument(stanza, 1, ENCAPSULATION_SIZE);
      const sharedSecret = withShare(() => privateKey.decapsulate(encapsulation));
      const { key, nonce } = keySchedule(sharedSecret, utf8(INFO));
      return unwrapFileKey(key, stanza.body, nonce);
    },
  };
}
