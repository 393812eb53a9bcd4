import * as v from 'verdict-dto';
import { describe, expect, it, vi } from 'vitest';
import { codes, dto, mistake, run } from '../support.ts';

const { AllOf, ArrayOf, Email, Enum, Integer, Is, Nested, NonEmpty, Optional, parse, Union } = v;
const query = { coerce: true } as const;
const form = { coerce: 'form' } as const;
const plain = (result) => ({ ...result.unwrap() });
const noFile = () => new File([], '', { type: 'application/octet-stream' });

describe('a blank that an optional member would refuse', () => {
  it.each([
    ['Email', Email()],
    ['NonEmpty', NonEmpty()],
    ['OneOf', v.OneOf(['asc', 'desc'])],
    ['Enum', Enum({ Up: 'up' })],
    ['Trim and Length', AllOf(v.Trim(), v.Length(2))],
    ['AnyOf', v.AnyOf(Email(), Integer())],
    ['a failing Convert', v.Convert(Is(String), (text) => new URL(text))],
    ['the rules below a Convert', AllOf(v.Convert(Is(String), Number), v.Positive())],
  ])('is absent for %s', (_, rule) => {
    for (const options of [query, { ...query, stopAtFirstError: true }, { ...query, maxMessages: 0 }]) {
      for (const from of ['', ' ']) {
        const result = parse(dto({ from: [Optional(), rule] }), { from }, options);
        expect([result.messages, Object.keys(result.value)]).toEqual([[], []]);
      }
    }
    expect(run(AllOf(Optional(), rule), '', query).value).toBeUndefined();
  });

  it('stays where it is valid, with its warnings', () => {
    expect(run(AllOf(Optional(), Is(String)), '', query).value).toBe('');
    expect(run(AllOf(Optional(), v.Trim(), v.MaxLength(3)), ' ', query).value).toBe('');
    expect(codes(run(AllOf(Optional(), Email({ severity: 'warning' })), '', query))).toEqual(['warning:email']);
  });

  it('is still refused in JSON, on a required member, and as the output of a conversion', () => {
    expect(codes(run(AllOf(Optional(), Email()), ''))).toEqual(['email']);
    expect(codes(run(Email(), '', query))).toEqual(['email']);
    const emptied = v.Convert(Is(String), () => '');
    expect(codes(run(AllOf(Optional(), emptied, NonEmpty()), 'x', query))).toEqual(['nonEmpty']);
  });

  it('leaves a default in place, and the errors of other members', () => {
    class Search {
      @Email() to!: string;
      @v.OneOf(['asc', 'desc']) sort = 'asc';
      @Email() cc!: string;
    }
    expect(parse(Search, { to: 'a@b.nl', sort: '', cc: 'a@b.nl' }, form).value.sort).toBe('asc');
    expect(codes(parse(Search, { to: '', sort: '', cc: '' }, query))).toEqual(['email@to', 'email@cc']);
  });

  it.each([true, false])('is put to a callback once, which answers %s', (answer) => {
    const holds = vi.fn(() => answer);
    const result = parse(dto({ a: [Optional(), Is(String), v.Must(holds)] }), { a: '' }, query);
    expect([holds.mock.calls.length, plain(result)]).toEqual([1, answer ? { a: '' } : {}]);
  });

  it('does not hide an exception', () => {
    const broken = v.Must(() => {
      throw new Error('down');
    });
    const Dto = dto({ a: [Optional(), Is(String), broken] });
    expect(() => parse(Dto, { a: '' }, query)).toThrow('down');
    expect(codes(parse(Dto, { a: '' }, { ...query, onRuleError: 'report' }))).toEqual(['unexpected@a']);
  });

  it('is absent where the rule that refuses it reads a sibling', () => {
    const holds = vi.fn((_, { parent }) => parent.land === 'NL');
    class Address {
      @Optional() @Is(String) @v.When(holds, v.Length(6)) zip?: string;
      @Is(String) @v.When((_, { parent }) => parent.land === 'NL', v.Trim(), v.Length(2)) region = 'NH';
      @Is(String) land!: string;
    }
    expect(plain(parse(Address, { zip: '', region: '', land: 'NL' }, query))).toStrictEqual({
      region: 'NH',
      land: 'NL',
    });
    expect(holds).toHaveBeenCalledOnce();
    expect(plain(parse(Address, { zip: '', region: '', land: 'BE' }, query))).toEqual({
      zip: '',
      region: '',
      land: 'BE',
    });
    expect(codes(parse(Address, { zip: '1', land: 'NL' }, query))).toEqual(['length@zip']);
  });

  it('counts as absent for RequiredWhen', () => {
    const needed = v.RequiredWhen(() => true);
    expect(codes(parse(dto({ a: [needed, Email()] }), { a: '' }, query))).toEqual(['required@a']);
    const Late = dto({ a: [needed, Is(String), v.SameAs('b')], b: [Is(String)] });
    expect(codes(parse(Late, { a: '', b: 'x' }, query))).toEqual(['required@a']);
  });

  it('is gone before the check of a sibling looks, wherever that is declared', () => {
    const phone = [v.RequiredWhen((parent) => parent.mail === undefined), Is(String)];
    const mail = [Optional(), Is(String), v.Must((text, { parent }) => !!parent && text.includes('@'))];
    for (const Dto of [dto({ phone, mail }), dto({ mail, phone })]) {
      expect(codes(parse(Dto, { mail: '' }, query))).toEqual(['required@phone']);
    }
  });

  it('lets no bad default by', () => {
    class Page {
      @Is(String) @v.When((_, { parent }) => !!parent, v.Trim(), v.Length(2)) a = 'long';
      @Is(String) @v.When((_, { parent }) => !!parent, v.Length(2)) b = 'long';
    }
    expect(codes(parse(Page, { a: '', b: '' }, query))).toEqual(['length@a', 'length@b']);
  });

  it('starts no async rule', async () => {
    const isFree = vi.fn(async () => true);
    const result = await v.parseAsync(dto({ a: [Optional(), Email(), v.MustAsync(isFree)] }), { a: '' }, query);
    expect([plain(result), isFree.mock.calls]).toEqual([{}, []]);
  });

  it('may be a list of blanks', () => {
    expect(run(AllOf(Optional(), ArrayOf(Email())), ['', ''], query).value).toBeUndefined();
    expect(run(AllOf(Optional(), ArrayOf(Is(String))), ['', ''], query).value).toEqual(['', '']);
    expect(codes(run(AllOf(Optional(), ArrayOf(Email())), ['a@b.nl', ''], query))).toEqual(['email@[1]']);
  });
});

