export { allowConditions, columnTransformer } from './column-transformer.js';
export { type CommandOptions, type CommandSources, parseCommand, parseCommandAsync } from './command.js';
export { combineFlags, EnumByName, enumName, enumValues, parseEnum, splitFlags } from './enums.js';
export type { Catalogue, ErrorCode } from './error-catalogue-types.js';
export { defineErrors } from './error-catalogue.js';
export { type Guard, must } from './guard.js';
export { Interval, IntervalSet } from './intervals/interval.js';
export { Within } from './intervals/within.js';
export { match } from './match.js';
export { entityNotFound, serviceUnavailable, versionMismatch } from './ready-messages.js';
export {
  EmailAddress,
  NegativeNumber,
  NonEmptyString,
  NonNegativeNumber,
  NonPositiveNumber,
  PositiveNumber,
} from './ready-types.js';
export { type Branded, type ValueType, valueType } from './value-type.js';
