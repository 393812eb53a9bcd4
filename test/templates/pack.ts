import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './processes.js';

/** Packs the package once, in a folder outside the checkout where the projects go too. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'verdict-templates-'));
  const printed = await run(root, 'npm', 'pack', '--pack-destination', folder);
  provide('folder', folder);
  provide('tarball', join(folder, printed.trim().split('\n').at(-1)));
  return () => rmSync(folder, { recursive: true, force: true });
}
