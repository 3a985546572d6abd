import { CryptoError } from '@x/types';
import { checkInteger, checkOptions, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { refuseOptions } from '../misuse.js';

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

const HD_OPTIONS: OptionRules = {
  // Other libraries take the two numbers bare, or inside the description of a network.
  takes: { versions: 'network bip32 private public testnet' },
  lacks: {
    'passphrase password': 'a passphrase belongs to the mnemonic: give it to mnemonicToSeed',
    curve: 'BIP 32 keys are always on secp256k1',
  },
  recovery: { versions: 'Keys written while it was ignored are xprv and xpub, and parse with neither' },
};

const TEXT_ADVICE = 'the text is never encrypted, and has the versions that HdKey.fromSeed or HdKey.parse was given';

const TEXT_OPTIONS: OptionRules = {
  lacks: { 'versions network bip32 private public testnet': TEXT_ADVICE, 'passphrase password': TEXT_ADVICE },
};

/** Tells whether `value`, a number, a pair, a network or its name, asks for `versions` and no others. */
function asksFor(versions: HdVersions, value: unknown): boolean {
  if (value === false || value === versions.private || value === versions.public) return true;
  if (typeof value === 'string')
    return versions.public === MAINNET.public && /^(main|live)(net)?$|^bitcoin$/i.test(value);
  const network = Object(value) as Partial<HdVersions> & { bip32?: Partial<HdVersions> };
  const pair = network.bip32 ?? network;
  return pair.private === versions.private && pair.public === versions.public;
}

function checkVersions(versions: HdVersions = MAINNET): HdVersions {
  const given = checkOptions(versions, 'versions');
  const checked = {
    private: checkInteger(given.private, 'versions.private', 0, MAX_VERSION),
    public: checkInteger(given.public, 'versions.public', 0, MAX_VERSION),
  };
  if (checked.private !== checked.public) return Object.freeze(checked);
  throw new CryptoError('INVALID_ARGUMENT', 'versions.private and versions.public must differ');
}

/** Reads the options of `HdKey.fromSeed` and `HdKey.parse`. */
export function readVersions(given: IArguments, options: { versions?: HdVersions } | undefined): HdVersions {
  refuseSurplus(given, 2, 'the one option is versions; a passphrase goes to mnemonicToSeed');
  const { versions } = readOptions(options, HD_OPTIONS, {
    // A `version` that is a small number, or text, is that of the caller's own settings.
    versions: (value: unknown, written: string) =>
      asksFor(MAINNET, value) || (written === 'version' && (typeof value === 'string' || Number(value) < 2 ** 16)),
    curve: (value: unknown) => ((Object(value) as { name?: unknown }).name ?? value) === 'secp256k1',
  });
  return checkVersions(versions);
}

/** Checks the arguments of `toXprv` and `toXpub`, which take none. */
export function refuseOtherVersions(given: IArguments, versions: HdVersions): void {
  const assumed = { versions: (value: unknown) => asksFor(versions, value) };
  refuseOptions(given, 0, TEXT_ADVICE, (options) => readOptions(options, TEXT_OPTIONS, assumed));
}
