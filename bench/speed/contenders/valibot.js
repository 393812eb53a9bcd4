import * as v from 'valibot';
import { FLAT_KEYS, MANY, OPTIONAL_KEYS, POSTAL_CODE } from '../workloads.js';

const each = (keys, schema) => Object.fromEntries(keys.map((key) => [key, schema]));
const string = (...actions) => v.pipe(v.string(), ...actions);
const text = () => string(v.regex(/\S/));
const name = () => string(v.minLength(2), v.maxLength(80));
const whole = (...actions) => v.pipe(v.number(), v.integer(), ...actions);

const parser = (schema) => (input, report) => {
  const { success, output, issues } = v.safeParse(schema, input);
  if (success) return output;
  for (const { path, message } of issues)
    report(
      path.map((item) => item.key),
      message,
    );
};

export const shapes = {
  order: () =>
    parser(
      v.object({
        id: string(v.uuid()),
        email: string(v.email()),
        name: name(),
        age: whole(v.minValue(18), v.maxValue(120)),
        status: v.picklist(['open', 'paid']),
        address: v.object({ street: text(), city: text(), postalCode: string(v.regex(POSTAL_CODE)) }),
        lines: v.array(
          v.object({ sku: text(), quantity: whole(v.gtValue(0)), price: v.pipe(v.number(), v.gtValue(0)) }),
        ),
      }),
    ),
  optional: () => parser(v.object(each(OPTIONAL_KEYS, v.optional(v.string())))),
  query: () =>
    parser(
      v.object({
        search: text(),
        page: string(v.toNumber(), v.integer(), v.gtValue(0)),
        size: string(v.toNumber(), v.integer(), v.minValue(1), v.maxValue(100)),
        inStock: string(v.parseBoolean()),
      }),
    ),
  flat: () =>
    parser(
      v.object({ ...each(FLAT_KEYS.strings, v.string()), ...each(FLAT_KEYS.numbers, v.number()), open: v.boolean() }),
    ),
  many() {
    const parsers = MANY.map((keys) =>
      parser(v.object({ [keys.name]: name(), [keys.email]: string(v.email()), [keys.count]: whole(v.gtValue(0)) })),
    );
    return (input, report, n) => parsers[n % parsers.length](input, report);
  },
};
