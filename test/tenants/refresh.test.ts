import { parse } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { brief, documentOf, minName, SignUp } from './models.js';

const leastLength = (rules) => parse(SignUp, { name: 'A' }, { rules }).errors[0]?.params.min;

/** Rules that start with a least length of 2, and whose source gives what a test tells it to. */
async function start(options) {
  const source = vi.fn(() => documentOf(minName(2)));
  const tenants = await createTenantRules({ models: { SignUp }, source, ...options });
  /** Starts a refresh, and gives the function that lets its source answer. */
  const slowRefresh = () => {
    let answer;
    source.mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));
    const outcome = tenants.refresh();
    return (document) => (answer(document), outcome);
  };
  return { tenants, source, slowRefresh };
}

test('a refresh swaps the rules, and a set that was handed out stays as it was', async () => {
  const { tenants, source } = await start();
  const before = tenants.for('acme');
  source.mockResolvedValue(documentOf(minName(3)));
  expect((await tenants.refresh()).toJSON()).toMatchObject({ isValid: true, messages: [] });
  expect([before, tenants.for('acme')].map(leastLength)).toEqual([2, 3]);
});

test('a refresh keeps the compiled sets of the tenants that it does not change', async () => {
  const { tenants, source } = await start();
  const before = tenants.for('globex');
  source.mockReturnValue(documentOf(minName(9, { tenant: 'acme' }), minName(2)));
  await tenants.refresh();
  expect(tenants.for('globex')).toBe(before);
  expect(leastLength(tenants.for('acme'))).toBe(9);
});

test.each([
  ['rejects', () => Promise.reject(new Error('The database is down.')), 'unavailable', 'The database is down.'],
  ['throws', () => JSON.parse('{'), 'unavailable', 'could not be loaded'],
  ['gives nothing', () => undefined, 'validation', 'required'],
  ['has one bad row', () => documentOf(minName(3), minName(-1, { tenant: 'a' })), 'validation', 'rules[1]'],
])('when the source %s the last good rules stay', async (_, failing, kind, text) => {
  const { tenants, source } = await start();
  source.mockImplementationOnce(failing);
  expect((await tenants.refresh()).errors).toMatchObject([{ kind, message: expect.stringContaining(text) }]);
  expect(leastLength(tenants.for())).toBe(2);
});

test('a slow old refresh does not overwrite a newer one', async () => {
  const { tenants, slowRefresh } = await start();
  const [older, newer] = [slowRefresh(), slowRefresh()];
  await newer(documentOf(minName(4)));
  expect(brief(await older(documentOf(minName(3))))).toEqual(['superseded']);
  expect(leastLength(tenants.for())).toBe(4);
});

test('an older refresh counts when the newer one failed', async () => {
  const { tenants, slowRefresh } = await start();
  const [older, newer] = [slowRefresh(), slowRefresh()];
  await newer(null);
  expect(brief(await older(documentOf(minName(3))))).toEqual([]);
  expect(leastLength(tenants.for())).toBe(3);
});

test('a large document lets other work run, which sees none of it until all of it is in force', async () => {
  const { tenants, source } = await start();
  const rows = Array.from({ length: 3000 }, (_, n) => minName(n + 3, { tenant: `t${n}` }));
  source.mockReturnValue(documentOf(...rows));
  const seen = new Set();
  const timer = setInterval(() => {
    seen.add(String(['t0', 't2999'].map((tenant) => leastLength(tenants.for(tenant)))));
    rows.at(-1).params.min = 1;
  });
  await tenants.refresh();
  clearInterval(timer);
  expect([...seen]).toEqual(['2,2']);
  expect(leastLength(tenants.for('t2999'))).toBe(3002);
});

test('check uses nothing of its document', async () => {
  const { tenants } = await start();
  expect((await tenants.check(documentOf(minName(9)))).isValid).toBe(true);
  expect(leastLength(tenants.for())).toBe(2);
});

describe('an interval', () => {
  afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()));

  test('refreshes and tells the outcome, until it is closed', async () => {
    vi.useFakeTimers();
    const onRefresh = vi.fn();
    const { tenants, source } = await start({ interval: 1000, onRefresh });
    source.mockReturnValueOnce(null).mockReturnValueOnce(documentOf(minName(3)));
    await vi.advanceTimersByTimeAsync(2000);
    tenants.close();
    await vi.advanceTimersByTimeAsync(5000);
    expect(onRefresh.mock.calls.map(([outcome]) => outcome.isValid)).toEqual([false, true]);
    expect(leastLength(tenants.for())).toBe(3);
  });

  test('logs a failure that nobody listens for', async () => {
    vi.useFakeTimers();
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { tenants, source } = await start({ interval: 1000 });
    source.mockRejectedValueOnce(new Error('The database is down.'));
    await vi.advanceTimersByTimeAsync(2000);
    tenants.close();
    expect(log.mock.calls).toEqual([[expect.stringContaining('The database is down.')]]);
  });

  test('does not keep the process alive', async () => {
    const started = vi.spyOn(globalThis, 'setInterval');
    const { tenants } = await start({ interval: 60_000 });
    expect(started.mock.results.map(({ value }) => value.hasRef())).toEqual([false]);
    tenants.close();
  });
});
