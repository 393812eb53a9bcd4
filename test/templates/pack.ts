import { mkdirSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './processes.js';

/** Packs the package once, outside the checkout. The projects go beside its folder, as in the guide. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'verdict-templates-'));
  mkdirSync(join(folder, 'verdict-dto'));
  await run(root, 'npm', 'pack', '--pack-destination', join(folder, 'verdict-dto'));
  provide('folder', folder);
  return () => rm(folder, { recursive: true, force: true });
}
