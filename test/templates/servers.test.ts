import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { expectAnswers, follow } from './guide.js';
import { freePort, run, runScript, start } from './processes.js';

async function expectServer(title, project, check) {
  const port = await freePort();
  await follow(title, project, port);
  await check?.();
  const server = await start(project, port, 'start');
  onTestFinished(server.stop);
  await expectAnswers(server.origin);
}

describe('the guide, from an empty folder', () => {
  let project;
  const compile = () => run(project, 'npx', 'tsc');
  beforeAll(async () => void (project = await follow('Node', inject('folder'))));

  it('runs under tsx, and compiled under plain Node', async () => {
    const printed = "SignUp { email: 'ann@example.com' }\nAge must be at least 18.\n";
    expect(await runScript(project, 'start')).toContain(printed);
    await compile();
    expect(await run(project, 'node', 'dist/main.js')).toBe(printed);
  });

  it.each(['Express', 'Fastify', 'Hono'])('compiles and answers in %s', (title) =>
    expectServer(title, project, compile),
  );
});

it('the guide answers in what nest new makes', async () => {
  // The flags answer the prompts, and decline telemetry.
  const answers = ['--package-manager=npm', '--skip-git', '--no-observe', '--skip-skills'];
  await run(inject('folder'), 'npx', '--yes', '@nestjs/cli', 'new', 'nest-app', ...answers);
  await expectServer('Nest', join(inject('folder'), 'nest-app'));
});
