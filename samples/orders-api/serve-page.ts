import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Router, static as serveFiles } from 'express';

const here = (file: string) => fileURLToPath(new URL(file, import.meta.url));

/** Without `unsafe-eval`, so that the page runs its rules as closures. */
const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

/** Bundles the order form, and gives the routes that serve it. */
export async function servePage(): Promise<Router> {
  const { outputFiles } = await build({
    entryPoints: [here('page/main.tsx')],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    write: false,
  });
  return Router()
    .get('/', (_, res) => res.set('Content-Security-Policy', POLICY).sendFile('index.html', { root: here('page') }))
    .get('/main.js', (_, res) => res.type('js').send(outputFiles[0]!.text))
    .get(/^\/\w+\.(?:css|svg)$/, serveFiles(here('page')))
    .get('/dto.ts', (_, res) => res.type('text').sendFile('dto.ts', { root: here('.') }));
}
