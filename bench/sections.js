import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** A Markdown table. */
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page, for each of the sections. */
export async function writeSections(page, sections) {
  const file = fileURLToPath(new URL(`../${page}`, import.meta.url));
  let text = readFileSync(file, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
    if (!section.test(text)) throw new Error(`${page} has no section "${name}".`);
    text = text.replace(section, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`);
  }
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
