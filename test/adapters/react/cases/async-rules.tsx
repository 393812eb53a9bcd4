import { beforeEach, describe, expect, it, vi } from 'vitest';
import { ConvertAsync, defineLocale, Is, MinLength, MustAsync, Optional } from 'verdict-dto/lite';
import nl from 'verdict-dto/locales/nl';
import { codes, control, fill, mount, retype, settled, submit, texts } from '../mount.js';

/** The questions that rules have asked, each waiting for the test to answer it. */
let asked;
const ask = (value, signal?) => new Promise((resolve, reject) => asked.push({ value, signal, resolve, reject }));
const questions = () => asked.map(({ value }) => value);
const answer = (index, reply) => settled(() => asked[index].resolve(reply));
const wait = (milliseconds = 300) => settled(() => vi.advanceTimersByTimeAsync(milliseconds));

class SignUp {
  @MinLength(3) @MustAsync((name, { signal }) => ask(name, signal), { code: 'taken' }) name!: string;
  @Optional() @Is(String) bio?: string;
}
class Member {
  @MinLength(1) @MustAsync((name, { parent }) => ask(`${parent.team}/${name}`)) name!: string;
  @Is(String) team!: string;
  @Is(String) bio!: string;
}
const signUp = (options?) => mount(SignUp, texts('name', 'bio'), options);

describe('an async rule', () => {
  beforeEach(() => {
    asked = [];
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  });

  it('is asked once, when the field has rested and its sync rules pass', async () => {
    signUp({ debounce: 500 });
    await retype('name', 'an');
    await wait(1000);
    await retype('name', 'ann');
    await wait(499);
    await retype('name', 'anna');
    await wait(499);
    expect(questions()).toEqual([]);
    await wait(1);
    expect(questions()).toEqual(['anna']);
  });

  it('shows as pending until it answers', async () => {
    const page = signUp();
    await fill('name', 'ann');
    expect(page.form).toMatchObject({ isPending: true, isValid: false });
    expect(control('name').matches('.verdict-pending[aria-busy=true]')).toBe(true);
    expect(document.body.textContent).toBe('Checking');
    await wait();
    await answer(0, true);
    expect(page.form).toMatchObject({ isPending: false, isValid: true });
    expect(document.body.textContent).toBe('');
  });

  it('never lets a stale answer replace a newer one, and aborts its signal', async () => {
    const page = signUp();
    await fill('name', 'ann');
    await wait();
    await fill('name', 'bob');
    await wait();
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await answer(1, true);
    await answer(0, false);
    expect(codes(page)).toEqual([]);
    expect(page.form.isValid).toBe(true);
  });

  it('keeps its answer while another field changes, and loses it when its own does', async () => {
    const page = signUp();
    await fill('name', 'ann');
    await wait();
    await answer(0, false);
    await fill('bio', 'Hello');
    await wait();
    expect([questions(), codes(page)]).toEqual([['ann'], ['name taken']]);
    await retype('name', 'anna');
    expect(codes(page)).toEqual([]);
  });

  it('is asked again when a sibling that it read changes', async () => {
    mount(Member, texts('name', 'team', 'bio'), { initialValues: { name: 'ann', team: 'red' } });
    await wait();
    await answer(0, true);
    await fill('bio', 'Hello');
    await wait();
    await fill('team', 'b');
    await wait(299);
    await fill('team', 'blue');
    await wait(299);
    await fill('bio', 'Hi');
    await wait(1);
    expect(questions()).toEqual(['red/ann', 'blue/ann']);
  });

  it('reads the siblings as they are when its wait is over', async () => {
    mount(Member, texts('name', 'team'), { initialValues: { name: 'ann', team: 'red' } });
    await fill('team', 'blue');
    await wait();
    expect(questions()).toEqual(['blue/ann']);
  });

  it('is asked again in another language, but not for a locale that is merely made anew', async () => {
    const page = signUp({ initialValues: { name: 'ann' } });
    for (const locale of [undefined, defineLocale(nl, {}), defineLocale(nl, {})]) {
      page.setOptions({ locale });
      await wait();
    }
    expect(questions()).toEqual(['ann', 'ann']);
  });

  it.each([
    [true, 1],
    [false, 0],
  ])('is asked at once on submit, which waits for the answer %s', async (reply, calls) => {
    const page = signUp();
    await retype('name', 'ann');
    await submit();
    await wait();
    expect(questions()).toEqual(['ann']);
    expect(page.form.isSubmitting).toBe(true);
    await answer(0, reply);
    expect(page.onValid).toHaveBeenCalledTimes(calls);
    expect(page.onInvalid).toHaveBeenCalledTimes(1 - calls);
  });

  it('lets a submit hand over only the values that it checked', async () => {
    const page = signUp();
    await retype('name', 'ann');
    await submit();
    await retype('name', 'root');
    await answer(0, true);
    expect(page.onValid.mock.lastCall[0]).toEqual({ name: 'ann' });
    expect(page.form.isPending).toBe(true);
  });

  it('does not let a submit go on after a reset', async () => {
    const page = signUp();
    await retype('name', 'ann');
    await submit();
    await settled(page.form.reset);
    await answer(0, true);
    expect(page.onValid).not.toHaveBeenCalled();
    expect(page.form.isSubmitting).toBe(false);
  });

  it('stops with the form', async () => {
    const page = signUp({ initialValues: { name: 'ann' } });
    await wait();
    page.unmount();
    signUp({ initialValues: { name: 'bob' } }).unmount();
    await wait();
    expect(asked.map(({ value, signal }) => [value, signal.aborted])).toEqual([['ann', true]]);
  });

  it('blocks the submit with an error on its field when it throws', async () => {
    const page = signUp({ initialValues: { name: 'ann' } });
    await submit();
    await settled(() => asked[0].reject(new Error('Offline')));
    expect(codes(page)).toEqual(['name unexpected']);
    expect(page.onValid).not.toHaveBeenCalled();
  });

  it.each([
    ['typing', wait],
    ['a submit', submit],
  ])("throws to the error boundary with onRuleError: 'throw', after %s", async (_, start) => {
    const page = signUp({ initialValues: { name: 'ann' }, onRuleError: 'throw' });
    await start();
    await settled(() => asked[0].reject(new Error('Offline')));
    expect(page.error.message).toBe('Offline');
  });

  it('may convert the value', async () => {
    class Transfer {
      @ConvertAsync(MinLength(3), (name) => ask(name)) to!: { id: number };
    }
    const page = mount(Transfer, texts('to'));
    await fill('to', 'ann');
    await wait();
    await answer(0, { id: 7 });
    expect(page.form.isValid).toBe(true);
    await submit();
    await answer(1, { id: 8 });
    expect(page.onValid.mock.lastCall[0]).toEqual({ to: { id: 8 } });
  });
});
