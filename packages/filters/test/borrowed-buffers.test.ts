import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { Filter, pump, run, signFilter, verifySignatureFilter } from '@x/filters';
import { patternBytes } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { join } from './helpers.js';

const DATA = patternBytes(500);
const NOTHING = new Uint8Array(0);

/** Yields `data` through one buffer, as `fileSource` does through two. */
function* lent(data) {
  const buffer = new Uint8Array(100);
  for (let offset = 0; offset < data.length; offset += buffer.length) {
    const piece = data.subarray(offset, offset + buffer.length);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

/** Keeps its chunks, and has a method `name` that gives them, joined, to `use`. */
function keeper(name, use) {
  const chunks = [];
  return {
    update(chunk) {
      chunks.push(chunk);
      return NOTHING;
    },
    [name]: (argument) => use(join(chunks), argument),
  };
}

describe("a user's stage", () => {
  it('may be a transform that keeps its input', async () => {
    expect(await pump(lent(DATA), [keeper('final', (all) => all)])).toEqual(DATA);
  });

  it('may be a transform that reuses its output', async () => {
    const output = new Uint8Array(100);
    const update = (chunk) => {
      output.set(chunk);
      return output;
    };
    expect(await pump(lent(DATA), [{ update, final: () => NOTHING }])).toEqual(DATA);
  });

  it('may be a filter that keeps its input', async () => {
    class Keep extends Filter {
      chunks = [];
      process = (chunk) => this.chunks.push(chunk);
      finish = () => this.emit(join(this.chunks));
    }
    expect(await pump(lent(DATA), [new Keep()])).toEqual(DATA);
  });

  it("may work in place without changing the caller's data", () => {
    const data = Buffer.from('abc');
    expect(run(data, { update: (chunk) => chunk.fill(1), final: () => NOTHING })).toEqual(Uint8Array.of(1, 1, 1));
    expect(data.toString()).toBe('abc');
  });

  it('is spared the copy if it says that it only borrows', () => {
    class Borrow extends Filter {
      get borrowsInput() {
        return true;
      }

      process = (chunk) => (this.seen = chunk.buffer);
    }
    expect(new Borrow().put(DATA).seen).toBe(DATA.buffer);
  });
});

it('an Ed25519 key, which keeps the pieces of its message, signs and verifies lent chunks', async () => {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const signing = { createSigner: () => keeper('sign', (all) => sign(null, all, privateKey)) };
  const verifying = { createVerifier: () => keeper('verify', (all, tag) => verify(null, all, publicKey, tag)) };
  const signed = join([DATA, sign(null, DATA, privateKey)]);
  expect(await pump(lent(DATA), [signFilter(signing, { putMessage: true })])).toEqual(signed);
  expect(await pump(lent(signed), [verifySignatureFilter(verifying, { tagLength: 64 })])).toEqual(DATA);
});
