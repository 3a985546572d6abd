import type { Comparison } from './comparison.js';
import type { Measurement } from './measure.js';

export type MeasuredRow = Pick<Comparison, 'work' | 'target' | 'bytes' | 'isDelay'> & Measurement & { machine: string };
export type Row = MeasuredRow | { work: string; missing: string };

function missesTarget({ ratio, target }: MeasuredRow): boolean {
  return target !== undefined && ratio < target;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function formatSpeed(seconds: number, { bytes, isDelay }: MeasuredRow): string {
  if (isDelay) return `${Math.round(1000 * seconds)} ms`;
  const [rate, unit] = bytes ? [bytes / seconds / 1e6, 'MB/s'] : [1 / seconds, 'op/s'];
  return `${rate.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
}

/** A row as the terminal shows it. */
export function formatLine(row: Row): string {
  if ('missing' in row) return `${row.work.padEnd(56)} ${row.missing}`;
  const { work, ratio, peer, ours, theirs, target } = row;
  const speeds = `${formatSpeed(ours, row)} against ${formatSpeed(theirs, row)}`;
  const verdict = target === undefined ? '' : ` target ${target}× ${missesTarget(row) ? 'MISSED' : 'met'}`;
  return `${work.padEnd(56)} ${formatRatio(ratio)} ${peer} (${speeds})${verdict}`;
}
