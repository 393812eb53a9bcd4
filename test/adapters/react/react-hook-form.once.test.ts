// @vitest-environment jsdom
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createElement } from 'react';
import { useForm } from 'react-hook-form';
import { expect, it, vi } from 'vitest';
import { ArrayOf, Email, Nested, Positive, Range } from 'verdict-dto/lite';
import { standardSchema } from 'verdict-dto/schema';
import { control, settled, show, submit, user } from './mount.js';

class Line {
  @Positive() @Range(1, 100, { severity: 'warning' }) quantity!: number;
}
class Order {
  @Email() email!: string;
  @ArrayOf(Nested(() => Line)) lines!: Line[];
}

it('react-hook-form takes a DTO through standardSchema', async () => {
  const onValid = vi.fn();
  const resolver = standardSchemaResolver(standardSchema(Order, { coerce: 'form' }));
  let errors;
  function Form() {
    const form = useForm({ resolver });
    errors = form.formState.errors;
    return createElement(
      'form',
      { onSubmit: form.handleSubmit(onValid) },
      createElement('input', form.register('email')),
      createElement('input', form.register('lines.0.quantity')),
      createElement('button', { type: 'submit' }),
    );
  }
  show(createElement(Form));

  await submit();
  expect(onValid).not.toHaveBeenCalled();
  expect(errors).toMatchObject({
    email: { message: 'Email must be an e-mail address.' },
    lines: [{ quantity: { message: 'Quantity is required.' } }],
  });

  await settled(() => user.type(control('email'), 'ann@example.com'));
  await settled(() => user.type(control('lines.0.quantity'), '500'));
  await submit();
  const [order] = onValid.mock.lastCall;
  expect(order).toBeInstanceOf(Order);
  expect(order).toEqual({ email: 'ann@example.com', lines: [{ quantity: 500 }] });
});
