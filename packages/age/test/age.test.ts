import {
  decrypt,
  decryptor,
  decryptStream,
  encrypt,
  encryptor,
  encryptStream,
  generateIdentity,
  toRecipient,
} from '@x/age';
import {
  arbitraryCuts,
  arbitraryDamage,
  describeEachEngine,
  errorCode,
  feed,
  itKeepsTheTransformContract,
  patternBytes,
  rejectionCode,
  splitAt,
} from '@x-tools/testkit';
import * as peer from 'age-encryption';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const identity = generateIdentity();
const hybrid = generateIdentity({ postQuantum: true });
const recipients = [toRecipient(identity)];
const identities = [identity];
const plaintext = patternBytes(3 * 65_536 + 1);
const LENGTHS = [0, 1, 65_535, 65_536, 65_537, 131_072, plaintext.length];
const same = (a, b) => Buffer.compare(a, b) === 0;

async function collect(pieces, pair) {
  const received = [];
  for await (const chunk of ReadableStream.from(pieces).pipeThrough(pair)) received.push(chunk);
  return Buffer.concat(received);
}

describeEachEngine('with age-encryption', () => {
  it.each([
    ['X25519', identity],
    ['post-quantum', hybrid],
  ])('files for an %s key go both ways', async (_, secret) => {
    const recipient = await peer.identityToRecipient(secret);
    expect(toRecipient(secret)).toBe(recipient);
    const [encrypter, decrypter] = [new peer.Encrypter(), new peer.Decrypter()];
    encrypter.addRecipient(recipient);
    decrypter.addIdentity(secret);
    const other = toRecipient(generateIdentity({ postQuantum: secret === hybrid }));
    for (const text of LENGTHS.map((length) => plaintext.subarray(0, length))) {
      const armor = text.length % 2 === 0;
      const ours = await encrypt(text, { recipients: [other, recipient], armor });
      expect(same(await decrypter.decrypt(armor ? peer.armor.decode(Buffer.from(ours).toString()) : ours), text)).toBe(
        true,
      );
      const theirs = await encrypter.encrypt(text);
      expect(
        same(await decrypt(armor ? peer.armor.encode(theirs) : theirs, { identities: [hybrid, identity] }), text),
      ).toBe(true);
    }
  });

  it('files under a passphrase go both ways, as it was typed', async () => {
    const passphrase = 'cafe\u0301';
    const [encrypter, decrypter] = [new peer.Encrypter(), new peer.Decrypter()];
    encrypter.setPassphrase(passphrase);
    encrypter.setScryptWorkFactor(6);
    decrypter.addPassphrase(passphrase);
    expect(await decrypter.decrypt(await encrypt('text', { passphrase, logN: 6 }), 'text')).toBe('text');
    const theirs = await encrypter.encrypt('text');
    expect(Buffer.from(await decrypt(theirs, { passphrase })).toString()).toBe('text');
    expect(await rejectionCode(decrypt(theirs, { passphrase: passphrase.normalize() }))).toBe('WRONG_KEY');
    expect(await rejectionCode(decrypt(theirs, { passphrase, maxMemory: 65_535 }))).toBe('LIMIT_EXCEEDED');
    await expect(decrypt(theirs, { identities })).rejects.toThrow(/encrypted with a passphrase/);
  });
});

it('streams and transforms agree with the whole calls, for any length and split', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...LENGTHS), arbitraryCuts, fc.boolean(), async (length, cuts, armor) => {
      const text = plaintext.subarray(0, length);
      const streamed = await collect(splitAt(text, cuts), encryptStream({ recipients, armor }));
      expect(same(feed(decryptor({ identities }), splitAt(streamed, cuts)), text)).toBe(true);
      const fed = feed(encryptor({ recipients, armor }), splitAt(text, cuts));
      expect(same(await collect(splitAt(fed, [...cuts, 7, 100]), decryptStream({ identities })), text)).toBe(true);
      expect(same(await decrypt(fed, { identities }), text)).toBe(true);
    }),
    { numRuns: 30 },
  );
});

