import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parseRequest } from 'verdict-dto/http';
import {
  Anything,
  ArrayOf,
  Check,
  Convert,
  Enum,
  Integer,
  Is,
  MapOf,
  Max,
  Message,
  MinItems,
  MinLength,
  Nested,
  NonEmpty,
  Nullable,
  OneOf,
  Optional,
  RecordOf,
  SetOf,
  Trim,
  TupleOf,
  Union,
  WireName,
} from 'verdict-dto/lite';
import { codes, control, fill, mount, pick, retype, settled, submit, submitted, Text, texts, user } from '../mount.js';

const options = (...values) => values.map((value) => <option key={value}>{value}</option>);

enum Size {
  Small = 1,
  Large = 2,
}
class Booking {
  @WireName('full_name') @Trim() @NonEmpty() name!: string;
  @Integer() guests!: number;
  @Is(Date) day!: Date;
  @Is(Boolean) breakfast!: boolean;
  @Enum(Size) room!: Size;
  @ArrayOf(OneOf(['sauna', 'bike', 'dog'])) extras!: string[];
  @Optional() @MinLength(3) note?: string;
  @Nullable() @Integer() floor!: number | null;
}
const booking = (form) => (
  <>
    {texts('name', 'guests', 'floor')(form)}
    <input type="date" {...form.field('day')} />
    <input {...form.field('breakfast')} />
    <input {...form.field('room', { value: Size.Small })} />
    <input {...form.field('room', { value: Size.Large })} />
    <select {...form.field('extras')}>{options('sauna', 'bike', 'dog')}</select>
    <textarea {...form.field('note')} />
  </>
);

/** What a server makes of the form when the browser posts it. */
function posted() {
  const body = new URLSearchParams([...new FormData(document.forms[0])]).toString();
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return parseRequest(Booking, new Request('http://localhost/', { method: 'POST', headers, body }));
}

describe('native controls', () => {
  it('give the instance that a server makes of the same form', async () => {
    const page = mount(Booking, booking);
    await fill('full_name', ' Ann ');
    await fill('guests', ' 2');
    pick('day', '2030-02-28');
    await user.click(control('breakfast'));
    await user.click(control('room', '2'));
    await user.selectOptions(control('extras'), ['sauna', 'dog']);
    const value = await submitted(page);
    const expected = { name: 'Ann', guests: 2, breakfast: true, room: 2, extras: ['sauna', 'dog'], floor: null };
    expect(value).toEqual({ ...expected, day: new Date('2030-02-28') });
    expect(value).toStrictEqual((await posted()).unwrap());
  });

  it.each(['', ' ', '0x10', '1,5', '1.5', '9007199254740993'])('give the messages of a server for %j', async (text) => {
    const page = mount(Booking, booking);
    for (const name of ['full_name', 'guests', 'floor', 'note']) await fill(name, text);
    await submit();
    expect(page.form.messages('guests')).toHaveLength(1);
    expect(page.form.summary).toEqual((await posted()).messages);
  });

  it('show initial values, and hand them back', async () => {
    const initial = { name: 'Ann', guests: 2, breakfast: true, room: 1, extras: ['bike'], floor: null };
    const initialValues = Object.assign(new Booking(), initial, { day: new Date('2030-02-28') });
    const page = mount(Booking, booking, { initialValues });
    expect((await posted()).unwrap()).toEqual(initialValues);
    expect(await submitted(page)).toEqual(initialValues);
  });

  it("start from the class's defaults, which a checkbox can undo", async () => {
    class Settings {
      @Is(Boolean) isPublic = true;
      @Integer() pageSize = 20;
      @Convert(Is(String), (text) => text.split(',')) tags = ['new'];
    }
    const page = mount(Settings, texts('isPublic', 'pageSize'));
    expect([control('isPublic').checked, control('pageSize').value]).toEqual([true, '20']);
    await user.click(control('isPublic'));
    expect(await submitted(page)).toEqual({ isPublic: false, pageSize: 20, tags: ['new'] });
  });

  it('take the option that a select shows', async () => {
    class Shirt {
      @OneOf(['S', 'M']) size!: string;
      @Is(Boolean) isGift!: boolean;
    }
    const page = mount(Shirt, (form) => (
      <>
        <select {...form.field('size')}>{options('S', 'M')}</select>
        <select {...form.field('isGift', { type: 'select' })}>{options('true', 'false')}</select>
      </>
    ));
    expect(await submitted(page)).toEqual({ size: 'S', isGift: true });
    await user.selectOptions(control('isGift'), 'false');
    expect(await submitted(page)).toEqual({ size: 'S', isGift: false });
  });

  it('fill a set from a group of checkboxes, which is left as a whole', async () => {
    class Rota {
      @MinItems(2) @SetOf(Integer()) days!: Set<number>;
    }
    const page = mount(Rota, (form) =>
      [1, 2, 3].map((value) => <input key={value} {...form.field('days', { value })} />),
    );
    for (const day of ['1', '2', '1']) await user.click(control('days', day));
    expect(codes(page)).toEqual([]);
    await user.click(document.body);
    expect(codes(page)).toEqual(['days minItems']);
    await user.click(control('days', '3'));
    expect((await submitted(page)).days).toEqual(new Set([2, 3]));
  });

  it('show the messages about the items of a multiple select', async () => {
    const page = mount(Booking, (form) => <select {...form.field('extras')}>{options('sauna', 'boat')}</select>);
    await user.selectOptions(control('extras'), ['boat']);
    await user.tab();
    expect(page.form.messages('extras')).toMatchObject([{ property: 'extras[0]' }]);
  });

  it.each([
    ['2030-07-01T09:30', '2030-07-01T13:30:00.000Z'],
    ['2030-01-01T09:30', '2030-01-01T14:30:00.000Z'],
    ['2030-03-10T02:30', '2030-03-10T07:30:00.000Z'],
  ])("read the local time %s in the user's zone, and leave the text alone", async (text, instant) => {
    vi.stubEnv('TZ', 'America/New_York');
    onTestFinished(() => void vi.unstubAllEnvs());
    class Call {
      @Is(Date) at!: Date;
    }
    const initialValues = { at: new Date('2030-07-01T12:00Z') };
    const page = mount(Call, (form) => <Text form={form} path="at" type="datetime-local" />, { initialValues });
    expect(control('at').value).toBe('2030-07-01T08:00');
    pick('at', text);
    expect((await submitted(page)).at.toJSON()).toBe(instant);
    expect(control('at').value).toBe(text);
  });

  it('take files', async () => {
    class Upload {
      @Is(File) photo!: File;
      @ArrayOf(Is(File)) papers!: File[];
    }
    const [photo, ...papers] = ['a', 'b', 'c'].map((name) => new File([name], name));
    const page = mount(Upload, texts('photo', 'papers'));
    await user.upload(control('photo'), photo);
    await user.upload(control('papers'), papers);
    const value = await submitted(page);
    expect([value.photo, ...value.papers].map((file) => file.name)).toEqual(['a', 'b', 'c']);
  });
});

