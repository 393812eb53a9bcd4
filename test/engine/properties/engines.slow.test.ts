import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { build, cases, settings } from './models.js';

/** A fresh copy of the package, which has made up its mind about generated code, and how much it generated for that. */
async function load(allowsCode) {
  vi.resetModules();
  const copy = await import('verdict-dto/lite');
  let generated = 0;
  const construct = (Original, args) => {
    if (!allowsCode) throw new EvalError('Code generation from strings is not allowed here.');
    generated++;
    return new Original(...args);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  try {
    copy.parse(copy.defineRules(class {}, { a: [copy.Integer()] }), { a: 1 });
  } finally {
    vi.unstubAllGlobals();
  }
  return { ...copy, generated };
}

const outcome = (result) => ({ value: result.valueOr('invalid'), messages: result.messages });

test('the compiled engine and the closures give the same value and the same messages', async () => {
  const [compiled, closures] = [await load(true), await load(false)];
  expect([compiled.generated > 1, closures.generated]).toEqual([true, 0]);
  const seen = new Set();

  fc.assert(
    fc.property(cases, ({ model, options, inputs }) => {
      const Class = build(model);
      for (const input of inputs) {
        const parsed = compiled.parse(Class, input, options);
        const other = closures.parse(Class, input, options);
        expect(outcome(other)).toStrictEqual(outcome(parsed));
        for (const { code } of parsed.messages) seen.add(code);
        for (const existing of [Object.assign(new Class(), input), parsed.valueOr(new Class())]) {
          expect(outcome(closures.validate(existing, options))).toStrictEqual(
            outcome(compiled.validate(existing, options)),
          );
        }
      }
    }),
    settings,
  );

  const reached = 'required notNull type unknownKey depth tooManyMessages anyOf not fix compare unique union minItems';
  expect([...seen]).toEqual(expect.arrayContaining(reached.split(' ')));
}, 0);
