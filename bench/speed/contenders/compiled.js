import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** Imports a TypeScript file as tsc compiles it for ES2022. The output lies inside the package, to find it by name. */
export async function compiled(source, compilerOptions) {
  const { default: ts } = await import('typescript');
  const { outputText } = ts.transpileModule(readFileSync(source, 'utf8'), {
    compilerOptions: { target: 'es2022', module: 'esnext', ...compilerOptions },
  });
  const folder = new URL('../../../build/bench/', import.meta.url);
  const output = new URL(`${process.pid}.js`, folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(output, outputText);
  return import(output).finally(() => rmSync(output));
}
