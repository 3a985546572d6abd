import { base64crypt } from '@x/encoding';
import { sha256, sha512 } from '@x/sph-sha2';
import { wipe, type Bytes, type Hash } from '@x/types';
import type { Task } from '@x/types/engine';
import { layOutMessages, type RoundMessage } from './messages.js';
import { chooseRoundLoop } from './rounds.js';
import type { Setting } from './setting.js';

// The steps are numbered as in Ulrich Drepper's "Unix crypt using SHA-256 and SHA-512".

/** About a millisecond of hashing. */
const BYTES_PER_TURN = 256 * 1024;

function repeatTo(length: number, digest: Uint8Array): Bytes {
  const repeated = new Uint8Array(length).map((_, i) => digest[i % digest.length]);
  wipe(digest);
  return repeated;
}

/** Steps 1 to 12. */
function firstDigest(hash: Hash, password: Uint8Array, salt: Uint8Array): Bytes {
  const hasher = hash.create();
  const alternate = hasher.update(password).update(salt).update(password).digest();
  const stretched = repeatTo(password.length, alternate.slice());
  hasher.update(password).update(salt).update(stretched);
  for (let bits = password.length; bits > 0; bits >>= 1) hasher.update(bits & 1 ? alternate : password);
  wipe(alternate, stretched);
  return hasher.digest();
}

/** Steps 13 to 16 and 17 to 20: what stands in for the password or the salt in the rounds. */
function* standIn(hash: Hash, bytes: Uint8Array, copies: number): Task<Bytes> {
  const hasher = hash.create();
  const copiesPerTurn = Math.ceil(BYTES_PER_TURN / bytes.length);
  for (let copy = 1; copy <= copies; copy++) {
    hasher.update(bytes);
    if (copy % copiesPerTurn === 0) yield 0;
  }
  return repeatTo(bytes.length, hasher.digest());
}

/** Step 22: each group takes a byte from each third of the digest, and the thirds take turns to come first. */
function encodeDigest(digest: Uint8Array): string {
  const third = Math.floor(digest.length / 3);
  const turn = digest.length === 32 ? 2 : 1;
  const shuffled = digest.map((byte, i) => {
    const group = Math.floor(i / 3);
    return group < third ? digest[group + third * ((group * turn + 2 - (i % 3)) % 3)] : byte;
  });
  return base64crypt.encode(shuffled);
}

/** Returns the digest as text, and yields the fraction done. */
export function* digestTask(password: Uint8Array, { scheme, rounds, salt }: Setting): Task<string> {
  const hash = scheme === '5' ? sha256 : sha512;
  const digest = firstDigest(hash, password, salt);
  let messages: RoundMessage[] = [];
  try {
    const saltStandIn = yield* standIn(hash, salt, 16 + digest[0]);
    const passwordStandIn = yield* standIn(hash, password, password.length);
    messages = layOutMessages(digest.length, passwordStandIn, saltStandIn);
    wipe(passwordStandIn, saltStandIn);
    const runRounds = chooseRoundLoop(hash, messages);
    const roundsPerTurn = Math.ceil(BYTES_PER_TURN / (2 * password.length + hash.blockSize));
    for (let start = 0; start < rounds; start += roundsPerTurn) {
      const end = Math.min(start + roundsPerTurn, rounds);
      runRounds(messages, digest, start, end);
      yield end / rounds;
    }
    return encodeDigest(digest);
  } finally {
    wipe(digest, ...messages.map(({ bytes }) => bytes));
  }
}
