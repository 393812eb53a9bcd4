import { describe, expect, it } from 'vitest';
import { toProblem } from 'verdict-dto/http';
import { defineLocale, Email, Message, NonEmpty, parse, Range, Result, WireName } from 'verdict-dto/lite';
import nl from 'verdict-dto/locales/nl';
import { codes, control, description, fill, mount, retype, settled, submit, submitted, texts } from '../mount.js';

class SignUp {
  @NonEmpty() name!: string;
  @WireName('e_mail') @Email() email!: string;
  @Range(18, 99, { severity: 'warning' }) age!: number;
}
const initialValues = { name: 'Ann', email: 'ann@example.com', age: 30 };
const signUp = () => mount(SignUp, texts('name', 'email', 'age'), { initialValues });
const taken = Message.conflict('Already taken.', { code: 'taken', path: ['e_mail'] });
const problemOf = (...messages) => toProblem(Result.fail(...messages));

describe('setProblem', () => {
  it('shows a 409 under its field and focuses that, until the field changes', async () => {
    const page = signUp();
    page.onValid.mockImplementation(() => page.form.setProblem(problemOf(taken)));
    await submit();
    expect(description('e_mail')).toBe('Already taken.');
    expect(document.activeElement).toBe(control('e_mail'));
    await fill('name', 'Bo');
    expect(codes(page)).toEqual(['e_mail taken']);
    await retype('e_mail', 'bo@example.com');
    expect(codes(page)).toEqual([]);
  });

  it('does not block the next submit, which clears it', async () => {
    const page = signUp();
    await settled(() => page.form.setProblem(problemOf(taken)));
    expect(await submitted(page)).toEqual(initialValues);
  });

  it('does not repeat a warning that the form shows itself', async () => {
    const page = signUp();
    await fill('age', '12');
    const result = parse(SignUp, { name: 'Ann', e_mail: 'ann@example.com', age: 12 }, { locale: nl }).with(taken);
    await settled(() => page.form.setProblem(toProblem(result)));
    expect(codes(page)).toEqual(['age range', 'e_mail taken']);
  });

  it('drops what it says of a value that changed while the server was answering', async () => {
    const page = signUp();
    let answer;
    page.onValid.mockReturnValue(new Promise((resolve) => (answer = resolve)).then(page.form.setProblem));
    await submit();
    await retype('e_mail', 'bo@example.com');
    await settled(() =>
      answer(problemOf(taken, Message.error('Odd.', { path: ['name'] }), Message.unavailable('Busy.'))),
    );
    expect(codes(page).sort()).toEqual(['name custom', 'unavailable']);
    expect(document.activeElement).toBe(control('e_mail'));
  });

  it.each([
    ['an unknown field', { errors: [{ pointer: '#/plan', detail: 'No.' }] }, 'No.'],
    ['a route parameter', { errors: [{ pointer: '#/name', part: 'params', detail: 'No.' }] }, 'No.'],
    ['an inherited key', { errors: [{ pointer: '#/__proto__/x', detail: 'No.' }] }, 'No.'],
    ['a bare problem', { status: 503, title: 'Service Unavailable' }, 'Service Unavailable'],
    ['markup', { detail: '<img src=x>' }, '<img src=x>'],
    ['no problem at all', '<h1>Bad Gateway</h1>', 'Something went wrong.'],
  ])('shows %s for the form as a whole', async (_, problem, text) => {
    const page = signUp();
    await settled(() => page.form.setProblem(problem));
    expect(page.form.messages('')).toMatchObject([{ message: text }]);
    expect(document.activeElement.textContent).toBe(text);
  });

  it('words a message anew when the locale has a text for its code', async () => {
    const page = signUp();
    await settled(() => page.form.setProblem(problemOf(taken)));
    page.setOptions({ locale: defineLocale(nl, { messages: { taken: 'Al in gebruik.' } }) });
    expect(description('e_mail')).toBe('Al in gebruik.');
  });
});