describe('a checkbox', () => {
  it.each([
    [['0', '1'], true],
    [['true', 'false'], true],
    [['', 'on'], true],
    [['false', 'false'], false],
  ])('with its hidden input, %j, is %s in a form only', (sent, value) => {
    expect(run(Is(Boolean), sent, form).value).toBe(value);
    expect(codes(run(Is(Boolean), sent, query))).toEqual(['type']);
  });

  it('is refused beside what is no checkbox', () => {
    for (const sent of [['1', 'maybe'], ['1', ['0', '1']], []])
      expect(codes(run(Is(Boolean), sent, form))).toEqual(['type']);
  });

  const Ship = dto({ ship: [v.Equals(true)], street: [NonEmpty()] });
  const Collect = dto({ ship: [v.Equals(false)] });
  const Order = dto({ how: [Union('ship', { true: () => Ship, false: () => Collect })] });

  it.each([['on'], ['1'], [['0', '1']], ['true'], [true]])('as a tag picks the true case for %j', (ship) => {
    expect(parse(Order, { how: { ship, street: 'Dam' } }, form).value.how).toEqual({ ship: true, street: 'Dam' });
  });

  it.each([{}, { how: {} }, { how: { street: '' } }, { how: { ship: '0' } }, { how: { ship: '' } }])(
    'as a tag picks the false case for %j',
    (input) => {
      const { how } = parse(Order, input, form).value;
      expect([how instanceof Collect, how.ship]).toEqual([true, false]);
    },
  );

  it('as a tag is not guessed', () => {
    expect(codes(parse(Order, { how: {} }, query))).toEqual(['required@how.ship']);
    expect(codes(parse(Order, { how: { ship: 'maybe' } }, form))).toEqual(['union@how.ship']);
    expect(codes(parse(Order, { how: { ship: 'on' } }))).toEqual(['union@how.ship']);
  });
});

