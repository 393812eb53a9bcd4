import {
  AllOf,
  ArrayOf,
  Integer,
  MapOf,
  Nested,
  NonEmpty,
  Optional,
  RecordOf,
  Trim,
  Union,
  Unique,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { accepts, codes, dto, instance, mistakeIn, refuses, run } from '../support.js';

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
    [[[true, 1n]], [[true, 1n]]],
    [['a'.repeat(70)], ['a'.repeat(70)]],
    [{}, Object.create(null)],
    [new Set([1, 2]), new Set([2, 1])],
    [new Map([[1, {}]]), new Map([[1, {}]])],
    [new Map(), new Map()],
    [new URL('https://a.example'), new URL('https://a.example/')],
  ])('%o and %o are duplicates', (a, b) => {
    refuses(Unique(), [[a, 'between', b]], 'unique', 'Value must not contain duplicates.', { indexes: [2] });
  });

  test.each([
    [1, '1'],
    [[1], ['1']],
    [
      [1, 2],
      [2, 1],
    ],
    [[], {}],
    [[1], { 0: 1 }],
    [[true], [false]],
    [[null], [1n]],
    [[[1]], [[2]]],
    [['a'.repeat(70)], ['b'.repeat(70)]],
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
      { by: 'id', indexes: [1] },
    );
    refuses(Unique(Math.abs), [[1, -1]], 'unique', undefined, { indexes: [1] });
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

test('the name given to Unique may be a getter, a tag, a kept key or, in validate, any field', () => {
  class Line {
    @NonEmpty() sku;
    get upper() {
      return this.sku.toUpperCase();
    }
  }
  const lines = [
    { sku: 'a', kind: 'line', id: 1 },
    { sku: 'A', kind: 'line', id: 1 },
  ];
  const list = (name, item = Nested(() => Line)) => AllOf(Unique(name), ArrayOf(item));
  const results = [
    parse(list('upper'), lines),
    parse(list('kind', Union('kind', { line: () => Line })), lines),
    parse(list('id'), lines, { unknownKeys: 'keep' }),
    validate(instance(dto({ lines: [list('id')] }), { lines })),
  ];
  expect(results.map(({ errors }) => errors.map(({ code }) => code))).toEqual(Array(4).fill(['unique']));
});
