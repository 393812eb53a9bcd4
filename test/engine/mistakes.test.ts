import { Anything, Integer, defineRules, parse } from 'verdict-dto';
import { expect, test } from 'vitest';
import { mistake } from '../support.js';

test.each([
  { coerce: 'yes' },
  { unknownKeys: 'drop' },
  { stopAtFirstError: 'first' },
  { groups: 'a' },
  { locale: 'nl' },
  { maxDepth: -1 },
  { maxMessages: NaN },
])('the option %o is a mistake that names it', (options) => {
  expect(mistake(() => parse(Anything(), 1, options))).toContain(Object.keys(options)[0]);
});

test('a class that parse cannot build is a mistake', () => {
  class Needy {
    constructor(source) {
      this.a = source.a;
    }
  }
  class Computed {
    get a() {
      return 1;
    }
  }
  class Frozen {
    constructor() {
      Object.freeze(this);
    }
  }
  const [needy, ...unwritable] = [Needy, Computed, Frozen].map((Class) =>
    mistake(() => parse(defineRules(Class, { a: [Integer()] }), {})),
  );
  expect(needy).toBe('Needy: Make its constructor work without arguments.');
  expect(unwritable).toEqual(
    ['Computed', 'Frozen'].map((name) => `${name}.a: parse cannot assign it. Make it a writable field.`),
  );
});
