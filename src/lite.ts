export { DefinitionError, ValidationError } from './result/errors.js';
export { Message } from './result/message-factories.js';
export type { Kind, MessageOptions, Severity } from './result/message.js';
export type { Path } from './result/path.js';
export type { AsyncResult, InvalidResult, ResultJson, ValidResult } from './result/result-types.js';
export { Result } from './result/result.js';

export { defineLocale } from './locales/define-locale.js';
export type { Locale, MessageText } from './locales/locale.js';
export { negotiateLocale } from './locales/negotiate-locale.js';

export { defineRules } from './model/define-rules.js';
export { IntersectionOf, OmitOf, PartialOf, PickOf } from './model/derived.js';
export type {
  AnyRule,
  ClassRule,
  Infer,
  NeutralRule,
  Rule,
  RuleOptions,
  Target,
  TypeOptions,
} from './model/rule-types.js';
export type { ParseOptions, ValidateOptions } from './model/runtime.js';
export type { RuleSet } from './model/scope.js';

export { parseAsync, validateAsync } from './engine/async/parse-async.js';
export { parseJson } from './engine/parse-json.js';
export { parse, validate } from './engine/parse.js';

export type { RuleContext } from './rules/custom/callback.js';
export { Compare } from './rules/across/compare.js';
export { AtLeastOneOf, ExactlyOneOf } from './rules/across/presence-count.js';
export { RequiredWhen } from './rules/across/required-when.js';
export { SameAs } from './rules/across/same-as.js';
export { LowerCase, Normalize, StripControl, Trim, UpperCase } from './rules/cleaning/clean-text.js';
export { Convert, ConvertAsync } from './rules/cleaning/convert.js';
export { Fix } from './rules/cleaning/fix.js';
export { AllOf, InOrder } from './rules/combining/all-of.js';
export { AnyOf } from './rules/combining/any-of.js';
export { Not } from './rules/combining/not.js';
export { When } from './rules/combining/when.js';
export { ArrayOf } from './rules/containers/array-of.js';
export { MaxItems, MinItems } from './rules/containers/item-count.js';
export { MapOf, RecordOf } from './rules/containers/record-of.js';
export { SetOf } from './rules/containers/set-of.js';
export { SomeItem } from './rules/containers/some-item.js';
export { TupleOf } from './rules/containers/tuple-of.js';
export { Unique } from './rules/containers/unique.js';
export { Check, CheckAsync } from './rules/custom/check.js';
export { defineRule } from './rules/custom/define-rule.js';
export { Must, MustAsync } from './rules/custom/must.js';
export { E164 } from './rules/formats/e164.js';
export { Email } from './rules/formats/email.js';
export { Hostname } from './rules/formats/hostname.js';
export { Ipv4, Ipv6 } from './rules/formats/ip.js';
export { IsoDate, IsoDateTime, IsoTime } from './rules/formats/iso-date-time.js';
export { IsoDuration } from './rules/formats/iso-duration.js';
export { Uri } from './rules/formats/uri.js';
export { Url } from './rules/formats/url.js';
export { Uuid } from './rules/formats/uuid.js';
export { Describe, Label, WireName } from './rules/naming/naming.js';
export { WriteOnly } from './rules/naming/write-only.js';
export { MaxDecimals, MultipleOf } from './rules/order/decimal.js';
export { Integer } from './rules/order/integer.js';
export { GreaterThan, LessThan, Max, Min } from './rules/order/limit.js';
export { Range } from './rules/order/range.js';
export { Negative, NonNegative, NonPositive, Positive } from './rules/order/sign.js';
export { Nullable } from './rules/presence/nullable.js';
export { Optional, Required } from './rules/presence/optional.js';
export { Override } from './rules/presence/override.js';
export { Length, MaxLength, MinLength } from './rules/text/length.js';
export { Empty, NonEmpty } from './rules/text/non-empty.js';
export { Pattern } from './rules/text/pattern.js';
export { Contains, EndsWith, StartsWith } from './rules/text/substring.js';
export { InFuture, InPast, NotInFuture, NotInPast } from './rules/time/relative.js';
export { Anything } from './rules/type/anything.js';
export { Enum, Flags } from './rules/type/enum.js';
export { Is } from './rules/type/is.js';
export { Nested } from './rules/type/nested.js';
export { Union } from './rules/type/union.js';
export { Equals, NoneOf, NotEquals } from './rules/values/equals.js';
export { OneOf } from './rules/values/one-of.js';
