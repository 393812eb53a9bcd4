import { AllOf, ArrayOf, Integer, MapOf, Nested, NonEmpty, Optional, RecordOf, Trim, Unique } from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, mistakeIn, refuses, run } from '../support.js';

describe('Unique', () => {
  class Hidden {
    #state;
    constructor(state) {
      this.#state = state;
    }
    get state() {
      return this.#state;
    }
  }

  test.each([
    [1, 1],
    [0, -0],
    [null, null],
    [new Date(5), new Date(5)],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
    [{}, {}],
    [{}, Object.create(null)],
    [new Set([1, 2]), new Set([2, 1])],
    [new Map([[1, {}]]), new Map([[1, {}]])],
    [new Map(), new Map()],
    [new URL('https://a.example'), new URL('https://a.example/')],
  ])('%o and %o are duplicates', (a, b) => {
    refuses(Unique(), [[a, 'between', b]], 'unique', 'Value must not contain duplicates.', {});
  });

  test.each([
    [1, '1'],
    [[1], ['1']],
    [
      [1, 2],
      [2, 1],
    ],
    [[], {}],
    [[], new Array(1)],
    [new Date(5), new Date(6)],
    [{ a: 1 }, { b: 1 }],
    [{ a: 1 }, { a: 2 }],
    [new Set([1]), new Set([2])],
    [new Map([[1, 1]]), new Map([[1, 2]])],
    [new URL('https://a.example'), new URL('https://b.example')],
    [new Hidden(1), new Hidden(2)],
  ])('%o and %o are distinct', (a, b) => accepts(Unique(), [a, b]));

  test('compares items as their rules leave them, in any container', () => {
    refuses(AllOf(Unique(), ArrayOf(Trim())), [['a', ' a']], 'unique');
    refuses(AllOf(Unique(), RecordOf(Integer())), [{ a: 1, b: 1 }], 'unique');
    refuses(AllOf(Unique(), MapOf(Integer())), [{ a: 1, b: 1 }], 'unique');
  });

  test('two instances with no member present are duplicates', () => {
    const Filter = dto({ name: [Optional(), NonEmpty()] });
    refuses(AllOf(Unique(), ArrayOf(Nested(() => Filter))), [[{}, {}]], 'unique');
  });

  test('compares by a member or a function, and passes over items without it', () => {
    accepts(Unique('id'), [{ id: 1, n: 0 }, { id: 2, n: 0 }, {}, {}, null]);
    refuses(
      Unique('id'),
      [
        [
          { id: 1, n: 1 },
          { id: 1, n: 2 },
        ],
      ],
      'unique',
      undefined,
      { by: 'id' },
    );
    refuses(Unique(Math.abs), [[1, -1]], 'unique', undefined, {});
    accepts(Unique(Math.abs), [1, -2]);
  });

  test('takes its options first or second', () => {
    for (const rule of [Unique({ code: 'twice' }), Unique(String, { code: 'twice' })]) refuses(rule, [[1, 1]], 'twice');
    expect(mistakeIn(Unique(5))).toMatch(/name of a member, a function or nothing/);
  });

  test('a member that the class of the items lacks is a mistake', () => {
    const Line = dto({ sku: [NonEmpty()] });
    expect(codes(run(AllOf(Unique('sku'), ArrayOf(Nested(() => Line))), [{ sku: 'a' }, { sku: 'a' }]))).toEqual([
      'unique',
    ]);
    expect(mistakeIn(Unique('skew'), ArrayOf(Nested(() => Line)))).toMatch(/Dto\.value: Unique: .*no member "skew"/);
  });
});
