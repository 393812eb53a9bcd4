import { describe, expect, it } from 'vitest';
import { ArrayOf, Convert, Integer, Is, Nested, NonEmpty, Nullable, Optional, Union } from 'verdict-dto/lite';
import { codes, control, description, mount, pick, sent, settled, submit, submitted, texts } from '../mount.js';

describe('a member with a default', () => {
  class Settings {
    @Integer() size = 20;
    @Optional() @Integer() page? = 0;
    @Optional() @Is(String) title? = 'Untitled';
    @Is(Date) since = new Date('2030-01-01');
    @Is(String) prefix = 'No.';
    @Nullable() @Integer() limit: number | null = 5;
    @Optional() @Is(String) note? = '';
    @Is(Boolean) isPublic = true;
    @ArrayOf(NonEmpty()) tags = ['new'];
  }
  const fields = texts('size', 'page', 'title', 'since', 'prefix', 'limit', 'note', 'isPublic');

  it.each([
    ['size', ''],
    ['size', ' '],
    ['page', ''],
    ['title', ''],
    ['since', ''],
  ])('is required once %s holds %j', async (name, text) => {
    const page = mount(Settings, fields);
    pick(name, text);
    await submit();
    expect(codes(page)).toEqual([`${name} required`]);
    expect(description(name)).toMatch(/^[A-Z]\w+ is required\.$/);
    expect(page.onInvalid.mock.lastCall[0]).toEqual(page.form.summary);
  });

  it('is submitted as it shows where the member can be empty', async () => {
    const page = mount(Settings, fields);
    pick('prefix', '');
    pick('limit', '');
    await settled(() => ['isPublic', 'tags'].forEach((path) => page.form.setValue(path, undefined)));
    await sent(page, Settings);
    expect(await submitted(page)).toMatchObject({ prefix: '', limit: null, note: '', isPublic: false, tags: [] });
  });

  it('gets the message of its own rule for a blank that the rule refuses', async () => {
    class Name {
      @NonEmpty() first = 'Ann';
      @Integer() age = 30;
    }
    class Profile {
      @NonEmpty() title = 'Dr';
      @Nested(() => Name) name = new Name();
      @ArrayOf(NonEmpty()) tags = ['new'];
    }
    const paths = ['title', 'name.first', 'name.age', 'tags[0]'];
    const page = mount(Profile, texts(...paths));
    for (const name of paths) pick(name, '');
    await submit();
    expect(codes(page)).toEqual(['title nonEmpty', 'name.first nonEmpty', 'name.age required', 'tags[0] nonEmpty']);
  });

  it('is required once a custom control is cleared', async () => {
    const page = mount(Settings);
    await settled(() => page.form.control('since').onChange(null));
    await submit();
    expect(codes(page)).toEqual(['since required']);
  });

  it('is required behind an empty box where its default is converted, and so cannot show', async () => {
    class Gift {
      @Convert(Is(Number), (euros) => euros * 100) cents = 500;
    }
    const page = mount(Gift, texts('cents'));
    await submit();
    expect(codes(page)).toEqual(['cents required']);
  });

  it("shows it once a union's tag names its class", async () => {
    class Card {
      @Integer() terms = 1;
    }
    class Loan {
      @Integer() terms = 12;
    }
    class Checkout {
      @Union('kind', { card: () => Card, loan: () => Loan }) payment!: Card | Loan;
    }
    const page = mount(Checkout, texts('payment.kind', 'payment.terms'), {
      initialValues: { payment: { kind: 'card' } },
    });
    expect(control('payment.terms').value).toBe('1');
    pick('payment.kind', 'loan');
    expect(await sent(page, Checkout)).toEqual({ payment: { kind: 'loan', terms: 12 } });
    pick('payment.terms', '6');
    pick('payment.kind', 'card');
    expect(control('payment.terms').value).toBe('6');
  });

  it('shows it in an optional section for as long as something is in that', async () => {
    class Address {
      @NonEmpty() city!: string;
      @NonEmpty() country = 'NL';
    }
    class Person {
      @Optional() @Nested(() => Address) home?: Address;
    }
    const page = mount(Person, texts('home.city', 'home.country'));
    pick('home.city', 'Delft');
    expect(control('home.country').value).toBe('NL');
    expect(await sent(page, Person)).toEqual({ home: { city: 'Delft', country: 'NL' } });
    pick('home.city', '');
    expect(control('home.country').value).toBe('');
    expect(await sent(page, Person)).toEqual({});
  });

  it('is not brought back by emptying its section', async () => {
    class Window {
      @Integer() hours!: number;
    }
    class Alert {
      @Optional() @Nested(() => Window) quiet? = Object.assign(new Window(), { hours: 8 });
    }
    const page = mount(Alert, texts('quiet.hours'));
    pick('quiet.hours', '');
    await submit();
    expect(codes(page)).toEqual(['quiet.hours required']);
  });
});
