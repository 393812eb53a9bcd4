import { report } from '../../engine/report.js';
import { callOut } from '../../engine/run.js';
import type { Trial } from '../../engine/trial.js';
import * as english from '../../locales/english.js';
import type { Locale, Wording } from '../../locales/locale.js';
import { render, translation } from '../../locales/render.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Run } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { isError, type Message } from '../../result/message.js';
import { boundedPath, propertyOf } from '../../result/path.js';

/** What a failed alternative asked for, by its code or for a type failure by that type. */
const nouns = (): Record<string, Wording> => ({
  string: { nounString: english.nounString },
  number: { nounNumber: english.nounNumber },
  bigint: { nounBigint: english.nounBigint },
  integer: { nounBigint: english.nounBigint },
  boolean: { nounBoolean: english.nounBoolean },
  date: { nounDate: english.nounDate },
  array: { nounArray: english.nounArray },
  set: { nounArray: english.nounArray },
  object: { nounObject: english.nounObject },
  record: { nounObject: english.nounObject },
  map: { nounObject: english.nounObject },
  empty: { nounEmpty: english.nounEmpty },
  email: { nounEmail: english.nounEmail },
  url: { nounUrl: english.nounUrl },
  uri: { nounUri: english.nounUri },
  uuid: { nounUuid: english.nounUuid },
  hostname: { nounHostname: english.nounHostname },
  ipv4: { nounIpv4: english.nounIpv4 },
  ipv6: { nounIpv6: english.nounIpv6 },
  isoDate: { nounDate: english.nounDate },
  isoTime: { nounTime: english.nounTime },
  isoDateTime: { nounDateTime: english.nounDateTime },
  isoDuration: { nounDuration: english.nounDuration },
  e164: { nounPhone: english.nounPhone },
  phone: { nounPhone: english.nounPhone },
  postalCode: { nounPostalCode: english.nounPostalCode },
  iban: { nounIban: english.nounIban },
  creditCard: { nounCreditCard: english.nounCreditCard },
  decimal: { nounNumber: english.nounNumber },
  countryCode: { nounCountryCode: english.nounCountryCode },
  currencyCode: { nounCurrencyCode: english.nounCurrencyCode },
});

// Alternatives can hold alternatives at every level of a recursive class. These limits keep one message small.
const MAX_REASONS = 10;
const MAX_REASON_LENGTH = 200;
const MAX_REASON_PATH = 512;

const shorten = (text: string) =>
  text.length > MAX_REASON_LENGTH ? `${text.slice(0, MAX_REASON_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** What the alternative would have taken: a noun, or the values themselves where its message shows them. */
function wantedBy({ code, params, path }: Message, depth: number, locale?: Locale): unknown {
  if (path.length > depth) return undefined;
  if (code === 'oneOf' || code === 'enum') return params.values;
  if (code === 'equals') return params.value;
  const known = nouns();
  const name = code === 'type' ? String(params.expected) : code;
  if (!Object.hasOwn(known, name)) return undefined;
  return render(translation(known[name]!, locale), { label: '' }, locale);
}

function reasonOf({ code, path: whole, message, params }: Message) {
  const path = boundedPath(whole, MAX_REASON_PATH);
  return {
    code,
    path,
    property: propertyOf(path),
    message: shorten(message),
    params: { ...params, alternatives: undefined },
  };
}

/** Reports that no alternative passed: in one sentence, and in `params.alternatives` with the errors of each. */
export function reportAlternatives(
  trials: readonly Trial[],
  site: Site,
  options: RuleOptions | undefined,
  run: Run,
  depth: number,
): void {
  const errors = trials.map(({ messages }) => messages.filter(isError).slice(0, MAX_REASONS));
  const named = callOut(run, () => errors.map(([first]) => wantedBy(first!, depth, run.options.locale)));
  const isNamed = !named.includes(undefined);
  const phrases = isNamed ? named.flat() : errors.map(([first]) => shorten(first!.message).replace(/[.。]$/, ''));
  const text: Wording = isNamed ? { anyOf: english.anyOf } : { anyOfReasons: english.anyOfReasons };
  const failure = site.failure(text, { alternatives: errors.map((list) => list.map(reasonOf)) });
  report({ ...failure, options }, run, depth, { options: [...new Set(phrases)] });
}
