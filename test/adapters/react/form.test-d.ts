import { type ComponentProps, createElement } from 'react';
import { expectTypeOf } from 'vitest';
import { fromProblem } from 'verdict-dto/http';
import { Email, type Message, type Result } from 'verdict-dto/lite';
import { FieldMessages, type FieldPath, type Form, type FormValues, useValidation } from 'verdict-dto/react';

declare class Line {
  sku: string;
  quantity: number;
}
declare class Category {
  name: string;
  parent?: Category;
}
declare class Order {
  email: string;
  address?: { city: string } | null;
  lines: Line[];
  days: Set<number>;
  shipping: 'standard' | 'express';
  at: Date;
  stock: Record<string, number>;
  category: Category;
  payment: { kind: 'card'; number: string } | { kind: 'cash'; change: number };
  total(): number;
}

const form = useValidation(Order, { initialValues: { lines: [{ quantity: '2' }], at: new Date() } });
expectTypeOf(form).toEqualTypeOf<Form<Order>>();
useValidation(Order, { initialValues: new Order() });
// @ts-expect-error: no such member
useValidation(Order, { initialValues: { mail: '' } });
useValidation(Order, { initialValues: { email: null, at: '2030-02-28T09:30:00Z', lines: [{ unit_count: 2 }] } });
useValidation(Order, { initialValues: null });
declare const answer: { e_mail: string; placed_at: string | null };
form.reset(answer);
// @ts-expect-error: a wire name does not excuse the wrong type of a member
form.reset({ e_mail: '', lines: 3 });
expectTypeOf(form.input).toEqualTypeOf<Readonly<Record<string, unknown>>>();
// @ts-expect-error: a rule has no fields
useValidation(Email());

declare const index: number;
form.field('address.city');
form.field('lines[0].sku');
form.field('lines.0.sku');
form.field(`lines[${index}].quantity`);
form.field('stock.tea');
form.field('category.parent.parent.name');
form.field('payment.kind');
form.field('payment.change');
// @ts-expect-error: misspelled
form.field('address.town');
// @ts-expect-error: misspelled in an item
form.field('lines[0].skew');
// @ts-expect-error: an item needs its index
form.field('lines.sku');
// @ts-expect-error: a method is no field
form.field('total');
// @ts-expect-error: a date has no fields
form.field('at.getTime');
// @ts-expect-error: misspelled in a class that contains itself
form.field('category.parent.title');
// @ts-expect-error: the form as a whole has no control
form.field('');

form.field('shipping', { value: 'express' });
form.field('days', { value: 1 });
// @ts-expect-error: not one of the options
form.field('shipping', { value: 'pigeon' });

form.field('email') satisfies ComponentProps<'input'>;
form.field('email') satisfies ComponentProps<'textarea'>;
form.field('days') satisfies ComponentProps<'select'>;
({ onSubmit: form.handleSubmit(() => {}), onReset: form.reset }) satisfies ComponentProps<'form'>;
({ onClick: form.reset }) satisfies ComponentProps<'button'>;

const lines = form.list('lines');
lines.items.map(({ path }) => form.field(`${path}.sku`));
lines.add({ sku: 'TEA' });
// @ts-expect-error: misspelled under the path of an item
lines.items.map(({ path }) => form.field(`${path}.skew`));
// @ts-expect-error: not a line
lines.add({ city: 'Delft' });
// @ts-expect-error: not a list
form.list('email');

form.setValue('lines[0].quantity', 2);
form.setValue('address', undefined);
// @ts-expect-error: neither a number nor text
form.setValue('lines[0].quantity', true);
expectTypeOf(form.control('lines[0].quantity').value).toEqualTypeOf<number | string | undefined>();
expectTypeOf(form.values).toEqualTypeOf<FormValues<Order>>();

form.handleSubmit((order) => expectTypeOf(order).toEqualTypeOf<Order>());
expectTypeOf(form.validate()).resolves.toEqualTypeOf<Result<Order>>();
expectTypeOf(form.messages('')).toEqualTypeOf<readonly Message[]>();
expectTypeOf<FieldPath<Line>>().toEqualTypeOf<'sku' | 'quantity'>();

createElement(FieldMessages<Order>, { form, path: 'lines[0].sku' });
// @ts-expect-error: misspelled
FieldMessages({ form, path: 'mail' });

fromProblem({}) satisfies Result<Order>;
