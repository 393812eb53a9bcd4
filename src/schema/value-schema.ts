import { messageOf } from '../engine/report.js';
import type { Keywords, SchemaWriter, Step, ValueModel } from '../model/model.js';
import { toWire } from '../model/outbound.js';
import type { Severity } from '../result/message.js';
import { toPlain } from '../result/plain.js';
import { keywordTest, rewritesIn } from './changes.js';
import type { Context } from './context.js';
import { allOf, either, filterKeywords, notNull, orNull } from './keywords.js';
import { patternKeywords } from './pattern.js';
import { presenceKeywords } from './presence.js';

/** The one spelling that a `Date` member takes and RFC 3339 does not. */
const WITHOUT_SECONDS = '^\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d([Zz]|[+-]\\d\\d:\\d\\d)$';

/** The rules whose keywords refuse all that they do, which is what it takes to turn them round. */
const EXACT =
  /^((min|max)?length|pattern|(starts|ends)With|contains|(non)?(empty|positive|negative)|range|min|max|(greater|less)Than|(one|none)Of|(not)?equals|(min|max)Items)$/i;

function typeSchema({ type, admitted }: ValueModel, { io }: Context): Keywords {
  if (admitted) return {};
  if (type.name !== 'date') return type.schema ?? {};
  return io === 'output'
    ? { type: 'string', format: 'date-time' }
    : { type: 'string', anyOf: [{ format: 'date-time' }, { format: 'date' }, { pattern: WITHOUT_SECONDS }] };
}

/** Says in words what a step asks, where keywords may not enforce it. */
function described({ failure }: Step, lead: string, { locale }: Context): Keywords {
  const hasText = failure && (Object.keys(failure.text).length > 0 || failure.options?.message !== undefined);
  return hasText ? { description: `${lead}: ${messageOf(failure, [], locale).message}` } : {};
}

function negation(model: ValueModel, context: Context): Keywords {
  const isExact = (step: Step) => {
    const { code = '', params, options } = step.failure ?? {};
    const keywords = ownKeywords(step, context);
    const isEnforced = (options?.severity ?? 'error') === 'error' && Object.keys(keywords).length > 0;
    return step.test && EXACT.test(code) && isEnforced && !params?.unit && !keywords.anyOf && !keywords.contains;
  };
  const isPlain = model.admitted && /^(string|number|boolean|array)$/.test(model.type.name);
  return isPlain && model.steps.every(isExact) ? { not: checksOf(model, context) } : {};
}

function writerOf(context: Context): SchemaWriter {
  return {
    value: (model) => partSchema(model, context),
    source: (model) => (context.io === 'input' ? partSchema(model, context) : {}),
    repaired: (model) => partSchema(model, { ...context, softened: 'info' }),
    not: (model) => negation(model, context),
    union: (wireName, classes) => (context.softened ? {} : context.union(wireName, classes)),
    presence: (keyword, target, keys) => presenceKeywords(keyword, target, keys, context),
  };
}

/** A step's keywords as JSON data. */
function ownKeywords({ items, target, schema }: Step, context: Context): Keywords {
  if (items) return { items: partSchema(items, context) };
  if (target) return context.softened ? {} : context.object(target);
  const { pattern, enum: values, ...rest } = (typeof schema === 'function' ? schema(writerOf(context)) : schema) ?? {};
  // Input has many spellings for one date or bigint.
  const isSpelt = (value: unknown) => value instanceof Date || typeof value === 'bigint';
  const isListed = context.io === 'output' || !(values as unknown[] | undefined)?.some(isSpelt);
  return allOf(
    rest,
    pattern instanceof RegExp ? patternKeywords(pattern) : { pattern },
    values && isListed ? { enum: [...new Set(toPlain(values) as unknown[])] } : {},
  );
}

function softenedKeywords(step: Step, severity: Severity, context: Context): Keywords {
  const note = described(step, severity === 'info' ? 'Info' : 'Warning', context);
  // Steps that give a value its type fail as errors, whatever is around them.
  if (!step.contents && !(step.children && !note.description)) return note;
  const keywords = ownKeywords(step, { ...context, softened: severity });
  const structure = filterKeywords(keywords, (name) => name !== 'uniqueItems');
  return step.children ? allOf(structure, note) : structure;
}

/** The keywords that hold of a valid value where the step runs. */
function enforcedKeywords(step: Step, context: Context): Keywords {
  const severity = context.softened ?? step.failure?.options?.severity ?? 'error';
  // A repair's severity is that of its notice, and says nothing of the rule inside.
  return severity === 'error' || step.keeps ? ownKeywords(step, context) : softenedKeywords(step, severity, context);
}

function stepKeywords(model: ValueModel, index: number, context: Context): Keywords {
  const step = model.steps[index]!;
  const keywords = enforcedKeywords(step, context);
  const kept = filterKeywords(keywords, keywordTest(model, index, context.io));
  const isCut = Object.keys(kept).length < Object.keys(keywords).length;
  return isCut && context.io === 'input' && !step.contents ? allOf(kept, described(step, 'Once read', context)) : kept;
}

/** What the type and the steps of a value demand, when it is neither absent nor null. */
export function checksOf(model: ValueModel, context: Context): Keywords {
  const { steps } = model;
  const end = steps.findIndex((step) => step.output);
  const converted = steps[end]?.output;
  if (converted && context.io === 'output') {
    // Of all that came before, only the rule that converts can speak of what comes out.
    const isFinal = !rewritesIn(converted).length && !converted.steps.some((step) => step.output);
    const last = steps.slice(0, end).findLast((step) => step.children);
    return allOf(last && isFinal ? enforcedKeywords(last, context) : {}, checksOf(converted, context));
  }
  const checks = (converted ? steps.slice(0, end) : steps).map((_, index) => stepKeywords(model, index, context));
  const isReference = checks.some((keywords) => keywords.$ref);
  return allOf(isReference ? {} : typeSchema(model, context), ...checks);
}

/** A member that class-transformer converts takes text too, in any call. */
function withCoercion(schema: Keywords, { traits, type }: ValueModel, { io, isText }: Context): Keywords {
  if (!traits.coerce || isText || io === 'output' || type.name === 'string') return schema;
  return either(schema, type.schema?.type === 'array' ? { not: { type: 'array' } } : { type: 'string' });
}

/** What `Label` and `Describe` say of a value. */
export function annotationsOf({ traits: { label, description, example } }: ValueModel): Keywords {
  return allOf({ title: label, description, examples: example === undefined ? undefined : [toWire(example)] });
}

/** The schema of a value that is present. */
export function valueSchema(model: ValueModel, context: Context, nullable = model.traits.nullable): Keywords {
  const schema = allOf(annotationsOf(model), withCoercion(checksOf(model, context), model, context));
  if (nullable) return orNull(schema);
  return context.io === 'input' ? notNull(schema) : schema;
}

/** The schema of an item, or of some of the rules on a value. */
function partSchema(model: ValueModel, context: Context): Keywords {
  if (model.admitted) return checksOf(model, context);
  const { nullable, optional } = model.traits;
  // JSON writes an absent item as null.
  return valueSchema(model, context, nullable || (optional && context.io === 'output'));
}
