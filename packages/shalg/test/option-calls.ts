import {
  algorithm,
  decode,
  sharePin,
  shcr224,
  shcr224Bytes,
  shcr224Salt,
  shhkdf,
  shhkdfExpand,
  verifySharePin,
  verifyShcr224,
  verifyShcr224Bytes,
} from '@x/shalg';
import { sha256 } from '@x/sph-sha2';

const zeros = (length) => new Uint8Array(length);
const SECRET = 'JBSWY3DPEHPK3PXP';

export const calls = {
  'Scheme.sign': (options) => algorithm('sha256').sign(zeros(32), 'data', options),
  'Scheme.verify': (options) => algorithm('sha256').verify(zeros(64), zeros(32), 'data', options),
  decode: (options) => decode('hex', '00', options),
  sharePin: (options) => sharePin(SECRET, options),
  verifySharePin: (options) => verifySharePin(0, SECRET, options),
  shcr224: (options) => shcr224(shcr224Salt(), 'sesame', options),
  shcr224Bytes: (options) => shcr224Bytes(zeros(28), 'sesame', options),
  shcr224Salt: (options) => shcr224Salt(options),
  verifyShcr224: (options) => verifyShcr224(shcr224Salt(), '', 'sesame', options),
  verifyShcr224Bytes: (options) => verifyShcr224Bytes(zeros(28), zeros(96), 'sesame', options),
  shhkdf: (options) => shhkdf(sha256, 'secret', { length: 32, ...options }),
  shhkdfExpand: (options) => shhkdfExpand(sha256, zeros(32), { length: 32, ...options }),
};
