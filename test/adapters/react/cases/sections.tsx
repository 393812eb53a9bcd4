import { describe, expect, it } from 'vitest';
import { ArrayOf, Integer, Is, MinItems, Nested, NonEmpty, Nullable, Optional, TupleOf, Union } from 'verdict-dto/lite';
import { codes, control, mount, pick, sent, submit, texts, user } from '../mount.js';

class Bill {
  @NonEmpty() firm!: string;
  @Integer() floor!: number;
  @Is(Boolean) byPost!: boolean;
  @NonEmpty() country = 'NL';
}
class Order {
  @Optional() @Nested(() => Bill) bill?: Bill;
}
const bill = texts('bill.firm', 'bill.floor', 'bill.byPost');

describe('an optional section', () => {
  it('is absent when left empty, and checked once something is in it', async () => {
    const page = mount(Order, bill);
    expect(await sent(page, Order)).toEqual({});
    pick('bill.floor', '0');
    expect(codes(page)).toEqual(['bill.firm nonEmpty']);
  });

  it('is absent again once it is emptied and unticked', async () => {
    const page = mount(Order, bill, { initialValues: { bill: { firm: 'Acme', floor: 2, byPost: true } } });
    pick('bill.firm', ' ');
    pick('bill.floor', '');
    await submit();
    expect(codes(page)).toEqual(['bill.firm nonEmpty', 'bill.floor required']);
    await user.click(control('bill.byPost'));
    expect(await sent(page, Order)).toEqual({});
  });

  it('is not empty with a "No" that was chosen', async () => {
    const page = mount(Order, (form) => <input {...form.field('bill.byPost', { value: false })} />);
    await user.click(control('bill.byPost'));
    await submit();
    expect(codes(page)).toEqual(['bill.firm required', 'bill.floor required']);
  });

  it('is not empty with a value whose control is on another page', async () => {
    const page = mount(Order, texts('bill.floor'), { initialValues: { bill: { firm: 'Acme' } } });
    await submit();
    expect(codes(page)).toEqual(['bill.floor required']);
  });

  it('stays where its blanks are valid', async () => {
    class Remark {
      @Is(String) text!: string;
    }
    class Post {
      @Optional() @Nested(() => Remark) remark?: Remark;
    }
    expect(await sent(mount(Post, texts('remark.text')), Post)).toEqual({ remark: { text: '' } });
  });

  it('may be nullable, a union, a tuple, a group of checkboxes, or inside a row', async () => {
    class Trip {
      @Nullable() @Nested(() => Bill) bill!: Bill | null;
      @Optional() @Union('kind', { bill: () => Bill }) payment?: Bill;
      @Optional() @TupleOf(Integer(), Integer()) position?: [number, number];
      @Optional() @MinItems(1) @ArrayOf(Integer()) days?: number[];
      @ArrayOf(Nested(() => Order)) orders!: Order[];
    }
    const paths = ['bill.firm', 'payment.kind', 'payment.firm', 'position[0]', 'position[1]', 'orders[0].bill.firm'];
    const page = mount(Trip, (form) => [texts(...paths)(form), <input key="" {...form.field('days', { value: 1 })} />]);
    await user.dblClick(control('days'));
    expect(await sent(page, Trip)).toEqual({ bill: null, orders: [{}] });
  });
});

describe('a required section', () => {
  it('of checkboxes is valid with none ticked', async () => {
    class Consent {
      @Is(Boolean) news!: boolean;
      @ArrayOf(NonEmpty()) topics!: string[];
    }
    class Account {
      @Nested(() => Consent) consent!: Consent;
    }
    expect(await sent(mount(Account, texts('consent.news')), Account)).toEqual({
      consent: { news: false, topics: [] },
    });
  });
});
