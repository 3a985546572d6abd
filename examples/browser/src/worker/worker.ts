import * as age from '@x/age';
import { blake2b, blake3 } from '@x/blake';
import { hex } from '@x/encoding';
import { hashFilter, pump } from '@x/filters';
import * as memcrypt from '@x/memcrypt';
import { sha3_256 } from '@x/sha3';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha256, sha384, sha512 } from '@x/sph-sha2';
import { CryptoError, type ByteStreamPair, type Hash } from '@x/types';
import type { Algorithm, Job, Result } from '../messages.js';
import { decrypt } from './decrypt.js';
import { explain, Refusal, sentence } from './refusals.js';
import { convert, read, WITH_PROGRESS } from './streams.js';

const HASHES: Record<Algorithm, Hash> = {
  'SHA-256': sha256,
  'SHA-512': sha512,
  'SHA-384': sha384,
  'SHA3-256': sha3_256,
  BLAKE3: blake3,
  BLAKE2b: blake2b,
  'SHA-1': sha1,
  MD5: md5,
};

function encryptorFor(recipients: string): ByteStreamPair {
  try {
    return age.encryptStream({ recipients });
  } catch (error) {
    if (!(error instanceof CryptoError)) throw error;
    const message = error.message
      .replace(/an identity, which is secret,/, 'a secret key')
      .replace(
        /the key must be .*; received (.*)/,
        'this is $1, which the page cannot use. Ask for an ssh-ed25519 or age1 key',
      )
      .replace(/recipient/g, 'public key');
    throw new Refusal(sentence(message), 'recipients');
  }
}

async function work(job: Job): Promise<Result> {
  switch (job.action) {
    case 'hash':
      return { kind: 'digest', digest: hex.encode(await pump(read(job.file), [hashFilter(HASHES[job.algorithm])])) };
    case 'encrypt': {
      const encryptor =
        'recipients' in job
          ? encryptorFor(job.recipients)
          : memcrypt.encryptStream({ password: job.passphrase, ...WITH_PROGRESS });
      return { kind: 'file', blob: await convert(job.file, encryptor) };
    }
    case 'decrypt':
      return { kind: 'file', blob: await decrypt(job.file, job.passphrase, job.keys) };
    case 'identity': {
      const identity = age.generateIdentity({ postQuantum: job.postQuantum });
      return { kind: 'identity', identity, recipient: age.toRecipient(identity) };
    }
  }
}

onmessage = ({ data }: MessageEvent<Job>) =>
  void work(data)
    .catch(explain)
    .then((result) => postMessage(result));
