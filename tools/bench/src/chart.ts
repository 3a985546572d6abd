import { barX, plot, ruleX, text } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { formatRatio, type MeasuredRow } from './report.js';

const label = ({ work, peer }: MeasuredRow): string => `${work.replaceAll('`', '')}  ÷  ${peer}`;

/** Draws the rows as an SVG, each a bar from parity to its ratio. */
export function drawChart(rows: MeasuredRow[]): string {
  const values = rows.map(({ ratio }) => ratio);
  const [lowest, highest] = [Math.min(1, ...values) / 1.2, Math.max(1, ...values) * 1.1];
  const chart = plot({
    document: parseHTML('<html></html>').document,
    width: 920,
    marginLeft: 500,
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
      label: "our throughput ÷ the peer's",
    },
    y: { domain: rows.map(label), label: null, tickSize: 0 },
    marks: [
      barX(rows, {
        x1: 1,
        x2: 'ratio',
        y: label,
        fill: ({ ratio }: MeasuredRow) => (ratio < 1 ? '#e8913a' : '#4a90c2'),
      }),
      ruleX([1]),
      text(rows, { y: label, text: ({ ratio }: MeasuredRow) => formatRatio(ratio), frameAnchor: 'right', dx: 48 }),
    ],
  });
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${chart.outerHTML}\n`;
}