describe('a section', () => {
  const Bill = dto({ firm: [NonEmpty()], floor: [Integer()], vat: [Is(Boolean)] });
  const optional = AllOf(
    Optional(),
    Nested(() => Bill),
  );
  const blank = { firm: '', floor: ' ' };

  it('that is optional, all blank and refused is absent, or in a form null where it may be', () => {
    for (const options of [query, form]) expect(run(optional, blank, options).value).toBeUndefined();
    expect(
      run(
        AllOf(
          v.Nullable(),
          Nested(() => Bill),
        ),
        blank,
        form,
      ).value,
    ).toBeNull();
    const Outer = dto({ bill: [Nested(() => Bill)], scan: [Is(File)] });
    expect(
      run(
        AllOf(
          Optional(),
          Nested(() => Outer),
        ),
        { bill: blank, scan: noFile() },
        form,
      ).value,
    ).toBeUndefined();
  });

  it('is judged once it holds a "No" or a zero, so that no answer is dropped', () => {
    const Outer = dto({ bill: [Nested(() => Bill)] });
    const outer = AllOf(
      Optional(),
      Nested(() => Outer),
    );
    for (const options of [query, form]) {
      for (const vat of ['0', 'false', 'off', 'no', false]) {
        expect(codes(run(optional, { ...blank, vat }, options))).toEqual(['nonEmpty@firm', 'required@floor']);
        expect(codes(run(outer, { bill: { ...blank, vat } }, options))).toEqual([
          'nonEmpty@bill.firm',
          'required@bill.floor',
        ]);
      }
    }
    expect(codes(run(optional, { ...blank, vat: ['0', '1'] }, form))).toEqual(['nonEmpty@firm', 'required@floor']);
    expect(codes(run(optional, { firm: '', floor: '0', vat: '0' }, form))).toEqual(['nonEmpty@firm']);
    expect(codes(run(optional, '{"vat":false}', form))).toEqual(['required@firm', 'required@floor']);
  });

  it('is judged where anything is filled in, where it is required, and in JSON', () => {
    expect(codes(run(optional, { ...blank, vat: 'on' }, form))).toEqual(['nonEmpty@firm', 'required@floor']);
    expect(
      codes(
        run(
          Nested(() => Bill),
          blank,
          form,
        ),
      ),
    ).toEqual(['nonEmpty@firm', 'required@floor']);
    expect(run(optional, blank).isValid).toBe(false);
  });

  it('that is blank and valid stays', () => {
    const Note = dto({ text: [Is(String)] });
    expect(
      run(
        AllOf(
          Optional(),
          Nested(() => Note),
        ),
        { text: '' },
        form,
      ).value,
    ).toEqual({ text: '' });
  });

  it('that holds itself is no endless search', () => {
    const loop: Record<string, unknown> = { firm: '' };
    loop.self = loop;
    expect(parse(optional, loop, form).isValid).toBe(false);
  });

  it('of checkboxes and multiple selects is there when none was chosen', () => {
    const Inner = dto({ sms: [Is(Boolean)] });
    const Prefs = dto({
      news: [Is(Boolean)],
      topics: [ArrayOf(Is(String))],
      more: [Nested(() => Inner)],
      note: [Optional(), Email()],
    });
    const Account = dto({ prefs: [Nested(() => Prefs)] });
    expect(parse(Account, {}, form).value.prefs).toEqual({ news: false, topics: [], more: { sms: false } });
    expect(codes(parse(Account, {}, query))).toEqual(['required@prefs']);
    expect(codes(parse(dto({ bill: [Nested(() => Bill)] }), {}, form))).toEqual(['required@bill']);
    expect(plain(parse(dto({ prefs: [Optional(), Nested(() => Prefs)] }), {}, form))).toEqual({});
  });
});

describe('an empty file input', () => {
  it('is absent in a form', () => {
    expect(run(AllOf(Optional(), Is(File)), noFile(), form).value).toBeUndefined();
    expect(run(AllOf(v.Nullable(), Is(File)), noFile(), form).value).toBeNull();
    expect(run(AllOf(Optional(), ArrayOf(Is(File))), [noFile()], form).value).toBeUndefined();
    expect(codes(run(Is(File), noFile(), form))).toEqual(['required']);
    for (const sent of [noFile(), [noFile()], ['']]) expect(run(ArrayOf(Is(File)), sent, form).value).toEqual([]);
  });

  it('is not an empty file that was chosen', () => {
    const chosen = new File([], 'empty.txt');
    expect(parse(Is(File), chosen, form).value).toBe(chosen);
  });
});

describe('JSON in a field', () => {
  const Crop = dto({ w: [Integer()], note: [Optional(), Is(String)] });
  const crop = Nested(() => Crop);

  it('fills an object, a record, a union or a list', () => {
    expect(run(crop, ' {"w":3,"note":""}', form).value).toEqual({ w: 3, note: '' });
    expect(run(v.RecordOf(Integer()), '{"w":3}', query).value).toEqual({ w: 3 });
    expect(run(Union('kind', { box: () => Crop }), '{"kind":"box","w":3}', form).value).toEqual({ kind: 'box', w: 3 });
    expect(run(ArrayOf(crop), '[{"w":3},{"w":4}]', form).value).toEqual([{ w: 3 }, { w: 4 }]);
    expect(run(ArrayOf(crop), ['{"w":3}', '{"w":4}'], form).value).toEqual([{ w: 3 }, { w: 4 }]);
    expect(run(v.SetOf(Integer()), '[1,2]', query).value).toEqual(new Set([1, 2]));
  });

  it('is judged as JSON is', () => {
    expect(codes(run(crop, '{"w":"3"}', form))).toEqual(['type@w']);
    expect(codes(run(AllOf(Optional(), crop), '{"note":""}', form))).toEqual(['required@w']);
    for (const sent of ['{"w":3', '[]', '3', 'null']) expect(codes(run(crop, sent, form))).toEqual(['type']);
  });

  it('stays text for text, and without coerce', () => {
    expect(run(ArrayOf(Is(String)), '["a"]', form).value).toEqual(['["a"]']);
    expect(codes(run(crop, '{"w":3}'))).toEqual(['type']);
  });
});

