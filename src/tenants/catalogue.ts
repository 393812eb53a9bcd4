import { stringType } from '../engine/types/primitives.js';
import type { AnyRule, RuleOptions, Target } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import { Compare } from '../rules/across/compare.js';
import { AtLeastOneOf, ExactlyOneOf } from '../rules/across/presence-count.js';
import { SameAs } from '../rules/across/same-as.js';
import { LowerCase, Normalize, StripControl, Trim, UpperCase } from '../rules/cleaning/clean-text.js';
import { AllOf } from '../rules/combining/all-of.js';
import { ArrayOf } from '../rules/containers/array-of.js';
import { MaxItems, MinItems } from '../rules/containers/item-count.js';
import { Unique } from '../rules/containers/unique.js';
import { E164 } from '../rules/formats/e164.js';
import { Email } from '../rules/formats/email.js';
import { Hostname } from '../rules/formats/hostname.js';
import { Ipv4, Ipv6 } from '../rules/formats/ip.js';
import { formatSpec } from '../rules/formats/format.js';
import { CountryCode, CurrencyCode } from '../rules/formats/iso-codes.js';
import { IsoDate, IsoDateTime, IsoTime } from '../rules/formats/iso-date-time.js';
import { IsoDuration } from '../rules/formats/iso-duration.js';
import { JsonText } from '../rules/formats/json-text.js';
import { Uri } from '../rules/formats/uri.js';
import { Url } from '../rules/formats/url.js';
import { Uuid } from '../rules/formats/uuid.js';
import { Describe, Label } from '../rules/naming/naming.js';
import { decimalFormat } from '../rules/order/decimal.js';
import { Integer } from '../rules/order/integer.js';
import { GreaterThan, LessThan, Max, Min } from '../rules/order/limit.js';
import { MaxDecimals, MultipleOf } from '../rules/order/precision.js';
import { Range } from '../rules/order/range.js';
import { Negative, NonNegative, NonPositive, Positive } from '../rules/order/sign.js';
import { Optional, Required } from '../rules/presence/optional.js';
import { Length, MaxLength, MinLength } from '../rules/text/length.js';
import { Empty, NonEmpty } from '../rules/text/non-empty.js';
import { Pattern } from '../rules/text/pattern.js';
import { Contains, EndsWith, StartsWith } from '../rules/text/substring.js';
import { InFuture, InPast, NotInFuture, NotInPast } from '../rules/time/relative.js';
import { Is } from '../rules/type/is.js';
import { Upload } from '../rules/type/upload.js';
import { Equals, NoneOf, NotEquals } from '../rules/values/equals.js';
import { OneOf } from '../rules/values/one-of.js';
import { declare } from './document.js';
import { linearPattern } from './linear-pattern.js';
import { operandsFor, type Operands } from './operands.js';

/** A rule that a row can name. */
export interface Entry {
  /** What checks the row's params, given what they are compared with. */
  params(operands: Operands): Target;
  create(params: never, options: RuleOptions): AnyRule;
  /** The rule has no message, and so takes no options but `groups`. */
  readonly silent?: boolean;
  /** The rule demands that members are present, so a partial class drops it. */
  readonly presence?: boolean;
}

type Members = Record<string, AnyRule>;

/** An entry whose params have these members. Its class is made once for each kind of operand, as it is compiled. */
function entry(
  members: Members | ((operands: Operands) => Members),
  // The params have passed those rules, which the compiler cannot see.
  create: (params: Record<string, never>, options: RuleOptions) => AnyRule,
): Entry {
  const classes = new Map<Operands, Target>();
  return {
    create,
    params(given) {
      const operands = typeof members === 'function' ? given : operandsFor();
      const rules = Object.entries(typeof members === 'function' ? members(operands) : members);
      if (!rules.length) return NoParams;
      if (!classes.has(operands)) {
        classes.set(operands, declare(class Params {}, Object.fromEntries(rules.map(([key, rule]) => [key, [rule]]))));
      }
      return classes.get(operands)!;
    },
  };
}

