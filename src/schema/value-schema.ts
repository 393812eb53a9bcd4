import { messageOf } from '../engine/report.js';
import type { Keywords, Operation, Value } from '../model/model.js';
import { toWire } from '../writer/to-wire.js';
import { childValues, givesType, outputOf } from '../model/walk.js';
import type { Severity } from '../result/message.js';
import { toPlain } from '../result/plain.js';
import { tagWireName } from '../rules/type/union.js';
import { keywordTest, preservedBy, rewritesIn } from './changes.js';
import type { Context } from './context.js';
import { valueExample } from './examples/shown.js';
import { allOf, either, filterKeywords, notNull, orNull } from './keywords.js';
import { patternKeywords } from './pattern.js';
import { presenceKeywords } from './presence.js';

/** The spellings of a time that a `Date` member takes and RFC 3339 does not. A time zone makes the offset optional. */
function otherSpellings(hasTimeZone: boolean): string {
  const [minutes, seconds] = ['\\d\\d:\\d\\d', ':\\d\\d(\\.\\d+)?'];
  const mark = hasTimeZone ? '?' : '';
  const offset = `([Zz]| ?[+-]\\d\\d(:?\\d\\d)?)${mark}`;
  const shortOffset = `([+-]\\d\\d(\\d\\d)?| [+-]\\d\\d(:?\\d\\d)?)${mark}`;
  return `^\\d{4}-\\d\\d-\\d\\d(([Tt]${minutes}| ${minutes}(${seconds})?)${offset}|[Tt]${minutes}${seconds}${shortOffset})$`;
}

function typeSchema({ type, admitted }: Value, { io, timeZone }: Context): Keywords {
  if (admitted) return {};
  if (type.name !== 'date') return type.schema ?? {};
  if (io === 'output') return { type: 'string', format: 'date-time' };
  return {
    type: 'string',
    anyOf: [{ format: 'date-time' }, { format: 'date' }, { pattern: otherSpellings(!!timeZone) }],
  };
}

/** Says in words what an operation asks, where keywords may not enforce it. */
function described({ failure }: Operation, lead: string, { locale }: Context): Keywords {
  const hasText = failure && (Object.keys(failure.text).length > 0 || failure.options?.message !== undefined);
  return hasText ? { description: `${lead}: ${messageOf(failure, [], locale).message}` } : {};
}

function negation(value: Value, context: Context): Keywords {
  const isExact = (operation: Operation) => {
    if (operation.kind !== 'test' || !operation.isExact) return false;
    const keywords = ownKeywords(operation, context);
    const isEnforced = (operation.failure.options?.severity ?? 'error') === 'error' && Object.keys(keywords).length > 0;
    return isEnforced && !keywords.anyOf;
  };
  const isPlain = value.admitted && /^(string|number|boolean|array)$/.test(value.type.name);
  return isPlain && value.operations.every(isExact) ? { not: checksOf(value, context) } : {};
}

/** The keywords that a rule gave its operation, as JSON data. */
function givenKeywords({ pattern, enum: values, ...rest }: Keywords, { io }: Context): Keywords {
  // Input has many spellings for one date or bigint.
  const isSpelt = (value: unknown) => value instanceof Date || typeof value === 'bigint';
  const isListed = io === 'output' || !(values as unknown[] | undefined)?.some(isSpelt);
  return allOf(
    rest,
    pattern instanceof RegExp ? patternKeywords(pattern) : { pattern },
    values && isListed ? { enum: [...new Set(toPlain(values) as unknown[])] } : {},
  );
}

/** The keywords that say the same as an operation. */
function ownKeywords(operation: Operation, context: Context): Keywords {
  const part = (value: Value) => partSchema(value, context);
  switch (operation.kind) {
    case 'object':
      return context.softened ? {} : context.object(operation.target);
    case 'union': {
      const { tag, cases } = operation;
      return context.softened ? {} : context.union(tagWireName(tag, cases, context.scope), cases);
    }
    case 'list':
      return { items: part(operation.item) };
    case 'set': {
      // A Set tells objects apart that JSON writes alike.
      const isScalar = /^(string|number|boolean|bigint)$/.test(operation.item.type.name);
      return { items: part(operation.item), ...(isScalar && { uniqueItems: true }) };
    }
    case 'record': {
      const { key, item, hasKeyRules } = operation;
      const hasNames = hasKeyRules && key.type.name === 'string';
      return { additionalProperties: part(item), ...(hasNames && { propertyNames: part(key) }) };
    }
    case 'tuple':
      return {
        prefixItems: operation.items.map(part),
        minItems: operation.items.length,
        maxItems: operation.items.length,
      };
    case 'someItem':
      return { contains: part(operation.item) };
    case 'all':
      return part(operation.inner);
    case 'anyOf':
      return { anyOf: operation.options.map(part) };
    case 'not':
      return negation(operation.inner, context);
    case 'fix':
      return partSchema(operation.inner, { ...context, softened: 'info' });
    case 'count':
      return presenceKeywords(operation.isOnlyOne ? 'oneOf' : 'anyOf', operation.target, operation.keys, context);
    case 'foreign':
      return part(operation.describe());
    case 'convert':
      if (context.io === 'output') return {};
      return operation.input ? part(operation.input) : givenKeywords(operation.schema ?? {}, context);
    default:
      return givenKeywords(operation.schema ?? {}, context);
  }
}

