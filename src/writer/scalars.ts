import { plainDecimal } from '../engine/kinds/exact.js';
import { dateType, isoInstant } from '../engine/types/date.js';
import type { Fields } from '../model/runtime.js';
import { dateText, dayText, isPlainDate } from './date-text.js';
import { classOf } from '../model/exit-table.js';
import { refuse } from './shape-error.js';
import type { ScalarType } from './shape.js';
import { hasToJson, type Write } from './write.js';

/** The text of a decimal that a driver gives, such as decimal.js's, Prisma's or BSON's. */
function decimalText(value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const { _bsontype, toFixed, $numberDecimal } = value as Fields;
  // Mongoose's `toJSON` leaves a Decimal128 in this form.
  if (typeof $numberDecimal === 'string' && Object.keys(value).length === 1) return $numberDecimal;
  const isDecimal = _bsontype === 'Decimal128' || _bsontype === 'Long' || typeof toFixed === 'function';
  return isDecimal && classOf(value) ? (value as { toString(): string }).toString() : undefined;
}

/**
 * The JSON of a scalar, or of an object that stands for one, such as an ObjectId or a URL; nothing for any other value.
 * `String` is never called on an unknown object: a Mongoose document would print all its fields.
 */
export function scalarJson(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || !value) return value;
  if (isPlainDate(value)) return dateText(value);
  if (value instanceof RegExp) return value.source;
  const { toHexString } = value as Fields;
  const json: unknown =
    decimalText(value) ??
    (hasToJson(value) ? value.toJSON() : typeof toHexString === 'function' ? toHexString.call(value) : value);
  return typeof json === 'object' ? undefined : scalarJson(json);
}

const text = (json: unknown) => (typeof json === 'string' ? json : undefined);

/** ISO text stays as it is where it is a whole date-time, as the output schema promises. */
function isoText(json: unknown): unknown {
  if (typeof json !== 'string') return undefined;
  if (/T\d\d:\d\d:/i.test(json) && !Number.isNaN(isoInstant(json))) return json;
  const date = dateType.read!(json, false);
  return isPlainDate(date) ? dateText(date) : undefined;
}

/** The text for a `Decimal` member, which has no exponent. SQLite gives a number, in which only 15 digits are sure. */
function amountText(value: unknown, json: unknown): string | undefined {
  const isExact = typeof json === 'number' && Number.isFinite(json) && +json.toPrecision(15) === json;
  const spelt = isExact ? String(json) : value instanceof Date ? undefined : text(json);
  return spelt !== value && /^-?[\d.]+e[+-]?\d{1,4}$/i.test(spelt ?? '') ? plainDecimal(spelt!) : spelt;
}

/** For each type: what a message calls it, and the JSON to send for a value whose plain JSON is `json`, if it fits. */
const TYPES: Record<ScalarType, readonly [string, (value: unknown, json: unknown) => unknown]> = {
  string: ['text', (value, json) => (typeof value === 'bigint' || value instanceof Date ? undefined : text(json))],
  instant: ['text or a date', (value, json) => (typeof value === 'bigint' ? undefined : text(json))],
  day: [
    'text or a date',
    (value, json) => (value instanceof Date ? dayText(value) : typeof value === 'bigint' ? undefined : text(json)),
  ],
  number: ['a number', (value, json) => (Number.isFinite(json) ? json : decimalText(value))],
  decimal: ['text, or a number of at most 15 digits', amountText],
  boolean: ['a boolean', (_, json) => (typeof json === 'boolean' ? json : undefined)],
  bigint: [
    'a bigint',
    (_, json) => (Number.isSafeInteger(json) || /^[+-]?\d+$/.test(text(json) ?? '') ? String(json) : undefined),
  ],
  date: ['a date or ISO text', (value, json) => (value instanceof Date ? text(json) : isoText(json))],
  any: ['a scalar', (_, json) => json],
};

/** The writer for a scalar of one of these types. With `lenient`, a scalar of another type goes out as it is. */
export function scalarWriter(types: readonly ScalarType[], lenient: boolean): Write {
  const expected = [...new Set(types.map((type) => TYPES[type][0]))].join(' or ');
  return (value) => {
    const json = scalarJson(value);
    if (json === undefined) return refuse(value, expected);
    if (lenient) return types[0] === 'day' && value instanceof Date ? (dayText(value) ?? null) : json;
    let fitted: unknown;
    for (const type of types) {
      const sent = TYPES[type][1](value, json);
      // A type that takes the value as it is goes before one that would spell it differently.
      if (sent === json) return json;
      fitted ??= sent;
    }
    return fitted ?? refuse(value, expected);
  };
}