describe.each([false, true])('a decryptor, with armor %s', (armor) => {
  const text = plaintext.subarray(0, 100);
  const file = feed(encryptor({ recipients, armor }), [text]);

  itKeepsTheTransformContract(() => decryptor({ identities }), file, text);

  it('throws only CryptoError on damage, and never gives other plaintext', () => {
    fc.assert(
      fc.property(arbitraryDamage(file), arbitraryCuts, (damaged, cuts) => {
        let opened = text;
        const code = errorCode(() => (opened = feed(decryptor({ identities }), splitAt(damaged, cuts))));
        expect(opened).toEqual(text);
        if (!armor) expect(code === undefined).toBe(same(damaged, file));
      }),
      { numRuns: 400 },
    );
  });
});

describe('a header', () => {
  const file = Buffer.from(feed(encryptor({ recipients }), []));
  const withStanzas = (stanzas) => Buffer.concat([file.subarray(0, 22), Buffer.from(stanzas), file.subarray(22)]);

  it('is authenticated', async () => {
    expect(await rejectionCode(decrypt(withStanzas('-> other\n\n'), { identities }))).toBe('AUTHENTICATION_FAILED');
  });

  it('has at most 1,024 recipients and 2 MiB', async () => {
    const codeOf = (stanzas) => rejectionCode(decrypt(withStanzas(stanzas), { identities }));
    expect(await codeOf('-> other\n\n'.repeat(1023))).toBe('AUTHENTICATION_FAILED');
    expect(await codeOf('-> other\n\n'.repeat(1024))).toBe('LIMIT_EXCEEDED');
    expect(await codeOf(`-> ${'a'.repeat(2 ** 21)}`)).toBe('LIMIT_EXCEEDED');
  });

  it('says when its line ends were changed', async () => {
    await expect(
      decrypt(Buffer.from(file.toString('latin1').replaceAll('\n', '\r\n'), 'latin1'), { identities }),
    ).rejects.toThrow(/line ends/);
  });
});

describe('a whole call', () => {
  it('copies its input and passphrase at once, and reports progress up to 1', async () => {
    const [text, passphrase, fractions] = [patternBytes(1_000_000), Buffer.from('p'), []];
    const encrypting = encrypt(text, { passphrase, logN: 10, onProgress: (fraction) => fractions.push(fraction) });
    for (const bytes of [text, passphrase]) bytes.fill(0);
    expect(same(await decrypt(await encrypting, { passphrase: 'p' }), patternBytes(1_000_000))).toBe(true);
    expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  });

  it('stops for its signal', async () => {
    await expect(encrypt('', { recipients, signal: AbortSignal.abort('early') })).rejects.toBe('early');
    for (const secret of [{ recipients }, { passphrase: 'p' }]) {
      const controller = new AbortController();
      const options = { ...secret, signal: controller.signal, onProgress: () => controller.abort('late') };
      await expect(encrypt(new Uint8Array(1_000_000), options)).rejects.toBe('late');
    }
  });

  it('costs a passphrase 2^18 by default', async () => {
    expect(Buffer.from(await encrypt('', { passphrase: 'p' })).toString()).toMatch(/^-> scrypt \S{22} 18$/m);
  });
});

it.each([
  ['cannot share a file', () => encrypt('', { recipients: [...recipients, toRecipient(hybrid)] })],
  ['no file with both', () => encrypt('', { recipients, passphrase: 'p' })],
  ['at least one of recipients', () => encrypt('', { recipients: [] })],
  ['must not be empty', () => encrypt('', { passphrase: '' })],
  ['lone surrogate', () => encrypt('', { passphrase: '\ud800' })],
  ['write recipients', () => encrypt('', { recipient: recipients[0] })],
  ['write passphrase', () => encrypt('', { password: 'p' })],
  ['write identities', () => decrypt('', { identity })],
  ['bound to a context', () => encrypt('', { recipients, context: 'row 1' })],
  ['use encryptStream', () => encryptor({ passphrase: 'p' })],
  ['to protect an identity', () => generateIdentity({ passphrase: 'p' })],
])('refuses what it would drop, and says %s', async (advice, call) => {
  const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringContaining(advice) };
  await expect((async () => call())()).rejects.toMatchObject(refusal);
});
