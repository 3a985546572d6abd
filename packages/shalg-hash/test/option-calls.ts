import { hkdf, hkdfExpand, pbkdf2, pbkdf2Async } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';

export const calls = {
  hkdf: (options) => hkdf(sha256, 'input', options),
  hkdfExpand: (options) => hkdfExpand(sha256, sha256('input'), options),
  'HkdfDeriver.derive': (options) => hkdf.create(sha256).update('input').derive(options),
  pbkdf2: (options) => pbkdf2(sha256, 'password', 'salt', { iterations: 1, ...options }),
  pbkdf2Async: (options) => pbkdf2Async(sha256, 'password', 'salt', { iterations: 1, ...options }),
};
