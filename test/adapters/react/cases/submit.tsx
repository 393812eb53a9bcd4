import { describe, expect, it } from 'vitest';
import { Email, Is, NonEmpty, OneOf, Range } from 'verdict-dto/lite';
import { codes, control, fill, mount, settled, submit, submitted, texts, user } from '../mount.js';

class Order {
  @NonEmpty() name!: string;
  @Email() email!: string;
  @Range(1, 100, { severity: 'warning' }) quantity!: number;
}
const fields = texts('name', 'email', 'quantity');
const initialValues = { name: 'Ann', email: 'ann@example.com', quantity: 1 };

describe('handleSubmit', () => {
  it('hands over the instance and the event, though a warning shows', async () => {
    const page = mount(Order, fields, { initialValues });
    await fill('quantity', '500');
    const order = await submitted(page);
    expect(order).toBeInstanceOf(Order);
    expect(order.quantity).toBe(500);
    expect(page.onValid.mock.lastCall[1].defaultPrevented).toBe(true);
    expect(codes(page)).toEqual(['quantity range']);
    expect(page.form).toMatchObject({ isValid: true, isSubmitted: true, isSubmitting: false });
  });

  it('focuses the first error on the page, past a warning, and reports the errors', async () => {
    const page = mount(Order, texts('quantity', 'email', 'name'), { initialValues: { quantity: 500 } });
    await submit();
    expect(document.activeElement).toBe(control('email'));
    expect(page.onValid).not.toHaveBeenCalled();
    expect(page.onInvalid.mock.calls).toMatchObject([[[{ property: 'name' }, { property: 'email' }]]]);
  });

  it('focuses once a form that was disabled while submitting is enabled again', async () => {
    mount(Order, (form) => <fieldset disabled={form.isSubmitting}>{fields(form)}</fieldset>);
    await submit();
    expect(document.activeElement).toBe(control('name'));
  });

  it('focuses the chosen button of a radio group', async () => {
    class Poll {
      @OneOf(['a']) answer!: string;
    }
    mount(Poll, (form) => ['a', 'b'].map((value) => <input key={value} {...form.field('answer', { value })} />));
    await user.click(control('answer', 'b'));
    await user.click(document.body);
    await submit();
    expect(document.activeElement).toBe(control('answer', 'b'));
  });

  it('ignores a second submit until the first is done', async () => {
    const page = mount(Order, fields, { initialValues });
    let finish;
    page.onValid.mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
    await submit();
    await submit();
    expect(page.onValid).toHaveBeenCalledOnce();
    expect(page.form.isSubmitting).toBe(true);
    await settled(finish);
    expect(page.form.isSubmitting).toBe(false);
    await submit();
    expect(page.onValid).toHaveBeenCalledTimes(2);
  });

  it('rejects with what the callback threw, and can be used again', async () => {
    const page = mount(Order, fields, { initialValues });
    const failing = page.form.handleSubmit(() => Promise.reject(new Error('Offline')));
    await settled(() => expect(failing()).rejects.toThrow('Offline'));
    expect(await submitted(page)).toEqual(initialValues);
  });

  it('sees a value that was set in the same event', async () => {
    const page = mount(Order, fields, { initialValues });
    await settled(() => {
      page.form.setValue('name', 'Bo');
      return page.form.handleSubmit(page.onValid)();
    });
    expect(page.onValid.mock.lastCall[0].name).toBe('Bo');
  });

  it('blocks on a member that has no control', async () => {
    class Secret {
      @Is(Number) token!: number;
    }
    const page = mount(Secret);
    await submit();
    expect(page.onValid).not.toHaveBeenCalled();
    expect(codes(page)).toEqual(['token required']);
  });
});

describe('validate', () => {
  it('gives the Result and shows every message, and leaves the focus to focus()', async () => {
    const page = mount(Order, fields, { initialValues: { name: 'Ann', quantity: 500 } });
    const result = await settled(page.form.validate);
    expect(result.isValid).toBe(false);
    expect(codes(page)).toEqual(['email email', 'quantity range']);
    expect(result.messages).toEqual(page.form.summary);
    expect(document.activeElement).toBe(document.body);
    await settled(() => page.form.focus(page.form.summary[1]));
    expect(document.activeElement).toBe(control('quantity'));
    await settled(() => page.form.focus('name'));
    expect(document.activeElement).toBe(control('name'));
  });
});

describe('reset', () => {
  it('returns to the initial values and hides all messages, as the handler of a reset button', async () => {
    const page = mount(Order, fields, { initialValues: { name: 'Ann' } });
    await fill('name', '');
    await fill('email', 'nope');
    await submit();
    await settled(() => page.form.setProblem({ status: 503 }));
    await user.click(document.querySelector('[type=reset]'));
    expect([control('name').value, control('email').value]).toEqual(['Ann', '']);
    expect(page.form).toMatchObject({ values: { name: 'Ann' }, isSubmitted: false });
    expect(codes(page)).toEqual([]);
  });

  it('takes other values, or the initial values of the latest render', async () => {
    const page = mount(Order, fields);
    await settled(() => page.form.reset({ name: 'Bo' }));
    page.setOptions({ initialValues });
    expect(control('name').value).toBe('Bo');
    await settled(() => page.form.reset());
    expect(control('name').value).toBe('Ann');
  });

  it('is the same function on each render, as are the other actions', async () => {
    const page = mount(Order, fields);
    const { reset, validate, setValue, setProblem, handleSubmit } = page.form;
    await fill('name', 'Ann');
    expect(page.form).toMatchObject({ reset, validate, setValue, setProblem, handleSubmit, values: { name: 'Ann' } });
  });
});
