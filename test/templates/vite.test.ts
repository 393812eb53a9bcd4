import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { follow } from './guide.js';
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
  await follow('Vite', project);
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
      expect(readFileSync(join(root, 'docs/troubleshooting.md'), 'utf8')).toContain(errors[0]);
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
    const { page, errors, submit, messages } = await open(script);
    const alerts = [];
    page.on('dialog', (dialog) => alerts.push(dialog.message()) && dialog.accept());
    await submit({ email: 'ann@' });
    await expect.poll(messages).toEqual(['email: Email must be an e-mail address.']);
    await submit({ email: 'ann@example.com' });
    await expect.poll(() => alerts).toEqual(['{"email":"ann@example.com"}']);
    expect(errors).toEqual([]);
  });
});