describe('a separator', () => {
  const ids = ArrayOf(Integer(), { separator: ',' });

  it('splits every text', () => {
    expect(run(ids, ['4,5', '6'], query).value).toEqual([4, 5, 6]);
    expect(run(ids, '4, 5', form).value).toEqual([4, 5]);
    expect(run(ArrayOf(Is(String), { separator: '|' }), 'a,b|c', query).value).toEqual(['a,b', 'c']);
  });

  it('comes before the items are counted, and an empty item is missing', () => {
    expect(codes(run(AllOf(v.MaxItems(2), ids), '4,5,6', query))).toEqual(['maxItems']);
    expect(codes(run(AllOf(v.MinItems(2), ids), '4,5', query))).toEqual([]);
    expect(codes(run(AllOf(v.MaxItems(2), AllOf(ids, { message: 'No.' })), '4,5,6', query))).toEqual(['maxItems']);
    expect(codes(run(ids, '4,,x', query))).toEqual(['required@[1]', 'type@[2]']);
  });

  it('leaves JSON alone', () => {
    expect(run(ArrayOf(Is(String), { separator: ',' }), ['a,b']).value).toEqual(['a,b']);
  });

  it('must be a text', () => {
    expect(mistake(() => parse(ArrayOf(Integer(), { separator: '' }), []))).toContain('separator');
  });
});

describe('cleaning above an enum', () => {
  const Direction = { Up: 'up', Down: 'down' };

  it('runs before it', () => {
    expect(run(AllOf(v.Trim(), v.LowerCase(), Enum(Direction)), ' DOWN').value).toBe('down');
    expect(run(AllOf(v.Normalize('NFKC'), Enum(Direction)), 'ｕｐ').value).toBe('up');
    expect(run(AllOf(v.LowerCase(), AllOf(Enum(Direction), { message: 'No.' })), 'UP').value).toBe('up');
    expect(run(ArrayOf(v.LowerCase(), Enum(Direction)), ['UP']).value).toEqual(['up']);
    expect(codes(run(AllOf(v.UpperCase(), Enum(Direction)), 'up'))).toEqual(['enum']);
  });

  it('and cleaning below it does not', () => {
    expect(codes(run(AllOf(Enum(Direction), v.LowerCase()), 'DOWN'))).toEqual(['enum']);
  });
});

describe('newlines', () => {
  it("'lf' counts a line break once, in coerced text only", () => {
    const rule = v.MaxLength(3);
    expect(run(rule, 'a\r\nb', { ...form, newlines: 'lf' }).value).toBe('a\nb');
    expect(run(ArrayOf(rule), 'a\r\nb', { ...query, newlines: 'lf' }).value).toEqual(['a\nb']);
    expect(codes(run(rule, 'a\r\nb', form))).toEqual(['maxLength']);
    expect(codes(run(rule, 'a\r\nb', { newlines: 'lf' }))).toEqual(['maxLength']);
  });

  it('leaves what a conversion gives', () => {
    const toMail = v.Convert(Is(String), (text) => `${text}\r\n`);
    expect(run(AllOf(toMail, Is(String)), 'a', { ...form, newlines: 'lf' }).value).toBe('a\r\n');
  });

  it('takes no other word', () => {
    expect(mistake(() => parse(Is(String), '', { newlines: 'crlf' }))).toContain('newlines');
  });
});

it('a tuple may come as JSON in one field', () => {
  const point = v.TupleOf(Integer(), Integer());
  for (const sent of ['[1,2]', ['[1,2]'], ['1', '2']]) expect(run(point, sent, form).unwrap()).toEqual([1, 2]);
  expect(codes(run(point, '[1,"2"]', form))).toEqual(['type@[1]']);
  expect(run(v.TupleOf(Is(String)), '["a"]', form).unwrap()).toEqual(['["a"]']);
  expect(codes(run(point, '[1,2]'))).toEqual(['type']);
});

it('a line break as the separator takes the CRLF of a textarea', () => {
  const lines = ArrayOf(Email(), { separator: '\n' });
  expect(run(lines, 'a@b.nl\r\nc@d.nl\ne@f.nl', form).unwrap()).toEqual(['a@b.nl', 'c@d.nl', 'e@f.nl']);
});