describe('paths', () => {
  it('lead into records, maps and tuples', async () => {
    class Plan {
      @RecordOf(Integer()) stock!: Record<string, number>;
      @MapOf(Integer()) prices!: Map<string, number>;
      @TupleOf(NonEmpty(), Is(Boolean)) flag!: [string, boolean];
    }
    const page = mount(Plan, texts('stock.7', 'stock.constructor', 'prices.green tea', 'flag[0]', 'flag.1'), {
      initialValues: { stock: { constructor: 1 }, prices: new Map([['green tea', 3]]) },
    });
    await fill('stock.7', 'x');
    expect(page.form.messages('stock.7')).toMatchObject([{ code: 'type' }]);
    await fill('stock.7', '4');
    await fill('flag[0]', 'on');
    await user.click(control('flag[1]'));
    const prices = new Map([['green tea', 3]]);
    expect(await submitted(page)).toEqual({ stock: { 7: 4, constructor: 1 }, prices, flag: ['on', true] });
  });

  it('lead into a member of any type, where both spellings of an index are one field', async () => {
    class Survey {
      @Anything() @Check(() => [0, -1].map((key) => Message.info('Odd.', { path: [key] }))) answers!: unknown;
    }
    const page = mount(Survey, texts('answers.0'));
    await fill('answers[0]', 'yes');
    expect(page.form.messages('answers[0]')).toMatchObject([{ message: 'Odd.' }]);
    expect(await submitted(page)).toEqual({ answers: ['yes'] });
  });

  it('lead into the class that the tag of a union names', async () => {
    class Card {
      @MinLength(4) number!: string;
    }
    class Cash {
      @Integer() change!: number;
    }
    class Checkout {
      @Union('kind', { card: () => Card, cash: () => Cash }) payment!: Card | Cash;
    }
    const page = mount(Checkout, (form) => (
      <>
        <select {...form.field('payment.kind')}>{options('card', 'cash')}</select>
        {texts(form.values.payment?.kind === 'cash' ? 'payment.change' : 'payment.number')(form)}
      </>
    ));
    await fill('payment.number', '1');
    expect(codes(page)).toEqual(['payment.number minLength']);
    await user.selectOptions(control('payment.kind'), 'cash');
    await fill('payment.change', '5');
    const { payment } = await submitted(page);
    expect(payment).toBeInstanceOf(Cash);
    expect(payment).toEqual({ kind: 'cash', change: 5 });
  });

  it('lead into a class that contains itself, which is absent until something is in it', async () => {
    class Category {
      @NonEmpty() name!: string;
      @Optional() @Nested(() => Category) parent?: Category;
    }
    const page = mount(Category, (form) => texts('name', ...(form.values.name === 'sub' ? ['parent.name'] : []))(form));
    await retype('name', 'sub');
    expect(await submitted(page)).toEqual({ name: 'sub' });
    await retype('parent.name', 'top');
    expect(await submitted(page)).toEqual({ name: 'sub', parent: { name: 'top' } });
  });
});

describe('a custom control', () => {
  class Review {
    @Max(5) stars!: number;
  }
  const stars = (form) => {
    const { value, onChange, ...props } = form.control('stars');
    return (
      <button type="button" {...props} onClick={() => onChange((value ?? 0) + 3)}>
        {value}
      </button>
    );
  };

  it('gets and gives its value as it is, and takes the focus', async () => {
    const page = mount(Review, stars);
    await submit();
    expect(document.activeElement).toBe(control('stars'));
    await user.click(control('stars'));
    expect(await submitted(page)).toEqual({ stars: 3 });
    await user.click(control('stars'));
    expect(codes(page)).toEqual(['stars max']);
  });

  it('may pass a value to the onChange of field, or to setValue', async () => {
    const page = mount(Review, texts('stars'));
    await settled(() => page.form.field('stars').onChange(4));
    expect(control('stars').value).toBe('4');
    await settled(() => page.form.setValue('stars', 2));
    expect(await submitted(page)).toEqual({ stars: 2 });
  });
});
