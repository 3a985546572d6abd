import * as scure from '@scure/bip39';
import { wordlist as english } from '@scure/bip39/wordlists/english.js';
import { wordlist as spanish } from '@scure/bip39/wordlists/spanish.js';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { entropyToMnemonic, generateMnemonic, mnemonicToEntropy, mnemonicToSeed } from '@x/shalg-ecdsa/mnemonic';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  fromHex,
  readVectorJson,
  readVectorText,
  rejectionCode,
  toHex,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkWordlist } from '../src/mnemonic/words.js';

/** The second English vector of github.com/trezor/python-mnemonic, whose passphrase is TREZOR. */
const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
const SEED =
  '2e8905819b8723fe2c1d161860e5ee1830318dbf49a83bd451cfb8440c28bd6fa457fe1296106559a3c80937a1c1069be3a3a5bd381ee6260e8d9739fce1f607';

function messageOf(action) {
  try {
    action();
  } catch (error) {
    expect(error.code).toBe('INVALID_FORMAT');
    return error.message;
  }
}

describeEachEngine('BIP 39', () => {
  it('gives a published seed, whatever the case and spacing of the phrase', async () => {
    const pasted = `\ufeff  ${PHRASE.toUpperCase().replace(' ', '\r\n').replace(' ', '\t\u00a0 ')}\n`;
    for (const phrase of [PHRASE, pasted]) {
      expect(toHex(await mnemonicToSeed(phrase, 'TREZOR'))).toBe(SEED);
      expect(toHex(mnemonicToEntropy(phrase))).toBe('7f'.repeat(16));
    }
  });

  describeVectors('vectors', () => {
    it.each(['english', 'japanese'])('in %s', async (language) => {
      const words = readVectorText(`standards/bip39/${language}.txt`).trim().split('\n');
      const options = language === 'english' ? undefined : { wordlist: words };
      const vectors = readVectorJson('standards/bip39/vectors.json')[language];
      expect(vectors).toHaveLength(24);
      for (const [entropy, phrase, seed, root] of vectors) {
        expect(entropyToMnemonic(fromHex(entropy), options)).toBe(phrase);
        expect(toHex(mnemonicToEntropy(phrase.normalize('NFC'), options))).toBe(entropy);
        const derived = await mnemonicToSeed(phrase, 'TREZOR', options);
        expect([toHex(derived), HdKey.fromSeed(derived).toXprv()]).toEqual([seed, root]);
      }
    });
  });
});

describe('beside @scure/bip39', () => {
  it('has the same English list', () => expect(checkWordlist().written).toEqual(english));

  it('writes and reads every length', () => {
    const entropies = fc.constantFrom(16, 20, 24, 28, 32).chain((n) => fc.uint8Array({ minLength: n, maxLength: n }));
    const property = fc.property(entropies, (entropy) => {
      const phrase = scure.entropyToMnemonic(entropy, english);
      expect([entropyToMnemonic(entropy), mnemonicToEntropy(phrase)]).toEqual([phrase, entropy]);
    });
    fc.assert(property);
  });

  it('makes new phrases of the length asked for', () => {
    for (const words of [undefined, 12, 15, 18, 21, 24]) {
      const phrase = generateMnemonic({ words });
      expect([phrase.split(' ').length, scure.validateMnemonic(phrase, english)]).toEqual([words ?? 12, true]);
      expect(generateMnemonic({ words })).not.toBe(phrase);
    }
  });

  it('takes a passphrase in NFKD, with its case and spaces, or none', async () => {
    const phrase = generateMnemonic({ wordlist: spanish });
    for (const passphrase of [undefined, ' Caf\u00e9  \ufb01 ']) {
      const seed = await mnemonicToSeed(phrase.normalize('NFC').toUpperCase(), passphrase, { wordlist: spanish });
      expect(seed).toEqual(scure.mnemonicToSeedSync(phrase, passphrase));
    }
  });

  it('refuses the same phrases when a word is swapped for another', () => {
    const property = fc.property(fc.nat(11), fc.constantFrom(...english), (position, word) => {
      const phrase = PHRASE.split(' ').with(position, word).join(' ');
      const expected = scure.validateMnemonic(phrase, english) ? undefined : 'INVALID_FORMAT';
      expect(errorCode(() => mnemonicToEntropy(phrase))).toBe(expected);
    });
    fc.assert(property, { numRuns: 200 });
  });
});

describe('mistakes', () => {
  it('names the position of a wrong word, and never the word', async () => {
    const slipped = PHRASE.replace('sausage', 'sausge');
    expect(messageOf(() => mnemonicToEntropy(slipped))).toBe(
      'word 6 of the phrase is not in the English list; check the spelling',
    );
    expect(messageOf(() => mnemonicToEntropy(slipped.replace('year', 'constructor')))).toMatch(/^words 4, 6 of/);
    expect(messageOf(() => mnemonicToEntropy(`${PHRASE} zoo`))).toContain('received 13');
    expect(messageOf(() => mnemonicToEntropy(generateMnemonic({ wordlist: spanish })))).toContain('{ wordlist }');
    expect(await rejectionCode(mnemonicToSeed(slipped))).toBe('INVALID_FORMAT');
  });

  it('throws only INVALID_FORMAT for damaged text', () => {
    const property = fc.property(
      fc.nat(PHRASE.length),
      fc.nat(3),
      fc.string({ unit: 'binary' }),
      (at, dropped, added) => {
        const damaged = PHRASE.slice(0, at) + added + PHRASE.slice(at + dropped);
        expect([undefined, 'INVALID_FORMAT']).toContain(errorCode(() => mnemonicToEntropy(damaged)));
      },
    );
    fc.assert(property);
  });

  it('refuses arguments that it would drop or misread', async () => {
    const calls = [
      () => generateMnemonic(256),
      () => generateMnemonic(english, 256),
      () => generateMnemonic({ strength: 256 }),
      () => generateMnemonic({ words: 13 }),
      () => generateMnemonic({ language: 'spanish' }),
      () => generateMnemonic({ wordlist: english.with(1, english[0]) }),
      () => generateMnemonic({ wordlist: english.map((word) => `${word}\r`) }),
      () => entropyToMnemonic(new Uint8Array(17)),
      () => mnemonicToEntropy(PHRASE.split(' ')),
    ];
    for (const call of calls) expect(errorCode(call), String(call)).toBe('INVALID_ARGUMENT');
    for (const rest of [[{ passphrase: 'TREZOR' }], [undefined, { passphrase: 'TREZOR' }], [null]]) {
      expect(await rejectionCode(mnemonicToSeed(PHRASE, ...rest))).toBe('INVALID_ARGUMENT');
    }
  });
});

it('refuses a phrase of over 4,096 characters before it normalises it', async () => {
  const phrase = generateMnemonic();
  expect(mnemonicToEntropy(phrase.padEnd(4096))).toEqual(mnemonicToEntropy(phrase));
  expect(errorCode(() => mnemonicToEntropy(phrase.padEnd(4097)))).toBe('LIMIT_EXCEEDED');
  await expect(mnemonicToSeed('\u0301\u0316'.repeat(500_000))).rejects.toThrow(/at most 4096 characters/);
});

it('refuses a passphrase with a lone surrogate, since every such one would give the same wallet', async () => {
  await expect(mnemonicToSeed(`${'abandon '.repeat(11)}about`, '\ud800')).rejects.toThrow('lone surrogate');
});