/** Stands for the params of a rule that takes none. */
export class NoParams {}

/** The entry of a rule that takes nothing but options. */
export const bare = (factory: (options: RuleOptions) => AnyRule): Entry => entry({}, (_, options) => factory(options));

/** The entry of a rule that takes the first of its params as its argument, and the others among its options. */
function unary(
  members: Members | ((operands: Operands) => Members),
  factory: (argument: never, options: RuleOptions) => AnyRule,
): Entry {
  const [first] = Object.keys(typeof members === 'function' ? members(operandsFor()) : members);
  return entry(members, ({ [first!]: argument, ...rest }, options) => factory(argument!, { ...rest, ...options }));
}

/** The entry of a rule that takes all its params among its options. */
const nullary = (members: Members, factory: (options: RuleOptions) => AnyRule) =>
  entry(members, (params, options) => factory({ ...params, ...options }));

const silent = (described: Entry): Entry => ({ ...described, silent: true });
const presence = (described: Entry): Entry => ({ ...described, presence: true });

/** A row checks the form of text only. Giving the text an order would change what the member's bounds mean. */
const unordered = ({ params, create }: Entry): Entry => ({
  params,
  create: (values, options) =>
    createRule('Format', (reader) =>
      reader.read([create(values, options)]).map((spec) => ({ ...spec, type: stringType })),
    ),
});

/** A cleaning rule goes before the decorators, so that they all hold for the value that comes out. */
const cleaning = ({ params, create }: Entry): Entry => ({
  params,
  silent: true,
  create: (values, options) =>
    createRule('Cleaning', (reader) =>
      reader.read([create(values, options)]).map((spec) => ({ ...spec, leads: true })),
    ),
});

/** A `required` row without options keeps the wording of a decorator's `Required`. */
const required = (options: RuleOptions) =>
  Object.keys(options).length
    ? Required(options as never)
    : createRule('Required', () => ({ traits: { optional: false } }));

const maybe = (rule: AnyRule) => AllOf(Optional(), rule);
const listOf = (rule: AnyRule) => AllOf(NonEmpty(), ArrayOf(rule));

const count = AllOf(Integer(), NonNegative());
const text = MinLength(1);
const unit = maybe(OneOf(['codePoints', 'graphemes', 'bytes']));
const local = maybe(Is(Boolean));
const timeUnit = maybe(OneOf(['day']));
const reveal = maybe(Is(Boolean));
const maxLength = maybe(AllOf(Integer(), Positive()));
const caption = AllOf(NonEmpty(), MaxLength(500));

