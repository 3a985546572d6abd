import { generateKeyPairSync } from 'node:crypto';
import { decodePem, encodePem, parsePem, pemDecoder, pemEncoder } from '@x/encoding/pem';
import {
  arbitraryCuts,
  arbitraryDamage,
  describeEachEngine,
  errorCode,
  feed,
  itKeepsTheTransformContract,
  NOT_BYTES,
  patternBytes,
  splitAt,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { savedForms } from './saved-text.js';

const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-384' });
const KEY = 'EC PRIVATE KEY';
const pem = privateKey.export({ type: 'sec1', format: 'pem' }) as string;
const der = new Uint8Array(privateKey.export({ type: 'sec1', format: 'der' }));
const PARAMETERS = '-----BEGIN EC PARAMETERS-----\nBgUrgQQAIg==\n-----END EC PARAMETERS-----\n';

const EDITED = {
  plain: pem,
  CRLF: pem.replaceAll('\n', '\r\n'),
  CR: pem.replaceAll('\n', '\r'),
  indented: pem.replace(/^/gm, ' \t  '),
  'no last newline': pem.trim(),
  'text before': `Clé: ------ mine -----BEGIN\n-${pem}`,
  'parameters before': PARAMETERS + pem,
  'on one line': pem.replaceAll('\n', ' '),
};
const ESCAPED = {
  'literal \\n': pem.replaceAll('\n', '\\n'),
  'literal \\r\\n': pem.replaceAll('\n', '\\r\\n'),
  'escaped twice, in quotes': JSON.stringify(JSON.stringify(pem)),
  'text after': `${pem}and so on`,
};

describe('whole blocks', () => {
  it('are written as OpenSSL writes them', () => {
    expect(encodePem(KEY, der)).toBe(pem);
    expect(encodePem('A', new Uint8Array(0))).toBe('-----BEGIN A-----\n-----END A-----\n');
    expect(encodePem('A', new Uint8Array(48))).toBe(`-----BEGIN A-----\n${'A'.repeat(64)}\n-----END A-----\n`);
  });

  it.each(Object.entries({ ...EDITED, ...ESCAPED }))('are read: %s', (_, text) => {
    for (const source of [text, `\ufeff${text}`, ...savedForms(text).map(([, bytes]) => bytes)]) {
      expect(decodePem(KEY, source)).toEqual(der);
      expect(parsePem(source).at(-1)).toEqual({ label: KEY, headers: {}, bytes: der });
    }
  });

  it('are listed in order', () => {
    expect(parsePem(PARAMETERS + pem).map(({ label }) => label)).toEqual(['EC PARAMETERS', KEY]);
    expect(parsePem('no block')).toEqual([]);
    expect(parsePem(Buffer.from(`café\n${pem}`, 'latin1'))).toHaveLength(1);
    expect(() => decodePem('PUBLIC KEY', pem)).toThrow(`it has "-----BEGIN ${KEY}-----"`);
  });

  it('report headers, by which an encrypted key is known', () => {
    const locked = privateKey.export({ type: 'sec1', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'x' }) as string;
    const edits = [
      locked,
      locked.replace(/\n/g, '\r\n  '),
      locked.replaceAll('\n', '\\n'),
      locked.replace('\n\n', '\n'),
    ];
    for (const text of [...edits, locked.replace('CBC,', 'CBC,\n ')]) {
      const [{ headers, bytes }] = parsePem(text);
      expect(headers).toEqual({ 'Proc-Type': '4,ENCRYPTED', 'DEK-Info': /AES.*/.exec(locked)?.[0] });
      expect(bytes).toHaveLength(176);
      expect(errorCode(() => decodePem(KEY, text))).toBe('UNSUPPORTED');
    }
  });

  it('give the position of a stray character in the whole text', () => {
    for (const text of [pem, ESCAPED['literal \\r\\n'], PARAMETERS + pem]) {
      const position = text.length - 60;
      expect(() => parsePem(`${text.slice(0, position)}!${text.slice(position)}`)).toThrow(`position ${position} `);
    }
  });

  it('need their own END line', () => {
    for (let cut = 1; cut < pem.length - 1; cut++) {
      expect(errorCode(() => decodePem(KEY, pem.slice(0, cut)))).toBe('INVALID_FORMAT');
    }
    expect(errorCode(() => parsePem(pem.replace('END EC', 'END RSA')))).toBe('INVALID_FORMAT');
    expect(errorCode(() => parsePem(pem.slice(0, 100) + pem))).toBe('INVALID_FORMAT');
  });

  it('survive a megabyte of any one thing', () => {
    for (const filler of ['-', '\\', ' ', '\n', 'a', 'a:\n', '-----BEGIN ', '-----BEGIN A-----']) {
      const text = `-----BEGIN A-----${filler.repeat(2 ** 20 / filler.length)}!-----END A-----`;
      expect(errorCode(() => parsePem(text))).toBe('INVALID_FORMAT');
    }
  });

  it('refuse bad labels and types', () => {
    for (const label of ['', 'A\nB', 'A--B', ' A', 'A-', 'É', 'A'.repeat(65), 5 as never]) {
      for (const call of [() => encodePem(label, der), () => decodePem(label, pem), () => pemDecoder(label)]) {
        expect(errorCode(call)).toBe('INVALID_ARGUMENT');
      }
    }
    for (const value of NOT_BYTES) expect(errorCode(() => parsePem(value as never))).toBe('INVALID_ARGUMENT');
  });
});

describeEachEngine('armor', () => {
  const LABEL = 'XCRYPTO MESSAGE';
  const message = patternBytes(2000);
  const lines = Buffer.from(message)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  const armor = `-----BEGIN ${LABEL}-----\n${lines}-----END ${LABEL}-----\n`;
  const read = (text: string) => feed(pemDecoder(LABEL), [Buffer.from(text)]);

  describe('encoder', () => itKeepsTheTransformContract(() => pemEncoder(LABEL), message, Buffer.from(armor)));
  describe('decoder', () => itKeepsTheTransformContract(() => pemDecoder(LABEL), Buffer.from(armor), message));

  it.each(Object.entries(EDITED))('is read however it was saved: %s', (_, text) => {
    for (const [name, bytes] of [...savedForms(text), ...savedForms('.\n'.repeat(600) + text)]) {
      const pieces = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, i) => bytes.subarray(7 * i, 7 * i + 7));
      expect(feed(pemDecoder(KEY), pieces), name).toEqual(der);
    }
  });

  it('holds back next to nothing', () => {
    expect(pemEncoder(LABEL).update(message).length).toBeGreaterThan(lines.length);
    expect(pemDecoder(LABEL).update(Buffer.from(armor.slice(0, -30))).length).toBeGreaterThan(1995);
  });

  it('is refused when cut anywhere', () => {
    for (let cut = 0; cut < armor.length - 1; cut += cut < 40 || cut > armor.length - 50 ? 1 : 13) {
      expect(
        errorCode(() => read(armor.slice(0, cut))),
        `${cut}`,
      ).toBe('INVALID_FORMAT');
    }
  });

  it('is refused with another label, a fault, or more after it', () => {
    expect(() => read(pem)).toThrow(`-----BEGIN ${LABEL}-----`);
    expect(() => read(armor.replace('END X', 'END Y'))).toThrow(`position ${armor.indexOf('-----END')} `);
    expect(() => read(`${armor.slice(0, 1500)}*${armor.slice(1500)}`)).toThrow('position 1500 ');
    expect(() => read(armor.replace('=', '=='))).toThrow('no padding belongs');
    expect(() => read(armor + armor)).toThrow(`position ${armor.length}`);
  });

  it('gives the bytes that decodePem does, or a CryptoError, when damaged', () => {
    fc.assert(
      fc.property(arbitraryDamage(Buffer.from(armor)), arbitraryCuts, (damaged, cuts) => {
        let streamed: Uint8Array | undefined;
        const code = errorCode(() => (streamed = feed(pemDecoder(LABEL), splitAt(damaged, cuts))));
        expect([undefined, 'INVALID_FORMAT']).toContain(errorCode(() => parsePem(damaged)));
        if (code) expect(code).toBe('INVALID_FORMAT');
        else expect(streamed).toEqual(decodePem(LABEL, damaged));
      }),
    );
  });
});
