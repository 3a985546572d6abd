import { runInNewContext } from 'node:vm';
import type { Bytes, BytesLike, ByteTransform } from '@x/types';
import fc from 'fast-check';

export function fromHex(hex: string): Bytes {
  if (!/^([0-9a-f]{2})*$/i.test(hex)) throw new Error(`not hex: ${hex}`);
  return new Uint8Array(Buffer.from(hex, 'hex'));
}

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

/** Byte i is i mod 251, a period that no block size shares. */
export function patternBytes(length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = i % 251;
  return bytes;
}

/** The same bytes, of even length, in each container that users bring. */
export function byteContainers(bytes: Uint8Array): [name: string, container: BytesLike][] {
  const padded = Uint8Array.from([0xaa, 0xaa, ...bytes, 0xaa, 0xaa]);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const foreign = runInNewContext('Uint8Array.from(values)', { values: [...bytes] }) as Uint8Array;
  return [
    ['an unaligned subarray', Uint8Array.from([0xaa, ...bytes]).subarray(1)],
    ['a DataView', new DataView(padded.buffer, 2, bytes.length)],
    ['a Uint16Array', new Uint16Array(padded.buffer, 2, bytes.length / 2)],
    ['a pooled Buffer', Buffer.from([...bytes])],
    ['an ArrayBuffer', Uint8Array.from(bytes).buffer],
    ['shared memory', shared],
    ['an array from another realm', foreign],
    ['a buffer from another realm', foreign.buffer],
  ];
}

/** Values that must be refused as data, and never read as nothing. */
export const NOT_BYTES: readonly unknown[] = [
  5,
  null,
  undefined,
  [1, 2],
  {},
  { length: 2 },
  Promise.resolve('abc'),
  true,
];

/** Cut points for `splitAt`. */
export const arbitraryCuts: fc.Arbitrary<number[]> = fc.array(fc.nat(), { maxLength: 8 });

/** Splits `bytes` at each of `cuts`, taken modulo its length plus one. Pieces may be empty. */
export function splitAt(bytes: Uint8Array, cuts: number[]): Uint8Array[] {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return ends.map((end, i) => bytes.subarray(ends[i - 1] ?? 0, end));
}

/** Feeds `pieces` through `transform`, overwriting each after its call, as a caller who reuses a buffer would. */
export function feed(transform: ByteTransform, pieces: Uint8Array[]): Bytes {
  const outputs = pieces.map((piece) => {
    const scratch = Buffer.from(piece);
    const output = transform.update(scratch);
    scratch.fill(0xee);
    return output;
  });
  return new Uint8Array(Buffer.concat([...outputs, transform.final()]));
}

/** Copies of `bytes` with a few bytes changed, dropped or added, and perhaps cut short. */
export function arbitraryDamage(bytes: Uint8Array): fc.Arbitrary<Bytes> {
  const edit = fc.tuple(fc.nat(bytes.length), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 }));
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.option(fc.nat(bytes.length), { freq: 2 }))
    .map(([edits, cut]) => {
      const damaged = [...bytes];
      for (const [position, dropped, added] of edits) damaged.splice(position, dropped, ...added);
      return Uint8Array.from(damaged.slice(0, cut ?? undefined));
    });
}
