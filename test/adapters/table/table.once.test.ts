import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brief, call } from '../loopback.js';
import { requests } from './requests.js';
import { servers } from './servers.js';

const running = new Map();
beforeAll(async () => {
  for (const server of servers) running.set(server, await server.start());
});
afterAll(() => Promise.all([...running.values()].map((server) => server.close())));

describe.each(servers)('$name', (server) => {
  const rows = requests.filter((row) => !(row.needsBytes && server.parsed));

  test.each(rows)('answers $name', async ({ line, sent, status, body, notes, errors, detail }) => {
    const answer = await call(running.get(server), line, sent);
    // Nest writes the JSON of a success itself.
    if (server.addsCharset && !errors) answer.type = answer.type?.replace('; charset=utf-8', '');
    if (errors) {
      expect(brief(answer)).toEqual([status, ...errors]);
      expect(answer).toMatchObject({ type: 'application/problem+json', notes: undefined, body: { status } });
      if (detail) expect(answer.body.errors[0].detail).toMatch(detail);
    } else {
      const type = status === 204 ? undefined : 'application/json';
      expect({ ...answer, notes: answer.notes?.map(({ code }) => code) }).toEqual({ status, type, body, notes });
    }
    // A row names what matters in an answer; all the rest must be alike too.
    expect(answer).toEqual(await call(running.get(servers[0]), line, sent));
  });
});
