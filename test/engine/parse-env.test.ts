import { inspect } from 'node:util';
import * as v from 'verdict-dto';
import { expect, it } from 'vitest';
import { dto, mistake } from '../support.ts';

const { Integer, Is, Optional, parseEnv } = v;

class Database {
  @v.Hostname() host!: string;
  @Integer() port = 5432;
}
class Settings {
  @Integer() @v.Range(1, 65535) httpPort = 3000;
  @v.MinLength(20) apiKey!: string;
  @Is(Boolean) debug = false;
  @Optional() @Is(String) motto?: string;
  @v.WireName('NODE_ENV') @v.OneOf(['development', 'production']) mode = 'development';
  @v.ArrayOf(v.Url(), { separator: ',' }) origins: string[] = [];
  @v.Nested(() => Database) db!: Database;
  @Optional() @v.Nested(() => Database) replica?: Database;
}

const sound = { API_KEY: 'k'.repeat(20), DB_HOST: 'db.test' };

function failure(target, env, options?) {
  try {
    parseEnv(target, env, options);
  } catch (error) {
    expect(error).toBeInstanceOf(v.ValidationError);
    return error;
  }
  throw new Error('Expected a ValidationError.');
}

it('fills an instance from the variables that its members name', () => {
  const env = {
    ...sound,
    HTTP_PORT: '8080',
    DEBUG: 'yes',
    NODE_ENV: 'production',
    ORIGINS: 'https://a.test,https://b.test',
    REPLICA_HOST: 'r.test',
    PATH: '/bin',
  };
  const settings = parseEnv(Settings, env);
  expect(settings).toBeInstanceOf(Settings);
  expect(settings).toEqual({
    httpPort: 8080,
    apiKey: sound.API_KEY,
    debug: true,
    mode: 'production',
    origins: ['https://a.test', 'https://b.test'],
    db: { host: 'db.test', port: 5432 },
    replica: { host: 'r.test', port: 5432 },
  });
});

it('takes a blank for absent, also for text', () => {
  const settings = parseEnv(Settings, { ...sound, HTTP_PORT: '', MOTTO: ' ', REPLICA_HOST: '' });
  expect([settings.httpPort, 'motto' in settings, 'replica' in settings]).toEqual([3000, false, false]);
  expect(failure(dto({ name: [Is(String)] }), { NAME: '' }).message).toContain('NAME: Name is required.');
});

it('reads process.env', () => {
  expect(parseEnv(dto({ path: [Is(String)] }), process.env).path).toBe(process.env.PATH);
});

it('throws one list that names the variables', () => {
  const error = failure(Settings, { HTTP_PORT: '65536', API_KEY: 'hunter2', NODE_ENV: 'Production', ORIGINS: 'x' });
  expect(error.message.split('\n')).toEqual([
    'Settings cannot be read from the environment:',
    '- HTTP_PORT: Http port must be between 1 and 65,535.',
    '- API_KEY: Api key must have at least 20 characters.',
    '- NODE_ENV: Mode must be development or production.',
    expect.stringMatching(/^- ORIGINS: /),
    '- DB_HOST: Host is required.',
  ]);
  expect(error.stack).toContain(error.message);
  expect(inspect(error, { depth: null })).not.toContain('hunter2');
});

it('lists every variable, however many', () => {
  const members = Object.fromEntries(Array.from({ length: 15 }, (_, index) => [`key${index}`, [Is(String)]]));
  expect(failure(dto(members), {}).message).toContain('KEY14');
});

it("shows no value that a program's own message quotes", () => {
  const quote = v.Check((value) => v.Message.error(`"${value}" is wrong.`, { params: { value } }));
  const Secret = dto({ token: [v.LowerCase(), quote], pin: [Integer(), quote], keys: [v.RecordOf(Integer())] });
  const error = failure(Secret, { TOKEN: 'S3cr.t(Word', PIN: '4711', KEYS: '{"hidden":"x"}' });
  expect(error.errors.map(({ property }) => property)).toEqual(['TOKEN', 'PIN', 'KEYS']);
  expect(inspect([error.message, error.errors, error.result], { depth: null })).not.toMatch(/s3cr|4711|hidden/i);
});

it('reads a union by its tag, and a class that holds itself as far as its variables go', () => {
  const Node = dto({ name: [Is(String)], next: [Optional(), v.Nested(() => Node)] });
  expect(parseEnv(Node, { NAME: 'a', NEXT_NAME: 'b' })).toEqual({ name: 'a', next: { name: 'b' } });
  const Store = dto({ store: [v.Union('kind', { sql: () => Database })] });
  expect(parseEnv(Store, { STORE_KIND: 'sql', STORE_HOST: 'h' }).store).toEqual({ kind: 'sql', host: 'h', port: 5432 });
});

it('refuses a call without a class or an environment', () => {
  expect(mistake(() => parseEnv(Integer(), {}))).toContain('takes a class');
  expect(mistake(() => parseEnv(Settings, undefined))).toContain('process.env');
});

it('a group comes from its own variables or from JSON in one, and never drops either', () => {
  const Mailer = dto({ mail: [v.Nested(() => Database)] });
  const mail = { host: 'smtp', port: 5432 };
  expect(parseEnv(Mailer, { MAIL: '/var/mail/ada', MAIL_HOST: 'smtp' }).mail).toEqual(mail);
  expect(parseEnv(Mailer, { MAIL: '{"host":"smtp"}' }).mail).toEqual(mail);
  expect(() => parseEnv(Mailer, { MAIL: '{"host":"a"}', MAIL_HOST: 'b' })).toThrow(
    '- MAIL: Set either this variable or those that start with MAIL_.',
  );
});
