// What docs/benchmarks.md shows: today's ratios, by job. Targets belong to a run's own output.
import { formatRatio, formatSpeed, type MeasuredRow } from './report.js';

/** Every suite belongs to one job. */
const JOBS: Record<string, string[]> = {
  Hashing: ['cli-hash', 'sph-sha2', 'sha3', 'blake', 'shalg-hash'],
  Encrypting: ['cli', 'memcrypt', 'chromium', 'cipher-modes'],
  'Signing and agreeing on keys': ['curve25519', 'shalg-ecdsa', 'workerd', 'ml-kem'],
  Passwords: ['password', 'shalg-auth'],
  'Encodings and streams': ['encoding', 'filters', 'bytequeue'],
  "libshare's and Crypto++'s algorithms": ['shkey', 'memcrypt-libshare', 'pubkey'],
};

/** The rows of the chart: one or two for each everyday job. */
const HEADLINES = [
  'xcrypto hash, 1 GiB',
  'wasm SHA-256, 1 MiB',
  'wasm BLAKE3, 1 MiB',
  'HMAC-SHA-256, 32 bytes',
  'xcrypto encrypt -r, 1 GiB to a file',
  'xcrypto decrypt -i, 1 GiB',
  "age's encryptStream in Chromium, 32 MiB",
  'wasm AES-256-GCM, 1 MiB',
  'wasm Ed25519, signing key reused: sign',
  'P-256, key reused: sign',
  'secp256k1 from key bytes: sign',
  'wasm ML-KEM-768 encapsulation, from key bytes',
  '`wasm` Argon2id, 64 MiB, 3 passes, 1 lane',
];

export type Results = Record<string, MeasuredRow[]>;

export function headlineRows(results: Results): MeasuredRow[] {
  const rows = Object.values(results).flat();
  return HEADLINES.map((work) => {
    const row = rows.find((candidate) => candidate.work === work);
    if (!row) throw new Error(`the chart needs the row "${work}"`);
    return row;
  });
}

/** A delay is compared with its target, and has no peer. */
function formatRow(row: MeasuredRow): string {
  const comparison = row.isDelay ? '| |' : `${row.peer} | ${formatRatio(row.ratio)} |`;
  return `| ${row.work} | ${formatSpeed(row.ours, row)} | ${comparison}`;
}

/** The machine, and a table for each job, in Markdown. */
export function formatResults(results: Results): string {
  const strays = Object.keys(results).filter((suite) => !Object.values(JOBS).flat().includes(suite));
  if (strays.length > 0) throw new Error(`no job lists the suite ${strays.join(' or ')}`);
  const machines = new Set(Object.values(results).flatMap((rows) => rows.map(({ machine }) => machine)));
  if (machines.size > 1) throw new Error(`the suites ran on different machines: ${[...machines].join('; ')}`);
  const tables = Object.entries(JOBS).map(([job, suites]) => {
    const lines = suites.flatMap((suite) => results[suite]).map(formatRow);
    return [`### ${job}`, '', '| work | x-crypto | beside | ratio |', '| --- | --: | --- | --: |', ...lines].join('\n');
  });
  return [`${[...machines][0]}.`, ...tables].join('\n\n');
}
