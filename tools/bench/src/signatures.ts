// What the suites of signature schemes share.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { Comparison } from './comparison.js';

/** Verifying is not constant-time, so each contender goes round the same set of inputs. */
const INPUT_COUNT = 64;

function inTurn<T>(inputs: readonly T[], operation: (input: T) => unknown): () => unknown {
  let next = 0;
  return () => operation(inputs[next++ % inputs.length]);
}

interface Signed {
  message: Uint8Array;
  signature: Uint8Array;
}

function signedMessages(sign: (message: Uint8Array) => Uint8Array): Signed[] {
  return Array.from({ length: INPUT_COUNT }, () => {
    const message = new Uint8Array(randomBytes(32));
    return { message, signature: sign(message) };
  });
}

/** One library's way to sign and verify, under a key that it has been given. */
export interface Scheme {
  sign(message: Uint8Array): Uint8Array;
  verify(signed: Signed): boolean;
}

export interface Pairing {
  work: string;
  peer: string;
  targets?: { sign?: number; verify?: number };
  engines?: Comparison['engines'];
  schemes(): [ours: Scheme, theirs: Scheme] | Promise<[ours: Scheme, theirs: Scheme]>;
}

/** A row for signing and one for verifying. */
export function signAndVerify(pairing: Pairing): Comparison[] {
  const { work, peer, targets, engines } = pairing;
  return (['sign', 'verify'] as const).map((operation) => ({
    work: `${work}: ${operation}`,
    target: targets?.[operation],
    engines,
    async prepare() {
      const [ours, theirs] = await pairing.schemes();
      const inputs = signedMessages((message) => ours.sign(message));
      assert(inputs.every((input) => ours.verify(input) && theirs.verify(input)));
      const [{ message }] = inputs;
      assert(ours.verify({ message, signature: theirs.sign(message) }));
      const run = (scheme: Scheme): (() => unknown) =>
        inTurn(inputs, (input) => (operation === 'sign' ? scheme.sign(input.message) : scheme.verify(input)));
      return { ours: run(ours), peers: { [peer]: run(theirs) } };
    },
  }));
}
