import { sha256 } from '@x/sph-sha2';
import { NamedCurve } from '../curve.js';
import { binary as secp128r1Binary } from '../generated/secp128r1.js';
import { binary as secp160k1Binary } from '../generated/secp160k1.js';
import { binary as secp160r1Binary } from '../generated/secp160r1.js';
import type { Curve } from '../interfaces.js';
import { SECP128R1, SECP160K1, SECP160R1 } from '../parameters.js';

/** Weak: about 2⁶⁴ steps find a private key. For old data only; use `secp256r1` instead. */
export const secp128r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp128r1',
  oid: '1.3.132.0.28',
  parameters: SECP128R1,
  hash: sha256,
  binary: secp128r1Binary,
});

/** Weak: about 2⁸⁰ steps find a private key. For old data only; use `secp256r1` instead. */
export const secp160r1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp160r1',
  oid: '1.3.132.0.8',
  parameters: SECP160R1,
  hash: sha256,
  binary: secp160r1Binary,
});

/** Weak: about 2⁸⁰ steps find a private key. For old data only; use `secp256k1` instead. */
export const secp160k1: Curve = /* @__PURE__ */ new NamedCurve({
  name: 'secp160k1',
  oid: '1.3.132.0.9',
  parameters: SECP160K1,
  hash: sha256,
  binary: secp160k1Binary,
});
