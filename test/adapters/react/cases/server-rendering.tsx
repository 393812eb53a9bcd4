import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Email, NonEmpty } from 'verdict-dto/lite';
import { useValidation } from 'verdict-dto/react';
import { container, control, description, fill, settled, submit, texts } from '../mount.js';

class SignUp {
  @NonEmpty() name = 'Ann';
  @Email() email!: string;
}

function Form({ onValid }) {
  const form = useValidation(SignUp);
  return (
    <form onSubmit={form.handleSubmit(onValid)}>
      {texts('name', 'email')(form)}
      <button type="submit" />
    </form>
  );
}

async function hydrate(beforeHydration = () => {}) {
  const onValid = vi.fn();
  const app = (
    <StrictMode>
      <Form onValid={onValid} />
    </StrictMode>
  );
  const element = container();
  element.innerHTML = renderToString(app);
  beforeHydration();
  const root = await settled(() => hydrateRoot(element, app, { onRecoverableError: console.error }));
  onTestFinished(() => settled(() => root.unmount()));
  return onValid;
}

describe('a form that was rendered on the server', () => {
  it('hydrates without a mismatch, and then validates', async () => {
    await hydrate();
    expect(control('name').value).toBe('Ann');
    await fill('email', 'nope');
    expect(description('email')).toBe('Email must be an e-mail address.');
  });

  it('keeps what was typed before the script came', async () => {
    const onValid = await hydrate(() => (control('email').value = 'ann@example.com'));
    await submit();
    expect(onValid.mock.lastCall[0]).toEqual({ name: 'Ann', email: 'ann@example.com' });
    expect(control('email').value).toBe('ann@example.com');
  });
});
