export { DefinitionError } from './result/errors.js';
export { Message } from './result/message.js';
export type { Kind, MessageOptions, Severity } from './result/message.js';
export type { Path } from './result/path.js';
export type { AsyncResult, InvalidResult, ValidResult } from './result/result.js';
export { Result, ValidationError } from './result/result.js';
export type { ResultJson } from './result/steps.js';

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
export type { ParseOptions, RuleSet, ValidateOptions } from './model/runtime.js';

export { parseAsync, validateAsync } from './engine/async/parse-async.js';
export { parseEnv } from './engine/parse-env.js';
export { parseJson } from './engine/parse-json.js';
export { parse, validate } from './engine/parse.js';

export { SchemaName } from './schema/schema-name.js';

export * from './rules/index.js';
export * from './writer/index.js';
