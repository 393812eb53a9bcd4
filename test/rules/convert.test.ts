import {
  AllOf,
  Anything,
  ArrayOf,
  Convert,
  DefinitionError,
  Fix,
  InOrder,
  Integer,
  Is,
  Max,
  MaxItems,
  MaxLength,
  Message,
  MinLength,
  Must,
  Nullable,
  Optional,
  Pattern,
  Range,
  Result,
  SameAs,
  Trim,
  WireName,
  parse,
  validate,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { accepts, codes, dto, instance, mistake, mistakeIn, refuses, run, texts } from '../support.js';

describe('Convert', () => {
  const size = Convert(MinLength(1), (text) => text.length);

  test('checks the input first, and converts only what passed', () => {
    const convert = vi.fn();
    refuses(AllOf(Convert(MinLength(2), convert), Range(1, 2)), ['a'], 'minLength');
    refuses(Convert(MinLength(2), convert), [5], 'type');
    expect(convert).not.toHaveBeenCalled();
    expect(
      run(
        Convert(MinLength(2, { severity: 'warning' }), (text) => [text]),
        'a',
      ).value,
    ).toEqual(['a']);
  });

  test('rules above it see the input, and rules below it the output', () => {
    const rule = AllOf(Trim(), Pattern(/^\w+$/), size, Range(2, 3));
    expect(run(rule, ' ab ').value).toBe(2);
    refuses(rule, ['a'], 'range');
    refuses(AllOf(size, MinLength(1)), ['a'], 'type');
    expect(
      run(
        AllOf(
          size,
          Convert(Integer(), (n) => n * 2),
        ),
        'ab',
      ).value,
    ).toBe(4);
    expect(run(AllOf(InOrder(Trim(), size), Max(2)), ' ab').value).toBe(2);
  });

  test('takes a Result, whose messages are put under the value', () => {
    const rule = ArrayOf(
      Convert(Integer(), (n) => Result.of(-n, (n ? Message.warning : Message.notFound)('Hm.', { path: ['id'] }))),
    );
    expect(run(rule, [1])).toMatchObject({ value: [-1], messages: [{ property: '[0].id' }] });
    refuses(
      AllOf(
        rule,
        Must(() => false),
      ),
      [[0]],
      'notFound@[0].id',
    );
  });

  test('an exception is a convert error without its text', () => {
    refuses(
      Convert(Is(String), (text) => new URL(text)),
      ['secret'],
      'convert',
      'Value could not be understood.',
      {},
    );
    refuses(
      Convert(Is(String), (text) => new URL(text), { message: 'No link.', code: 'link' }),
      ['x'],
      'link',
      'No link.',
    );
    const misused = Convert(Is(String), () => {
      throw new DefinitionError('Mend.');
    });
    expect(mistake(() => parse(misused, 'a'))).toMatch(/Mend\./);
  });

  test('absence and null go round it, and must be allowed coming out too', () => {
    accepts(
      Convert(AllOf(Optional(), Nullable(), Is(String)), () => 1),
      undefined,
      null,
    );
    refuses(
      Convert(Is(String), () => null),
      ['a'],
      'notNull',
    );
    refuses(
      Convert(Is(String), () => undefined),
      ['a'],
      'required',
    );
    expect(
      run(
        AllOf(
          Nullable(),
          Convert(Is(String), () => null),
          Integer(),
        ),
        'a',
      ).value,
    ).toBe(null);
  });

  test('in text input, the rules below it read its output as text too', () => {
    const ids = AllOf(
      Convert(Is(String), (text) => text.split(',')),
      ArrayOf(Integer()),
    );
    expect(run(ids, '1,2', { coerce: true }).value).toEqual([1, 2]);
    expect(codes(run(ids, '1'))).toEqual(['type@[0]']);
  });

  test('input that looks like a Message is data', () => {
    const data = { ...Message.error('Hello.') };
    expect(
      run(
        Convert(Is(String), (text) => JSON.parse(text)),
        JSON.stringify(data),
      ).value,
    ).toEqual(data);
  });

  test('siblings see its output, and it can read theirs', () => {
    const Price = dto({
      again: [Anything(), SameAs('cents')],
      cents: [Convert(Integer(), (amount, { parent }) => amount * parent.scale)],
      scale: [Integer()],
    });
    const input = { again: 200, cents: '2', scale: '100' };
    expect({ ...parse(Price, input, { coerce: true }).value }).toEqual({ again: 200, cents: 200, scale: 100 });
  });

  test('validate runs only the rules below it, and keeps what the input rule says of the member', () => {
    const Note = dto({
      text: [Pattern(/x/), Convert(AllOf(Optional(), WireName('t'), MinLength(1)), vi.fn()), Max(2)],
    });
    expect([2, 3, 'x', undefined].map((text) => codes(validate(instance(Note, { text }))))).toEqual([
      [],
      ['max@t'],
      ['type@t'],
      [],
    ]);
    expect(codes(validate(instance(dto({ a: [size], b: [size] }), { a: {} })))).toEqual(['required@b']);
  });

  test('mistakes', () => {
    expect(mistakeIn(Convert(Is(String)))).toMatch(/Give it a function/);
    expect(mistakeIn(Convert(Is(String), Number, { groups: ['a'] }))).toMatch(/Remove the groups/);
    expect(mistakeIn(Convert(Is(String), Number, { severity: 'warning' }))).toMatch(/Remove the severity/);
    expect(
      mistake(() =>
        run(
          Convert(Is(String), () => Message.error('No.')),
          'a',
        ),
      ),
    ).toMatch(/Return Result\.fail/);
  });
});

describe('Fix', () => {
  test('repairs a failing value and reports an info', () => {
    const rule = Fix(Max(100), (n) => Math.min(n, 100));
    accepts(rule, 100);
    expect(run(rule, 101)).toMatchObject({
      value: 100,
      messages: [{ severity: 'info', code: 'fix', message: 'Value was corrected.' }],
    });
    expect(
      texts(
        run(
          Fix(Max(1), () => 1, { severity: 'warning', message: 'Capped.' }),
          2,
        ),
      ),
    ).toEqual(['Capped.']);
  });

  test('repairs no wrong type, and checks its repair', () => {
    refuses(
      Fix(Max(1), () => 1),
      ['x'],
      'type',
    );
    refuses(
      Fix(ArrayOf(Max(1)), () => []),
      [['x']],
      'type@[0]',
    );
    refuses(
      Fix(Max(1), () => 2),
      [3],
      'max',
    );
    expect(
      codes(
        run(
          Fix(Max(1), () => '1'),
          3,
          { coerce: true },
        ),
      ),
    ).toEqual(['type']);
  });

  test('gets a list whose items are converted, and passes its repair on', () => {
    const rule = AllOf(
      Fix(MaxItems(1), (dates) => [new Date(Math.max(...dates))]),
      ArrayOf(Is(Date)),
      MaxItems(1),
    );
    expect(run(rule, ['2020-01-01', '2021-01-01']).value).toEqual([new Date('2021-01-01')]);
  });

  test('sees all that is wrong, whatever stopAtFirstError says', () => {
    for (const stopAtFirstError of [true, 'member']) {
      expect(
        run(
          Fix(AllOf(MaxLength(1), Trim()), (text) => text[0]),
          ' ab',
          { stopAtFirstError },
        ).value,
      ).toBe('a');
    }
  });

  test('an exception in its rule or its repair is not repaired', () => {
    const broken = (value) => value.no.such;
    for (const rule of [Fix(AllOf(Integer(), Must(broken)), () => 1), Fix(Max(1), broken)]) {
      expect(codes(run(rule, 2, { onRuleError: 'report' }))).toEqual(['unexpected']);
    }
  });

  test('validate skips it, but for its type', () => {
    const Page = dto({ size: [Fix(Max(1), () => 1)] });
    expect(validate(instance(Page, { size: 2 }))).toMatchObject({ value: { size: 2 }, messages: [] });
    expect(codes(validate(instance(Page, { size: 'x' })))).toEqual(['type@size']);
    expect(mistakeIn(Fix(Max(1), 1))).toMatch(/Give it a function/);
  });
});

test('the items of a list under Fix have their type before other rules see it', () => {
  refuses(
    AllOf(
      Must(() => false),
      Fix(ArrayOf(Max(1)), () => []),
    ),
    [['x']],
    'type@[0]',
  );
});
