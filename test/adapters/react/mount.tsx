import { configure, fireEvent } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { act, Component, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { parse } from 'verdict-dto/lite';
import { FieldMessages, useValidation } from 'verdict-dto/react';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
configure({ eventWrapper: (dispatch) => within(dispatch) });

let isSettling = false;

function within(work) {
  // An act inside an effect would end the one that runs that effect.
  if (isSettling) return work();
  let result;
  act(() => void (result = work()));
  return result;
}

// React 18 also hands the window each error that a boundary catches, which jsdom would print.
window.addEventListener('error', (event) => {
  complaints.push(event.error);
  event.preventDefault();
});

/** What React complained of. An error that the boundary catches empties it. */
const complaints = [];
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation((...parts) => complaints.push(parts)));
afterEach(() => {
  vi.useRealTimers();
  expect(complaints.splice(0)).toEqual([]);
});

export const user = userEvent.setup({ delay: null });

/** Runs something that changes a form, and waits for it and for the renders that follow. */
export async function settled(work) {
  isSettling = true;
  try {
    return await act(async () => work());
  } finally {
    isSettling = false;
  }
}

/** A place on the page that lasts as long as the test. */
export function container() {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  componentDidCatch = this.props.onError;
  render = () => (this.state.failed ? null : this.props.children);
}

/** Renders an element under StrictMode. */
export function show(element) {
  const root = createRoot(container());
  const unmount = () => within(() => root.unmount());
  const render = (next) => within(() => root.render(<StrictMode>{next}</StrictMode>));
  onTestFinished(unmount);
  render(element);
  return { render, unmount };
}

/** Renders a form for a class. `page.form` is what the hook gave last, and `page.error` what the form threw. */
export function mount(Dto, fields = () => null, options = {}) {
  const page = { form: undefined, error: undefined, onValid: vi.fn(), onInvalid: vi.fn() };
  function Form({ options }) {
    const form = (page.form = useValidation(Dto, options));
    return (
      <form onSubmit={form.handleSubmit(page.onValid, page.onInvalid)} onReset={form.reset} noValidate>
        {fields(form)}
        <FieldMessages form={form} />
        <button type="submit" />
        <button type="reset" />
      </form>
    );
  }
  function onError(error) {
    page.error = error;
    complaints.length = 0;
  }
  const tree = (options) => (
    <Boundary onError={onError}>
      <Form options={options} />
    </Boundary>
  );
  const { render, unmount } = show(tree(options));
  return Object.assign(page, { unmount, setOptions: (next) => render(tree(next)) });
}

/** A text input and its messages. */
export const Text = ({ form, path, ...options }) => (
  <>
    <input {...form.field(path, options)} />
    <FieldMessages form={form} path={path} pending="Checking" />
  </>
);

/** A text input for each path. */
export const texts =
  (...paths) =>
  (form) =>
    paths.map((path) => <Text key={path} form={form} path={path} />);

export const control = (name, value?) =>
  [...document.getElementsByName(name)].find((element) => value === undefined || element.value === value);

/** What a screen reader would read as the description of a control. */
export function description(name) {
  const ids = control(name).getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.map((id) => document.getElementById(id).textContent).join(' ');
}

/** Replaces the text of a control key by key, and stays in it. */
export async function retype(name, text) {
  await user.clear(control(name));
  if (text) await user.keyboard(text);
}

/** The same, and then leaves it. */
export async function fill(name, text) {
  await retype(name, text);
  within(() => control(name).blur());
}

/** Puts a whole text in a control at once, as a date picker does. */
export const pick = (name, value) => fireEvent.change(control(name), { target: { value } });

export const submit = () => settled(() => document.querySelector('[type=submit]').click());

/** Submits, and gives the instance that the form handed over. */
export async function submitted(page) {
  page.onValid.mockClear();
  await submit();
  expect(page.form.summary.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(page.onValid).toHaveBeenCalledOnce();
  return page.onValid.mock.lastCall[0];
}

/** Submits, and checks that a server makes the same instance of `form.input` as JSON. Gives that JSON. */
export async function sent(page, Dto, options = {}) {
  const value = await submitted(page);
  const json = JSON.parse(JSON.stringify(page.form.input));
  expect(parse(Dto, json, { unknownKeys: 'reject', ...options }).unwrap()).toStrictEqual(value);
  return json;
}

/** The messages that show, as `property code`. */
export const codes = (page) => page.form.summary.map(({ property, code }) => `${property} ${code}`.trim());
