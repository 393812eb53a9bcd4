import { expect, test } from 'vitest';
import { bundle, programs } from '../../bench/bundle.js';

test.each(['lite', 'main'])('the %s bundle of five rules and parse stays under its ceiling', async (name) => {
  const { source, ceiling } = programs[name];
  expect((await bundle(source)).bytes).toBeLessThanOrEqual(ceiling);
});

// Each is looked for both ways, so that a text which was reworded cannot make the check pass.
test.each([
  ['a rule', "export { Uuid } from 'verdict-dto/lite';", 'must be a UUID'],
  ['a combinator', "export { AnyOf } from 'verdict-dto/lite';", 'must meet one of these conditions'],
  ['the async runner', "export { parseAsync } from 'verdict-dto/lite';", 'concurrency must be'],
  ['a locale', "export { default } from 'verdict-dto/locales/nl';", 'verplicht'],
  ['reflect-metadata', "export { parse } from 'verdict-dto';", 'getOwnMetadataKeys'],
])('%s is left out of a bundle that does not use it', async (_, source, trace) => {
  expect((await bundle(source)).text).toContain(trace);
  expect((await bundle(programs.lite.source)).text).not.toContain(trace);
});

test('one locale does not bring another', async () => {
  expect((await bundle("export { default } from 'verdict-dto/locales/de';")).text).not.toContain('verplicht');
});
