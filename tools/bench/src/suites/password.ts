import assert from 'node:assert/strict';
import { scrypt as scryptWithCallback } from 'node:crypto';
import { hashRaw } from '@node-rs/argon2';
import { argon2id, bcrypt, hashPassword, scrypt, verifyPassword } from '@x/password';
import { randomBytes } from '@x/types';
import * as hashWasm from 'hash-wasm';
import sodium from 'libsodium-wrappers-sumo';
import { MiB, type Comparison, type Contenders } from '../comparison.js';

type Derivation = () => Uint8Array | Promise<Uint8Array>;

const password = 'correct horse battery staple';
const salt = randomBytes(16);

async function agreeing(ours: Derivation, name: string, peer: Derivation): Promise<Contenders> {
  assert(Buffer.from(await ours()).equals(await peer()), `${name} gives another key`);
  return { ours, peers: { [name]: peer } };
}

function argon2Row(name: string, peer: Derivation, target?: number): Comparison {
  const ours: Derivation = () => argon2id(password, salt, { memory: 65_536, iterations: 3, parallelism: 1 });
  return {
    work: '`wasm` Argon2id, 64 MiB, 3 passes, 1 lane',
    target,
    engines: ['wasm'],
    slow: true,
    prepare: () => sodium.ready.then(() => agreeing(ours, name, peer)),
  };
}

const ourScrypt: Derivation = () => scrypt(password, salt, { logN: 17, r: 8, p: 1 });

function nodeScrypt(): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const cost = { N: 2 ** 17, r: 8, p: 1, maxmem: 256 * MiB };
    scryptWithCallback(password, salt, 32, cost, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

/** The longest wait, in seconds, between the ticks of a 10 ms timer while `work` runs. */
async function longestStall(work: () => Promise<unknown>): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 10);
  await work().finally(() => clearInterval(timer));
  tick();
  return longest / 1000;
}

const HASH_WASM_ARGON2 = { password, salt, memorySize: 65_536, iterations: 3, hashLength: 32 };

export const comparisons: Comparison[] = [
  argon2Row('hash-wasm', () => hashWasm.argon2id({ ...HASH_WASM_ARGON2, parallelism: 1, outputType: 'binary' }), 1.5),
  argon2Row('libsodium-wrappers-sumo, which keeps its memory', () =>
    sodium.crypto_pwhash(32, password, salt, 3, 64 * MiB, sodium.crypto_pwhash_ALG_ARGON2ID13),
  ),
  argon2Row('@node-rs/argon2, a native add-on', () =>
    hashRaw(password, { salt, memoryCost: 65_536, timeCost: 3, parallelism: 1 }),
  ),
  {
    work: 'the longest stall of a 10 ms timer during `hashPassword` on `wasm`',
    isDelay: true,
    target: 1,
    engines: ['wasm'],
    slow: true,
    prepare: () => ({
      ours: { time: async (count) => count * (await longestStall(() => hashPassword(password))) },
      peers: { 'a stall of 50 ms': { time: (count) => count * 0.05 } },
    }),
  },
  {
    work: '`wasm` bcrypt, cost 10',
    target: 1,
    engines: ['wasm'],
    async prepare() {
      const peer = (): Promise<string> => hashWasm.bcrypt({ password, salt, costFactor: 10 });
      assert(await verifyPassword(password, await peer()));
      return { ours: () => bcrypt(password, { cost: 10 }), peers: { 'hash-wasm': peer } };
    },
  },
  {
    work: '`wasm` scrypt, N = 2¹⁷',
    target: 1.1,
    engines: ['wasm'],
    slow: true,
    prepare() {
      const cost = { costFactor: 2 ** 17, blockSize: 8, parallelism: 1, hashLength: 32 };
      return agreeing(ourScrypt, 'hash-wasm', () => hashWasm.scrypt({ password, salt, ...cost, outputType: 'binary' }));
    },
  },
  { work: 'scrypt, N = 2¹⁷', target: 0.9, slow: true, prepare: () => agreeing(ourScrypt, 'node:crypto', nodeScrypt) },
];
