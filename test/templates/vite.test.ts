import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { root, run, runScript, serve } from './processes.js';
import { visit } from './visit.js';

const project = join(inject('folder'), 'vite-app');

beforeAll(async () => {
  await run(
    inject('folder'),
    'npx',
    '--yes',
    'create-vite@latest',
    'vite-app',
    '--template=react-ts',
    '--no-interactive',
  );
  await run(project, 'npm', 'install', '--no-audit', inject('tarball'));
  cpSync(join(root, 'samples/next/app/sign-up.ts'), join(project, 'src/sign-up.ts'));
  cpSync(join(root, 'test/templates/vite-app.tsx'), join(project, 'src/App.tsx'));
});

async function open(script) {
  if (script === 'preview') await runScript(project, 'build');
  const server = await serve(project, script, '--host');
  onTestFinished(server.stop);
  return visit(server.origin);
}

describe('what create-vite makes', () => {
  // Once this fails, Vite has learned standard decorators and the guide can lose its first step.
  it.each(['dev', 'preview'])(
    'shows a blank page under npm run %s, and the error that the docs quote',
    async (script) => {
      const { page, errors } = await open(script);
      expect(errors).toEqual(['SyntaxError: Invalid or unexpected token']);
      expect(readFileSync(join(root, 'docs/react.md'), 'utf8')).toContain(errors[0]);
      expect(await page.innerHTML('#root')).toBe('');
    },
  );
});

describe('with experimentalDecorators in tsconfig.app.json', () => {
  beforeAll(() => {
    const file = join(project, 'tsconfig.app.json');
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace('"compilerOptions": {', '$& "experimentalDecorators": true,'),
    );
  });

  it.each(['dev', 'preview'])('runs a form under npm run %s', async (script) => {
    const { errors, submit, messages, status } = await open(script);
    await submit({ name: 'Ann', email: 'ann@', age: '17' });
    await expect.poll(messages).toEqual(['email: Email must be an e-mail address.', 'age: Age must be at least 18.']);
    await submit({ email: 'ann@example.com', age: '30' });
    await expect.poll(status).toBe('{"name":"Ann","email":"ann@example.com","age":30,"wantsNews":false}');
    expect(errors).toEqual([]);
  });
});
