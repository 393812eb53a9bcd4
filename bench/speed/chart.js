import { contenders } from './contenders.js';
import { formatTime } from './format.js';
import { workloads } from './workloads.js';

const SHOWN = [
  'hand-written',
  'verdict',
  'closures',
  'zod-compiled',
  'zod',
  'valibot',
  'ajv',
  'arktype',
  'class-validator',
];
const [WIDTH, LABELS, BARS, ROW] = [760, 270, 400, 24];

/** One panel: calls per second as bars from zero, fastest first, each labelled with its time. */
function panel(workload, times, top) {
  const rows = SHOWN.map((name) => [name, times[name]]).sort((a, b) => a[1] - b[1]);
  const bars = rows.map(([name, time], index) => {
    const y = top + 32 + index * ROW;
    const length = Math.max((BARS * rows[0][1]) / time, 1);
    const colour = contenders[name].title.startsWith('verdict') ? '#1f6feb' : '#9aa4af';
    const note = contenders[name].does === 'only checks' ? ' (only checks)' : '';
    return (
      `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${contenders[name].title}${note}</text>` +
      `<rect x="${LABELS}" y="${y}" width="${length.toFixed(1)}" height="17" rx="2" fill="${colour}"/>` +
      `<text x="${(LABELS + length + 8).toFixed(1)}" y="${y + 13}">${formatTime(time)}</text>`
    );
  });
  const title = `${workloads[workload].title}: calls per second (longer is better), with the time of one call`;
  return [`<text x="16" y="${top + 18}" font-weight="600">${title}</text>`, ...bars].join('\n');
}

/** The chart of the valid and the invalid order, as SVG. */
export function chart({ times }) {
  const height = 48 + SHOWN.length * ROW;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${2 * height + 8}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${panel('order', times.order, 8)}
${panel('errors', times.errors, height + 8)}
</svg>
`;
}
