import { runAsync } from '../../engine/async/parse-async.js';
import { runSync } from '../../engine/parse.js';
import { planOf } from '../../engine/plan.js';
import type { Infer, Target } from '../../model/rule-types.js';
import type { ParseOptions } from '../../model/runtime.js';
import { demand } from '../../result/errors.js';
import { type AsyncResult, chainable, type Result } from '../../result/result.js';
import { type Field, nest } from '../request/nest.js';
import { refuseForm } from '../request/refusals.js';
import { shapeOf } from '../request/shape.js';

type Form = FormData | URLSearchParams;
type FormOptions = Omit<ParseOptions, 'coerce'>;

const asForm = (options: FormOptions = {}): ParseOptions => ({
  ...options,
  coerce: 'form',
  newlines: options.newlines ?? 'lf',
});

/** On its way to a server action, the file of an empty file input is given one of these names. */
const isNoFile = (value: unknown) =>
  value instanceof Blob &&
  !value.size &&
  (!(value as File).name ||
    (/^(undefined|blob)$/.test((value as File).name) && value.type === 'application/octet-stream'));

function dataOf(target: Target, form: Form, options: ParseOptions): Result<unknown> {
  // The caller of a server action chooses its arguments, so anything but a form is bad input, not a program error.
  if (!/^\[object (FormData|URLSearchParams)]$/.test({}.toString.call(form))) {
    demand(!(form instanceof Request), 'For a Request, use parseRequest.');
    return refuseForm(options);
  }
  const fields: Field[] = [];
  form.forEach((value: unknown, name: string) => {
    // React adds these to say which server action a form is for.
    if (!name.startsWith('$ACTION_')) fields.push([name, isNoFile(value) ? '' : value]);
  });
  return nest(fields, shapeOf(target, options), options);
}

/**
 * Checks the fields of a `FormData` or `URLSearchParams`, read as a browser means them. Names nest, as in `lines[0].sku`,
 * and line breaks become LF unless `newlines` is `'keep'`.
 *
 * @example
 * const result = parseForm(SignUp, new FormData(formElement));
 */
export function parseForm<T extends Target>(target: T, form: Form, options?: FormOptions): Result<Infer<T>> {
  const settings = asForm(options);
  // A mistake in the target must show on the first call, also when the form cannot be read.
  const { async } = planOf(target, 'parse', settings);
  demand(async === undefined, `${async} has async rules. Use parseFormAsync.`);
  const data = dataOf(target, form, settings);
  return data.isValid ? runSync(target, data.value, 'parse', settings) : (data as Result<never>);
}

/**
 * `parseForm`, for a model that may have async rules.
 *
 * @example
 * const result = await parseFormAsync(SignUp, formData, { context: { users } });
 */
export function parseFormAsync<T extends Target>(target: T, form: Form, options?: FormOptions): AsyncResult<Infer<T>> {
  const run = async () => {
    const settings = asForm(options);
    planOf(target, 'parse', settings);
    const data = dataOf(target, form, settings);
    return data.isValid ? runAsync<Infer<T>>(target, data.value, 'parse', settings) : (data as Result<never>);
  };
  return chainable(run());
}
