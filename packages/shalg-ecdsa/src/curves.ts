import { sha256, sha384, sha512 } from '@x/sph-sha2';
import { NamedCurve } from './curve.js';
import { binary as secp224k1Binary } from './generated/secp224k1.js';
import { binary as secp224r1Binary } from './generated/secp224r1.js';
import { binary as secp256k1Binary } from './generated/secp256k1.js';
import { binary as secp256r1Binary } from './generated/secp256r1.js';
import { binary as secp384r1Binary } from './generated/secp384r1.js';
import { binary as secp521r1Binary } from './generated/secp521r1.js';
import type { Curve } from './interfaces.js';
import { SECP224K1, SECP224R1, SECP256K1, SECP256R1, SECP384R1, SECP521R1 } from './parameters.js';

/** NIST P-224, with 112 bits of security. Prefer `secp256r1` for new keys. */
export const secp224r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp224r1',
  oid: '1.3.132.0.33',
  parameters: SECP224R1,
  hash: sha256,
  binary: secp224r1Binary,
});

/** The 224-bit Koblitz curve, with 112 bits of security. Prefer `secp256k1` for new keys. */
export const secp224k1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp224k1',
  oid: '1.3.132.0.32',
  parameters: SECP224K1,
  hash: sha256,
  binary: secp224k1Binary,
});

/** NIST P-256, OpenSSL's prime256v1: the curve of TLS, WebAuthn and ES256, and the one to choose by default. */
export const secp256r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp256r1',
  oid: '1.2.840.10045.3.1.7',
  parameters: SECP256R1,
  hash: sha256,
  binary: secp256r1Binary,
});

/** The curve of Bitcoin and Ethereum. Its signatures have a low s by default. */
export const secp256k1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp256k1',
  oid: '1.3.132.0.10',
  parameters: SECP256K1,
  hash: sha256,
  binary: secp256k1Binary,
  lowS: true,
});

/** NIST P-384. It hashes with SHA-384 by default. */
export const secp384r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp384r1',
  oid: '1.3.132.0.34',
  parameters: SECP384R1,
  hash: sha384,
  binary: secp384r1Binary,
});

/** NIST P-521. It hashes with SHA-512 by default. */
export const secp521r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp521r1',
  oid: '1.3.132.0.35',
  parameters: SECP521R1,
  hash: sha512,
  binary: secp521r1Binary,
});

/** Another name of `secp256r1`. */
export const p256: Curve = secp256r1;

/** Another name of `secp384r1`. */
export const p384: Curve = secp384r1;

/** Another name of `secp521r1`. */
export const p521: Curve = secp521r1;
