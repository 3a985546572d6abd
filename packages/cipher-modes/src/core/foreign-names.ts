// What other libraries call the options of a cipher. Our own name comes first in each list.
import type { OptionRules } from '@x/types/engine';

export const AAD_NAMES = 'aad additionalData additionalAuthenticatedData associatedData authData adata ad context';
export const TAG_LENGTH_NAMES = 'tagLength authTagLength tagSize macLength';
export const TAG_NAMES = 'tag authTag mac';

export const UNAUTHENTICATED_ADVICE =
  'this cipher authenticates nothing, so use gcm or chacha20Poly1305 for new data. What it has encrypted opens without this';

/** For the `also` of a cipher that detects no change. */
export const UNAUTHENTICATED: OptionRules = {
  lacks: {
    [AAD_NAMES]: UNAUTHENTICATED_ADVICE,
    [TAG_LENGTH_NAMES]: UNAUTHENTICATED_ADVICE,
    [TAG_NAMES]: UNAUTHENTICATED_ADVICE,
  },
};

/** The `recovery` of an option that changes the ciphertext. */
export const OPENS_BY_DEFAULT = 'What was encrypted while it was ignored opens with the option left out';

export const BLOCK_CIPHER_ADVICE = 'a block cipher takes a key: the IV goes to a mode, as in gcm(aes(key), nonce)';

/** For a call that makes a mode object, and was given the message too. */
export const MODE_ADVICE = 'give the message to encrypt or decrypt of the result';
