import { describe, expect, it } from 'vitest';
import {
  AtLeastOneOf,
  Check,
  defineLocale,
  Email,
  Message,
  MinLength,
  Nested,
  NonEmpty,
  Optional,
  Pattern,
  Range,
  RequiredWhen,
  SameAs,
  WireName,
} from 'verdict-dto/lite';
import nl from 'verdict-dto/locales/nl';
import { codes, control, description, fill, mount, retype, submit, Text, texts } from '../mount.js';

class SignUp {
  @Email() email!: string;
  @MinLength(4) password!: string;
  @SameAs('password') confirmation!: string;
}
const signUp = texts('email', 'password', 'confirmation');

describe('messages', () => {
  it('wait until the field is left, and then follow each key', async () => {
    const page = mount(SignUp, signUp);
    await retype('email', 'ann');
    expect(codes(page)).toEqual([]);
    expect(page.form.isValid).toBe(false);
    await fill('email', 'ann');
    expect(codes(page)).toEqual(['email email']);
    await retype('email', 'ann@example.com');
    expect(codes(page)).toEqual([]);
    await retype('email', 'ann@');
    expect(page.form.messages('email')).toMatchObject([{ code: 'email' }]);
  });

  it('all show after a submit, in the order of the class', async () => {
    const page = mount(SignUp, texts('password', 'email', 'confirmation'));
    await submit();
    expect(codes(page)).toEqual(['email email', 'password minLength']);
  });

  it('of a rule across members follow either field', async () => {
    const page = mount(SignUp, signUp);
    await fill('password', 'open');
    await fill('confirmation', 'open!');
    expect(description('confirmation')).toBe('Confirmation must be the same as Password.');
    await retype('password', 'open!');
    expect(codes(page)).toEqual([]);
    await retype('confirmation', 'open');
    expect(codes(page)).toEqual(['confirmation sameAs']);
  });

  it('of RequiredWhen come and go with the other field', async () => {
    class Invoice {
      @Optional() @NonEmpty() company?: string;
      @RequiredWhen((invoice) => !!invoice.company) @NonEmpty() vat?: string;
    }
    const page = mount(Invoice, texts('company', 'vat'));
    await fill('vat', '');
    expect(codes(page)).toEqual([]);
    await retype('company', 'Acme');
    expect(page.form.messages('vat')).toHaveLength(1);
  });

  it('of a rule on the class show for the form, or at the path that they name', async () => {
    @AtLeastOneOf(['phone', 'email'])
    @Check(() => Message.info('We call by day.', { path: ['phone'] }))
    class Contact {
      @Optional() @NonEmpty() phone?: string;
      @Optional() @Email() email?: string;
    }
    const page = mount(Contact, texts('phone', 'email'));
    await submit();
    expect(page.form.messages('')).toMatchObject([{ code: 'atLeastOneOf' }]);
    expect(description('phone')).toBe('We call by day.');
    expect(document.activeElement.textContent).toBe('Give at least one of Phone or Email.');
  });

  it('reach a field that has a wire name', async () => {
    class Address {
      @WireName('post_code') @MinLength(4) postCode!: string;
    }
    class Person {
      @WireName('home_address') @Nested(() => Address) home!: Address;
    }
    const page = mount(Person, texts('home.postCode'));
    await fill('home_address.post_code', '12');
    expect(page.form.messages('home.postCode')).toMatchObject([{ property: 'home_address.post_code' }]);
    expect(page.form.values).toEqual({ home: { postCode: '12' } });
  });

  it('follow the locale, the groups and stopAtFirstError of the latest render', async () => {
    class Account {
      @MinLength(4) @Pattern(/\d/, { groups: ['strict'] }) password!: string;
    }
    const page = mount(Account, texts('password'));
    await fill('password', 'ab');
    page.setOptions({ locale: defineLocale(nl, { labels: { password: 'Wachtwoord' } }) });
    expect(description('password')).toMatch(/^Wachtwoord moet/);
    page.setOptions({ groups: ['strict'] });
    expect(codes(page)).toEqual(['password minLength', 'password pattern']);
    page.setOptions({ groups: ['strict'], stopAtFirstError: 'member' });
    expect(codes(page)).toEqual(['password minLength']);
  });
});

describe('the attributes of a field', () => {
  class Stock {
    @Range(0, 1000)
    @Range(0, 100, { severity: 'warning' })
    @Range(0, 10, { severity: 'info' })
    count!: number;
  }

  it.each([
    ['5', null, 'false', 'wide verdict-field'],
    ['50', 'info', 'false', 'wide verdict-field verdict-info'],
    ['500', 'warning', 'false', 'wide verdict-field verdict-warning'],
    ['5000', 'error', 'true', 'wide verdict-field verdict-error'],
  ])('for %s show the severity %s', async (text, ...expected) => {
    mount(Stock, (form) => <Text form={form} path="count" className="wide" />);
    await fill('count', text);
    const names = ['data-severity', 'aria-invalid', 'class'];
    expect(names.map((name) => control('count').getAttribute(name))).toEqual(expected);
  });

  it('describe it by its messages and its hint', async () => {
    mount(Stock, (form) => (
      <>
        <Text form={form} path="count" describedBy="hint" />
        <p id="hint">In boxes.</p>
      </>
    ));
    expect(description('count')).toBe('In boxes.');
    await fill('count', '');
    expect(description('count')).toBe('Count is required. In boxes.');
  });

  it('have ids that differ between two forms, or start as asked', () => {
    const ids = [{}, {}, { id: 'stock' }].map(
      (options) => mount(Stock, texts('count'), options).form.status('count').id,
    );
    expect([...document.querySelectorAll('input')].map((input) => input.id)).toEqual(ids);
    expect(new Set(ids).size).toBe(3);
    expect(ids[2]).toBe('stock-count');
  });
});
