// Carries out the sections of docs/getting-started.md as they are written.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { textOf } from '../docs/blocks.js';
import { run } from './processes.js';

const sections = textOf('docs/getting-started.md').split(/^## /m);

function blocksUnder(title) {
  const section = sections.find((text) => text.startsWith(`${title}\n`));
  return [...section.matchAll(/^```(\w+).*\n([^]*?)^```$/gm)].map(([, language, code]) => ({ language, code }));
}

/** Runs a section's commands and writes its files, with `port` for 3000. Gives the folder that the commands end in. */
export async function follow(title, folder, port = 3000) {
  for (const { language, code } of blocksUnder(title)) {
    if (language === 'sh') {
      folder = (await run(folder, 'sh', '-ec', `${code}pwd`)).trim().split('\n').at(-1);
      continue;
    }
    const file = join(folder, /^\/\/ (.*)/.exec(code)[1]);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code.replace('3000', port));
  }
  return folder;
}

/** Sends the guide's request to a server, and expects the answers that the guide shows. */
export async function expectAnswers(origin, { hasPart = true } = {}) {
  const [request, problem] = blocksUnder('Send a request').map(({ code }) => code);
  async function send(email) {
    const command = request.replace('http://127.0.0.1:3000', origin).replace('ann@', email);
    const [head, body] = (await run('.', 'sh', '-c', command)).split('\r\n\r\n');
    return [head.split(' ')[1], JSON.parse(body)];
  }
  const shown = JSON.parse(problem, (key, value) => (key === 'part' && !hasPart ? undefined : value));
  expect(await send('ann@')).toEqual(['400', shown]);
  expect(await send('ann@example.com')).toEqual([expect.stringMatching(/^20[01]$/), { welcome: 'ann@example.com' }]);
}
