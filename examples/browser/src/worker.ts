import { aes } from '@x/cipher-modes';
import { decodeText, hex } from '@x/encoding';
import { pemDecoder } from '@x/encoding/pem';
import { hashFilter, pump, type PumpOptions, type Stage } from '@x/filters';
import { PASSWORD_HEADER_SIZE, passwordDecryptor, passwordEncryptor } from '@x/memcrypt';
import { sha256, sha384, sha512 } from '@x/sph-sha2';
import { CryptoError, type CryptoErrorCode } from '@x/types';
import { BlobSink } from './blob-sink.js';
import type { Job, Report } from './messages.js';

const ARMOR_LABEL = 'XCRYPTO MESSAGE';
const ARMOR_SEARCH_SIZE = 4096;
const REPORT_MILLISECONDS = 50;

const EXPLANATIONS: Partial<Record<CryptoErrorCode, string>> = {
  WRONG_KEY: 'Wrong passphrase.',
  AUTHENTICATION_FAILED: 'This file is damaged: it has been altered or cut short.',
  INVALID_FORMAT: 'This is not a whole file that x-crypto encrypted with a passphrase.',
};

const report = (message: Report): void => postMessage(message);

function progressThrough(source: Blob): PumpOptions {
  let reportedAt = -Infinity;
  return {
    onProgress(bytes) {
      if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
      reportedAt = performance.now();
      report({ kind: 'progress', share: bytes / source.size });
    },
  };
}

/** The result is handed over only once the stage has ended well, so a damaged file yields no plaintext. */
async function convert(source: Blob, stage: Stage): Promise<Blob> {
  const sink = new BlobSink();
  await pump(source, [stage], sink, progressThrough(source));
  return sink.toBlob();
}

async function hash({ file, algorithm }: Job): Promise<Report> {
  const hasher = ([sha384, sha512].find((choice) => choice.algorithm === algorithm) ?? sha256).create();
  report({ kind: 'engine', algorithm, engine: hasher.provider });
  const digest = await pump(file, [hashFilter(hasher)], undefined, progressThrough(file));
  return { kind: 'digest', digest: hex.encode(digest) };
}

async function withoutArmor(file: Blob): Promise<Blob> {
  const head = decodeText(await file.slice(0, ARMOR_SEARCH_SIZE).arrayBuffer(), { replaceInvalid: true });
  return head.includes(`-----BEGIN ${ARMOR_LABEL}-----`) ? convert(file, pemDecoder(ARMOR_LABEL)) : file;
}

async function decrypt({ file, passphrase }: Job): Promise<Blob> {
  const message = await withoutArmor(file);
  const header = await message.slice(0, PASSWORD_HEADER_SIZE).arrayBuffer();
  return convert(message.slice(PASSWORD_HEADER_SIZE), await passwordDecryptor(passphrase, header));
}

async function encrypt({ file, passphrase }: Job): Promise<Blob> {
  return convert(file, await passwordEncryptor(passphrase));
}

async function work(job: Job): Promise<Report> {
  if (job.action === 'hash') return hash(job);
  report({ kind: 'engine', algorithm: 'AES-256-GCM', engine: aes(new Uint8Array(32)).provider });
  return { kind: 'file', blob: await (job.action === 'encrypt' ? encrypt(job) : decrypt(job)) };
}

function explain(error: Error): Report {
  return { kind: 'failure', message: (error instanceof CryptoError && EXPLANATIONS[error.code]) || error.message };
}

onmessage = ({ data }: MessageEvent<Job>) => void work(data).catch(explain).then(report);
