import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { MustAsync, NonEmpty } from 'verdict-dto/lite';
import { useValidation } from 'verdict-dto/react';

it('renders where there is no DOM, with no message and no async rule run', () => {
  const isFree = vi.fn(async () => true);
  class SignUp {
    @NonEmpty() @MustAsync(isFree) name!: string;
    @NonEmpty() city!: string;
  }
  function Form() {
    const form = useValidation(SignUp, { id: 'f', initialValues: { name: '"><b>' }, debounce: 0 });
    return createElement('form', null, createElement('input', form.field('name')), form.summary.length);
  }
  vi.useFakeTimers();
  const html = renderToStaticMarkup(createElement(Form));
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  expect(html).toMatch(/^<form><input id="f-name" .*value="&quot;&gt;&lt;b&gt;"\/>0<\/form>$/);
  expect(isFree).not.toHaveBeenCalled();
});
