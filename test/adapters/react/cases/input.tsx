import { describe, expect, it } from 'vitest';
import {
  AnyOf,
  ArrayOf,
  CheckAsync,
  Convert,
  defineRules,
  Enum,
  Fix,
  Integer,
  Is,
  LowerCase,
  MapOf,
  MaxItems,
  MaxLength,
  Nested,
  NonEmpty,
  Nullable,
  OneOf,
  Optional,
  SetOf,
  TupleOf,
  Union,
  WireName,
} from 'verdict-dto/lite';
import { control, mount, pick, sent, settled, submit, texts, user } from '../mount.js';

class Price {
  @WireName('in_euros') @Convert(Is(Number), (euros) => euros * 100) cents!: number;
}

describe('form.input', () => {
  it('is converted once, by the server', async () => {
    const page = mount(Price, texts('cents'));
    pick('in_euros', '12.5');
    expect(await sent(page, Price)).toEqual({ in_euros: 12.5 });
    expect(page.onValid.mock.lastCall).toEqual([{ cents: 1250 }, expect.objectContaining({ type: 'submit' })]);
  });

  it.each([
    ['a number', [Integer()], ' 7', 7],
    ['a bigint', [Is(BigInt)], '9007199254740993 ', '9007199254740993'],
    ['a day', [Is(Date)], '2030-02-28', '2030-02-28'],
    ['an instant', [Is(Date)], '2030-02-28 01:00+01', '2030-02-28T00:00:00.000Z'],
    ['a list in one box', [ArrayOf(Integer(), { separator: ';' })], '4; 5', [4, 5]],
    ['a section as JSON', [Nested(() => Price)], '{"in_euros":2}', { in_euros: 2 }],
    ['digits that are text', [NonEmpty()], '007', '007'],
    ['text that is cleaned', [Fix(MaxLength(2), (text) => text.slice(1)), NonEmpty()], 'hey', 'hey'],
    ['a word in capitals', [LowerCase(), OneOf(['up'])], 'UP', 'UP'],
    ['an optional blank', [Optional(), NonEmpty()], '', undefined],
    ['a nullable blank', [Nullable(), Integer()], '', null],
    ['a number among words', [Enum({ All: 'all', Ten: 10 })], '10', 10],
    ['a number among literals', [OneOf(['all', 10])], '10', 10],
    ['the first alternative', [AnyOf(Integer(), OneOf(['all']))], '10', 10],
    ['the second alternative', [AnyOf(Integer(), OneOf(['all']))], 'all', 'all'],
    [
      'a converted alternative',
      [
        AnyOf(
          OneOf(['all']),
          Convert(Integer(), (n) => n * 2),
        ),
      ],
      '10',
      10,
    ],
    ['two conversions', [Convert(Integer(), String), Convert(Is(String), (text) => `#${text}`)], '4', 4],
  ])('holds %s', async (_, rules, text, json) => {
    class Dto {}
    defineRules(Dto, { value: rules });
    const page = mount(Dto, texts('value'));
    pick('value', text);
    expect(await sent(page, Dto)).toEqual({ value: json });
    expect(control('value').value).toBe(text);
  });

  it('holds containers as JSON does, and what a browser leaves out', async () => {
    class Shop {
      @ArrayOf(Nested(() => Price)) prices!: Price[];
      @SetOf(Integer()) days!: Set<number>;
      @MapOf(Is(BigInt), { keys: Integer() }) stock!: Map<number, bigint>;
      @TupleOf(NonEmpty(), Integer()) pair!: [string, number];
      @Convert(ArrayOf(Integer()), (all) => all.length) count!: number;
      @MaxItems(3) free!: unknown[];
      @ArrayOf(NonEmpty()) tags!: string[];
      @Is(Boolean) isOpen!: boolean;
    }
    const containers = { days: new Set(['1']), stock: new Map([[4, 2n]]), pair: ['1', '2'], count: ['3'], free: ['4'] };
    const page = mount(Shop, texts('isOpen'), { initialValues: { prices: [{ cents: '1' }], ...containers } });
    expect(await sent(page, Shop)).toEqual({
      prices: [{ in_euros: 1 }],
      days: [1],
      stock: { 4: '2' },
      pair: ['1', 2],
      count: [3],
      free: ['4'],
      tags: [],
      isOpen: false,
    });
  });

  it("holds only the case that a union's tag names, with the types of that case", async () => {
    class Card {
      @NonEmpty() code!: string;
      @NonEmpty() holder!: string;
    }
    class Voucher {
      @Integer() code!: number;
    }
    class Checkout {
      @Union('kind', { card: () => Card, voucher: () => Voucher }) payment!: Card | Voucher;
    }
    const initialValues = { payment: { kind: 'card', code: '12', holder: 'Ann' } };
    const page = mount(Checkout, texts('payment.kind'), { initialValues });
    expect(await sent(page, Checkout)).toEqual(initialValues);
    pick('payment.kind', 'voucher');
    expect(await sent(page, Checkout)).toEqual({ payment: { kind: 'voucher', code: 12 } });
  });

  it('follows a checkbox that is the tag of a union', async () => {
    class Ship {
      @OneOf([true]) ship!: true;
      @NonEmpty() city!: string;
    }
    class Collect {
      @OneOf([false]) ship!: false;
    }
    class Order {
      @Union('ship', { true: () => Ship, false: () => Collect }) how!: Ship | Collect;
    }
    const page = mount(Order, texts('how.ship', 'how.city'));
    expect(await sent(page, Order)).toEqual({ how: { ship: false } });
    await user.click(control('how.ship'));
    pick('how.city', 'Delft');
    expect(await sent(page, Order)).toEqual({ how: { ship: true, city: 'Delft' } });
  });

  it('follows wireCase and newlines, as do names, initial values and messages', async () => {
    class Letter {
      @MaxLength(3) fullText!: string;
    }
    class Mail {
      @Union('mailKind', { letter: () => Letter }) firstItem!: Letter;
    }
    const initialValues = { first_item: { mail_kind: 'letter', full_text: 'a\r\nb' } };
    const options = { wireCase: 'snake', newlines: 'lf' };
    const page = mount(Mail, texts('firstItem.mailKind', 'firstItem.fullText'), { ...options, initialValues });
    expect(await sent(page, Mail, options)).toEqual({ first_item: { mail_kind: 'letter', full_text: 'a\nb' } });
    pick('first_item.mail_kind', 'parcel');
    expect(page.form.messages('firstItem.mailKind')).toMatchObject([{ property: 'first_item.mail_kind' }]);
  });

  it('keeps text that is not valid, for the server to refuse too', () => {
    const page = mount(Price, texts('cents'));
    pick('in_euros', '1,5');
    expect(page.form.input).toEqual({ in_euros: '1,5' });
  });

  it('is the same object until a value changes', async () => {
    const page = mount(Price, texts('cents'));
    const { input } = page.form;
    await settled(page.form.validate);
    expect(page.form.input).toBe(input);
  });

  it('is what a submit checked, also to an older render, after more typing and after a reset', async () => {
    let answer;
    class Chat {
      @NonEmpty() @CheckAsync(() => new Promise((resolve) => (answer = resolve))) text!: string;
    }
    const page = mount(Chat, texts('text'));
    const { form } = page;
    let body;
    page.onValid.mockImplementation(() => {
      form.reset();
      body = form.input;
    });
    pick('text', 'Hello');
    await submit();
    pick('text', 'Hello there');
    await settled(() => answer());
    expect(body).toEqual({ text: 'Hello' });
    expect(page.form.input).toEqual({ text: '' });
  });
});
