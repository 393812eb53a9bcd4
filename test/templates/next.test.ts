import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { expectAnswers, follow } from './guide.js';
import { root, run, runScript, serve } from './processes.js';
import { visit } from './visit.js';

const project = join(inject('folder'), 'next-app');

beforeAll(async () => {
  await run(inject('folder'), 'npx', '--yes', 'create-next-app@latest', 'next-app', '--yes', '--disable-git');
  await follow('Next', project);
  cpSync(join(root, 'samples/next/app'), join(project, 'app'), { recursive: true });
});

it("the sample passes the template's own lint, with no flag for decorators", async () => {
  expect(await runScript(project, 'lint')).not.toMatch(/warning|error/);
  expect(readFileSync(join(project, 'tsconfig.json'), 'utf8')).not.toContain('experimentalDecorators');
});

describe.each(['dev', 'start'])('the sample in what create-next-app makes, under npm run %s', (script) => {
  let server;
  beforeAll(async () => {
    if (script === 'start') await runScript(project, 'build');
    server = await serve(project, script, '--hostname');
  });
  afterAll(() => server?.stop());

  it("answers on the guide's route", () => expectAnswers(server.origin, { hasPart: false }));

  it("shows the form's messages, then the action's on their field, and then signs up", async () => {
    const { page, errors, field, submit, messages, status } = await visit(server.origin);
    let posts = 0;
    page.on('request', (request) => request.headers()['next-action'] && posts++);
    await submit({ name: 'Ann', email: 'ann@', age: '17' });
    await expect.poll(messages).toEqual(['email: Email must be an e-mail address.', 'age: Age must be at least 18.']);
    expect(posts).toBe(0);

    // The browser posts a line break as two characters, and both sides must count one.
    await submit({ email: 'Taken@example.com', age: '30', about: 'a\n'.repeat(100) });
    await expect.poll(messages).toEqual(['email: This address has an account.']);
    await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe('email');
    expect(await field('name').inputValue()).toBe('Ann');

    await submit({ email: 'ann@example.com' });
    await expect.poll(status).toBe('Welcome, Ann.');
    expect([await messages(), errors, posts]).toEqual([[], [], 2]);
  });

  it('is checked by the action alone in a browser without scripts', async () => {
    const { page, submit, status } = await visit(server.origin, { javaScriptEnabled: false });
    await submit({ name: 'Bo', email: 'bo@', age: '17' });
    await expect
      .poll(() => page.textContent('noscript'))
      .toBe('Email must be an e-mail address. Age must be at least 18.');
    await submit({ name: 'Bo', email: 'bo@example.com', age: '30' });
    await expect.poll(status).toBe('Welcome, Bo.');
  });
});
