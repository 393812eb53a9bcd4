import * as S from 'sury';
import { FLAT_KEYS, OPTIONAL_KEYS, POSTAL_CODE } from '../workloads.js';

const each = (keys, schema) => Object.fromEntries(keys.map((key) => [key, schema]));
const text = () => S.pattern(S.string, /\S/);

const order = () => ({
  id: S.uuid,
  email: S.email,
  name: S.maxLength(S.minLength(S.string, 2), 80),
  age: S.lte(S.gte(S.integer, 18), 120),
  status: S.union(['open', 'paid']),
  address: S.schema({ street: text(), city: text(), postalCode: S.pattern(S.string, POSTAL_CODE) }),
  lines: S.array(S.schema({ sku: text(), quantity: S.gt(S.integer, 0), price: S.gt(S.number, 0) })),
});

function parser(fields) {
  const parse = S.parseAsResult(S.schema(fields));
  return (input, report) => {
    const result = parse(input);
    if (result.success) return result.value;
    report(result.error.path, result.error.reason);
  };
}

export const shapes = {
  order: () => parser(order()),
  optional: () => parser(each(OPTIONAL_KEYS, S.optional(S.string))),
  flat: () => parser({ ...each(FLAT_KEYS.strings, S.string), ...each(FLAT_KEYS.numbers, S.number), open: S.boolean }),
};
