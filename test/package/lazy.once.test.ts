import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test('nothing is compiled before its first use, and nothing again for classes that are declared later', async () => {
  const sources = [];
  const construct = (target, args) => (sources.push(args.at(-1)), new target(...args));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  const { defineRules, Email, parse } = await import('verdict-dto/lite');
  const declare = (key) => defineRules(class {}, { [key]: [Email()] });

  const used = declare('usedKey');
  declare('idleKey');
  expect(sources).toEqual([]);

  expect(parse(used, { usedKey: 'a@example.com' }).isValid).toBe(true);
  expect(sources.join()).toContain('usedKey');
  expect(sources.join()).not.toContain('idleKey');

  const { length } = sources;
  declare('laterKey');
  parse(used, {});
  expect(sources).toHaveLength(length);
});
