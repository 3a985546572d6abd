import type { Comparison } from './comparison.js';
import type { Measurement } from './measure.js';

export type MeasuredRow = Pick<Comparison, 'work' | 'target' | 'bytes'> & Measurement & { machine: string };
export type Row = MeasuredRow | { work: string; missing: string };

function missesTarget({ ratio, target }: MeasuredRow): boolean {
  return target !== undefined && ratio < target;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function formatSpeed(seconds: number, bytes?: number): string {
  const [rate, unit] = bytes ? [bytes / seconds / 1e6, 'MB/s'] : [1 / seconds, 'op/s'];
  return `${rate.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
}

/** A row as the terminal shows it. */
export function formatLine(row: Row): string {
  if ('missing' in row) return `${row.work.padEnd(56)} ${row.missing}`;
  const { work, ratio, peer, ours, theirs, bytes, target } = row;
  const speeds = `${formatSpeed(ours, bytes)} against ${formatSpeed(theirs, bytes)}`;
  const verdict = target === undefined ? '' : ` target ${target}× ${missesTarget(row) ? 'MISSED' : 'met'}`;
  return `${work.padEnd(56)} ${formatRatio(ratio)} ${peer} (${speeds})${verdict}`;
}