function softenedKeywords(operation: Operation, severity: Severity, context: Context): Keywords {
  const note = described(operation, severity === 'info' ? 'Info' : 'Warning', context);
  const hasChildren = childValues(operation).length > 0;
  // An operation that gives a value its type fails as an error, whatever is around it.
  if (!givesType(operation) && !(hasChildren && !note.description)) return note;
  const keywords = ownKeywords(operation, { ...context, softened: severity });
  const structure = filterKeywords(keywords, (name) => name !== 'uniqueItems');
  return hasChildren ? allOf(structure, note) : structure;
}

/** The keywords that hold of a valid value where the operation runs. */
function enforcedKeywords(operation: Operation, context: Context): Keywords {
  const severity = context.softened ?? operation.failure?.options?.severity ?? 'error';
  // A repair's severity is that of its notice, and says nothing of the rule inside.
  const isEnforced = severity === 'error' || preservedBy(operation);
  return isEnforced ? ownKeywords(operation, context) : softenedKeywords(operation, severity, context);
}

function keywordsAt(value: Value, index: number, context: Context): Keywords {
  const operation = value.operations[index]!;
  const keywords = enforcedKeywords(operation, context);
  const kept = filterKeywords(keywords, keywordTest(value, index, context.io));
  const isCut = Object.keys(kept).length < Object.keys(keywords).length;
  const isExplained = isCut && context.io === 'input' && !givesType(operation);
  return isExplained ? allOf(kept, described(operation, 'Once read', context)) : kept;
}

/** What the type and the operations of a value demand, when it is neither absent nor null. */
export function checksOf(value: Value, context: Context): Keywords {
  const converted = outputOf(value);
  const operations = value.operations.slice(
    0,
    converted && value.operations.findIndex(({ kind }) => kind === 'output'),
  );
  if (converted && context.io === 'output') {
    // Rules before a conversion describe its input. Only the converting rule itself can describe the output.
    const isFinal = !rewritesIn(converted).length && !outputOf(converted);
    return allOf(isFinal ? enforcedKeywords(operations.at(-1)!, context) : {}, checksOf(converted, context));
  }
  const checks = operations.map((_, index) => keywordsAt(value, index, context));
  const isReference = checks.some((keywords) => keywords.$ref);
  return allOf(isReference ? {} : typeSchema(value, context), ...checks);
}

/** A member that class-transformer converts takes text too, in any call. */
function withCoercion(schema: Keywords, { traits, type }: Value, { io, isText }: Context): Keywords {
  if (!traits.coerce || isText || io === 'output' || type.name === 'string') return schema;
  return either(schema, type.schema?.type === 'array' ? { not: { type: 'array' } } : { type: 'string' });
}

/** What `Label` and `Describe` say of a value. */
export function annotationsOf({ traits: { label, description, example } }: Value, { scope }: Context): Keywords {
  return allOf({ title: label, description, examples: example === undefined ? undefined : [toWire(example, scope)] });
}

/** The schema of a value that is present. */
export function valueSchema(model: Value, context: Context, nullable = model.traits.nullable): Keywords {
  const checks = checksOf(model, context);
  const example = context.hasExamples ? valueExample(model, checks, context) : {};
  const schema = allOf(annotationsOf(model, context), example, withCoercion(checks, model, context));
  if (nullable) return orNull(schema);
  return context.io === 'input' ? notNull(schema) : schema;
}

/** The schema of an item, or of some of the rules on a value. */
function partSchema(model: Value, context: Context): Keywords {
  if (model.admitted) return checksOf(model, context);
  const { nullable, optional } = model.traits;
  // JSON writes an absent item as null.
  return valueSchema(model, context, nullable || (optional && context.io === 'output'));
}
