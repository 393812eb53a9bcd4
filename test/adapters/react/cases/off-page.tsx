import { describe, expect, it } from 'vitest';
import { ArrayOf, Check, Message, Nested, NonEmpty } from 'verdict-dto/lite';
import { FieldMessages } from 'verdict-dto/react';
import { codes, mount, pick, settled, submit, texts } from '../mount.js';

class Invite {
  @NonEmpty() name = 'Ann';
  @NonEmpty() token!: string;
}
const whole = (page) => document.getElementById(page.form.status('').messagesId);

describe('an error of a member without a control', () => {
  it.each([
    ['nothing of it is on the page', () => null],
    ['the page reads only its value', (form) => <p>{form.status('token').value}</p>],
    ['its input is hidden', (form) => <input type="hidden" {...form.field('token')} />],
  ])('shows for the form as a whole, with the focus, where %s', async (_, fields) => {
    const page = mount(Invite, fields);
    expect(whole(page).textContent).toBe('');
    await submit();
    expect(whole(page).textContent).toMatch(/^Token [\w ]+\.$/);
    expect(document.activeElement).toBe(whole(page));
    expect(page.form.messages('token')).toEqual(page.form.summary);
    await settled(() => page.form.setValue('token', 'abc'));
    expect(whole(page).textContent).toBe('');
  });

  it.each([
    ['FieldMessages', (form) => <FieldMessages form={form} path="token" />],
    ['its own markup', (form) => form.isSubmitted && <p>{form.messages('token')[0]?.message}</p>],
    ['markup that hangs on the whole', (form) => form.messages('').length > 0 && form.messages('token').length],
  ])('shows only once where the page has %s for it', async (_, fields) => {
    const page = mount(Invite, fields);
    await submit();
    expect(codes(page)).toEqual(['token required']);
    expect(whole(page).textContent).toBe('');
  });

  it('shows once its field has left the page', async () => {
    const page = mount(Invite, (form) => texts('name', ...(form.values.name === 'Ann' ? ['token'] : []))(form));
    pick('name', 'Bo');
    await submit();
    expect(whole(page).textContent).toBe('Token is required.');
  });

  it('shows for a list or a section as such', async () => {
    @Check(() => Message.error('We do not deliver there.'))
    class Address {
      @NonEmpty() city = 'Delft';
    }
    class Order {
      @Nested(() => Address) address!: Address;
      @NonEmpty() @ArrayOf(NonEmpty()) lines!: string[];
    }
    const page = mount(Order, texts('address.city'));
    await submit();
    expect(page.form.messages('')).toMatchObject([{ property: 'address' }, { property: 'lines' }]);
  });

  it('shows when a server finds it, and a link in a summary leads there', async () => {
    const page = mount(Invite, texts('name'));
    await settled(() => page.form.setProblem({ errors: [{ pointer: '#/token', detail: 'Expired.' }] }));
    expect(whole(page).textContent).toBe('Expired.');
    whole(page).blur();
    page.form.focus(page.form.summary[0]);
    expect(document.activeElement).toBe(whole(page));
  });
});
