import { bundle, programs } from './bundle.js';
import { table, writeSections } from './sections.js';

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

const rows = [];
for (const { title, source } of Object.values(programs)) rows.push([title, kilobytes((await bundle(source)).bytes)]);
const sizes = table(['Five rules and `parse`', 'Minified and gzipped'], rows);
console.log(sizes);
await writeSections('docs/performance.md', { sizes });
