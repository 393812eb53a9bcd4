import { bundle, programs } from './bundle.js';
import { table, writeSections } from './sections.js';

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

const rows = [];
for (const { title, source, target } of Object.values(programs)) {
  const { bytes } = await bundle(source);
  rows.push([
    title,
    kilobytes(bytes),
    ...(target ? [kilobytes(target), bytes <= target ? 'yes' : '**no**'] : ['', '']),
  ]);
}
const sizes = table(['Five rules and `parse`', 'Minified and gzipped', 'Target', 'Met'], rows);
console.log(sizes);
await writeSections('docs/performance.md', { sizes });
