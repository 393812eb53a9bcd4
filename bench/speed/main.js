import { writeFileSync } from 'node:fs';
import { writeSections } from '../sections.js';
import { chart } from './chart.js';
import { contenders } from './contenders.js';
import { measureAllocation, timeStartup, timeWorkload } from './measure.js';
import { sectionsOf, verdictsOf } from './report.js';
import { workloads } from './workloads.js';

const namesWhere = (holds) => Object.keys(contenders).filter((name) => holds(contenders[name]));
const results = { times: {}, allocated: {}, startup: {} };

for (const [workload, { title }] of Object.entries(workloads)) {
  console.log(`${title}...`);
  results.times[workload] = await timeWorkload(
    workload,
    namesWhere(({ runs }) => runs.includes(workload)),
  );
}
for (const workload of ['lines1k', 'lines10k']) results.allocated[workload] = await measureAllocation(workload);
for (const name of namesWhere(({ startup }) => startup)) results.startup[name] = await timeStartup(name);

const { headline, ...sections } = sectionsOf(results);
console.log([...Object.values(sections), verdictsOf(results)].join('\n\n'));
await writeSections('docs/performance.md', sections);
await writeSections('README.md', { headline });
writeFileSync(new URL('../../docs/images/speed.svg', import.meta.url), chart(results));
