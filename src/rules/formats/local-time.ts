// Times without an offset, as HTML's `time` and `datetime-local` inputs send them.
import { stringType } from '../../engine/types/primitives.js';
import { isoDateTimeLocal, isoTimeLocal } from '../../locales/english.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Spec } from '../../model/spec.js';
import { defineScale } from '../order/scale.js';
import { type Format, formatSpec } from './format.js';
import { isIsoDate } from './iso-syntax.js';

const CLOCK = '(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]{1,30})?)?';
const DAY = '[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])';
const MIDNIGHT = '00:00:00.000000000000000000000000000000';

/** `timeAt` is where the time of day starts in the text. */
function localSpec(name: string, format: Format, timeAt: number, example: string, options?: RuleOptions): Spec {
  // With all their digits written out, times sort as text.
  const inFull = (text: string) => text.toUpperCase() + MIDNIGHT.slice(text.length - timeAt);
  const isOnScale = (value: unknown): value is string => typeof value === 'string' && format.test(value);
  const compare = (a: unknown, b: unknown) => {
    if (!isOnScale(a) || !isOnScale(b)) return NaN;
    const [first, second] = [inFull(a), inFull(b)];
    return first < second ? -1 : first > second ? 1 : 0;
  };
  const boundsHint = `Beside a local time, give it text of the same form, such as '${example}'.`;
  return { ...formatSpec(format, options), type: { ...stringType, scale: defineScale({ name, compare, boundsHint }) } };
}

/** The spec of `IsoTime({ local: true })`. */
export function localTimeSpec(options?: RuleOptions): Spec {
  const shape = new RegExp(`^${CLOCK}$`);
  const format = {
    test: (text: string) => shape.test(text),
    text: { isoTimeLocal },
    schema: { pattern: shape.source },
  };
  return localSpec('localTime', format, 0, '09:00', options);
}

/** The spec of `IsoDateTime({ local: true })`. */
export function localDateTimeSpec(options?: RuleOptions): Spec {
  const shape = new RegExp(`^${DAY}[Tt]${CLOCK}$`);
  const test = (text: string) => shape.test(text) && isIsoDate(text.slice(0, 10));
  const format = { test, text: { isoDateTimeLocal }, schema: { pattern: shape.source } };
  return localSpec('localDateTime', format, 11, '2025-01-31T09:00', options);
}