/** The built-in rules, with params named as in their messages. Stored documents use these names, so keep them. */
export const BUILT_IN: ReadonlyMap<string, Entry> = new Map(
  Object.entries({
    required: presence(bare(required)),

    nonEmpty: bare(NonEmpty),
    empty: bare(Empty),
    minLength: unary({ min: count, unit }, MinLength),
    maxLength: unary({ max: count, unit }, MaxLength),
    length: entry({ min: count, max: count, unit }, ({ min, max, ...rest }, options) =>
      Length(min!, max!, { ...rest, ...options }),
    ),
    pattern: entry(
      {
        pattern: AllOf(text, MaxLength(1000)),
        flags: maybe(Pattern(/^[ims]{0,3}$/, { message: '{label} may hold i, m and s.' })),
      },
      ({ pattern, flags }, options) => linearPattern(pattern!, flags ?? '', options),
    ),
    startsWith: unary({ prefix: text }, StartsWith),
    endsWith: unary({ suffix: text }, EndsWith),
    contains: unary(({ part }) => ({ part }), Contains),

    email: nullary({ mode: maybe(OneOf(['default', 'rfc5321'])) }, Email),
    url: nullary({ protocols: maybe(listOf(text)), maxLength }, Url),
    uri: nullary({ maxLength }, Uri),
    uuid: nullary({ version: maybe(AllOf(Integer(), Range(1, 8))) }, Uuid),
    hostname: bare(Hostname),
    ipv4: bare(Ipv4),
    ipv6: bare(Ipv6),
    isoDate: bare(IsoDate),
    isoTime: unordered(nullary({ local }, IsoTime)),
    isoDateTime: unordered(nullary({ local }, IsoDateTime)),
    isoDuration: bare(IsoDuration),
    e164: bare(E164),

    range: entry(
      ({ bound }) => ({ min: bound, max: bound }),
      ({ min, max }, options) => Range<number>(min!, max!, options),
    ),
    min: unary(({ bound }) => ({ min: bound }), Min),
    max: unary(({ bound }) => ({ max: bound }), Max),
    greaterThan: unary(({ bound }) => ({ min: bound }), GreaterThan),
    lessThan: unary(({ bound }) => ({ max: bound }), LessThan),
    positive: bare(Positive),
    negative: bare(Negative),
    nonNegative: bare(NonNegative),
    nonPositive: bare(NonPositive),
    integer: bare(Integer),
    multipleOf: unary(({ bound }) => ({ step: bound }), MultipleOf),
    maxDecimals: unary({ max: count }, MaxDecimals),

    inPast: nullary({ unit: timeUnit }, InPast),
    inFuture: nullary({ unit: timeUnit }, InFuture),
    notInPast: nullary({ unit: timeUnit }, NotInPast),
    notInFuture: nullary({ unit: timeUnit }, NotInFuture),

    equals: unary(({ value }) => ({ value, reveal }), Equals),
    notEquals: unary(({ value }) => ({ value, reveal }), NotEquals),
    oneOf: unary(({ value }) => ({ values: listOf(value) }), OneOf),
    noneOf: unary(({ value }) => ({ values: listOf(value), reveal }), NoneOf),

    minItems: unary({ min: count }, MinItems),
    maxItems: unary({ max: count }, MaxItems),
    unique: unary(({ itemKey }) => ({ by: maybe(itemKey) }), Unique),

    sameAs: unary({ other: text }, SameAs),
    compare: entry(
      { operator: OneOf(['<', '<=', '>', '>=', '==', '!=']), other: text },
      ({ operator, other }, options) => Compare(operator!, other!, options),
    ),
    atLeastOneOf: presence(unary({ members: listOf(text) }, AtLeastOneOf)),
    exactlyOneOf: presence(unary({ members: listOf(text) }, ExactlyOneOf)),

    trim: cleaning(bare(Trim)),
    lowerCase: cleaning(bare(LowerCase)),
    upperCase: cleaning(bare(UpperCase)),
    normalize: cleaning(unary({ form: maybe(OneOf(['NFC', 'NFD', 'NFKC', 'NFKD'])) }, Normalize)),
    stripControl: cleaning(nullary({ singleLine: maybe(Is(Boolean)) }, StripControl)),

    label: silent(entry({ label: caption }, ({ label }, { groups }) => AllOf(Label(label!), { groups }))),
    describe: silent(entry({ text: caption }, ({ text }, { groups }) => AllOf(Describe(text!), { groups }))),
  }),
);

/** Built-in rules that came after the first release. An application's own rule of the same name takes the place of one. */
export const REPLACEABLE: ReadonlyMap<string, Entry> = new Map(
  Object.entries({
    decimal: bare((options) => createRule('Decimal', () => formatSpec(decimalFormat(), options))),
    jsonText: bare(JsonText),
    countryCode: nullary({ alpha: maybe(OneOf([2, 3])) }, CountryCode),
    currencyCode: bare(CurrencyCode),
    upload: nullary({ maxBytes: maybe(count), types: maybe(listOf(text)) }, Upload),
  }),
);
