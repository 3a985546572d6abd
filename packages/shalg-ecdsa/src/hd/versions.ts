import { CryptoError } from '@x/types';
import { checkInteger, checkOptions } from '@x/types/engine';

/** The 32-bit numbers that open extended keys, and so decide the first letters of their text. */
export interface HdVersions {
  /** Opens a private key. */
  readonly private: number;
  /** Opens a public key. */
  readonly public: number;
}

/** `xprv` and `xpub`: the default. */
export const MAINNET: HdVersions = /* @__PURE__ */ Object.freeze({ private: 0x0488ade4, public: 0x0488b21e });

/** `tprv` and `tpub`. */
export const TESTNET: HdVersions = /* @__PURE__ */ Object.freeze({ private: 0x04358394, public: 0x043587cf });

const MAX_VERSION = 0xffffffff;

export function checkVersions(versions: HdVersions = MAINNET): HdVersions {
  const given = checkOptions(versions, 'versions');
  const checked = {
    private: checkInteger(given.private, 'versions.private', 0, MAX_VERSION),
    public: checkInteger(given.public, 'versions.public', 0, MAX_VERSION),
  };
  if (checked.private !== checked.public) return Object.freeze(checked);
  throw new CryptoError('INVALID_ARGUMENT', 'versions.private and versions.public must differ');
}
