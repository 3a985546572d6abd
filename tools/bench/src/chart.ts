import { barX, plot, ruleX, text, tickX } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { formatRatio, missesTarget, type MeasuredRow } from './report.js';

const label = ({ work, peer }: MeasuredRow): string => `${work.replaceAll('`', '')}  ÷  ${peer}`;

/** Draws the rows that have a target as an SVG: a bar from parity to the ratio, and a tick at the target. */
export function drawChart(allRows: MeasuredRow[]): string {
  const rows = allRows.filter(({ target }) => target !== undefined);
  const values = rows.flatMap(({ ratio, target = 1 }) => [ratio, target]);
  const [lowest, highest] = [Math.min(1, ...values) / 1.2, Math.max(1, ...values) * 1.1];
  const chart = plot({
    document: parseHTML('<html></html>').document,
    width: 980,
    marginLeft: 480,
    marginRight: 60,
    marginTop: 45,
    style: { background: 'white', color: '#222', fontSize: '12px' },
    x: {
      type: 'log',
      base: 2,
      axis: 'top',
      grid: true,
      domain: [lowest, highest],
      ticks: [0.25, 0.5, 1, 2, 4, 8, 16, 32].filter((tick) => tick >= lowest && tick <= highest),
      tickFormat: (ratio: number) => `${ratio}×`,
      label: "our throughput ÷ the peer's; a tick marks the target",
    },
    y: { domain: rows.map(label), label: null, tickSize: 0 },
    marks: [
      barX(rows, {
        x1: 1,
        x2: 'ratio',
        y: label,
        fill: (row: MeasuredRow) => (missesTarget(row) ? '#e8913a' : '#4a90c2'),
      }),
      ruleX([1]),
      tickX(rows, { x: 'target', y: label, strokeWidth: 2 }),
      text(rows, { y: label, text: ({ ratio }: MeasuredRow) => formatRatio(ratio), frameAnchor: 'right', dx: 48 }),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${chart.outerHTML}\n`;
}
