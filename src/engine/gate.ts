import { notNull, required } from '../locales/english.js';
import type { Wording } from '../locales/locale.js';
import type { Engine, Value, ValueType } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import type { Runner } from '../model/runtime.js';
import { type Reporter, reporter } from './report.js';

/** The presence and type checks of a value, split so that the common case takes one cheap test. */
export interface Gate {
  /** Whether the value can go on to its operations as it is. */
  passes(value: unknown): boolean;
  /** The type's `read`, where any text that it can read goes on in that form. */
  readonly readText: ValueType['read'];
  readonly coerce: boolean;
  /** The class of the value, where it is an object of one class. */
  readonly target: Class | undefined;
  /** Takes any other value. Gives it converted, or null or undefined where those are allowed, or FAILED. */
  readonly admit: Runner;
}

/** Whether a value is text with nothing but white space. */
export const isBlank = (value: unknown) => typeof value === 'string' && !value.trim();

/** The gate of a value; both back ends use it. */
export function gateOf(model: Value, engine: Engine): Gate {
  const { type, label, traits } = model;
  const { optional, nullable } = traits;
  const parses = engine.scope.mode === 'parse';
  const coerce = parses && (engine.coerce || !!traits.coerce);
  const isForm = coerce === 'form';
  const dropsBlank = coerce && (!type.takesText || (isForm && (optional || nullable)));

  const target = model.operations.find((operation) => operation.kind === 'object')?.target;

  const missing = reporter({ code: 'required', text: { required }, label, options: traits.required });
  const isNull = reporter({ code: 'notNull', text: { notNull }, label });
  const wrongType: Record<string, Reporter> = {};
  const wrongTypeBecause = (text: Wording) =>
    (wrongType[Object.keys(text)[0]!] ??= reporter({
      code: 'type',
      text,
      params: { expected: type.name },
      label,
      options: model.typeOptions,
    }));

  return {
    passes: dropsBlank && type.is('') ? (value) => type.is(value) && !isBlank(value) : type.is,
    readText: parses && !type.is(type.read?.('', true)) ? type.read : undefined,
    coerce: !!coerce,
    target,
    admit(value, run, depth) {
      if (dropsBlank && isBlank(value)) value = isForm && nullable ? null : undefined;
      if (value === null) return nullable ? null : isNull(run, depth);
      if (value === undefined) {
        if (optional || (model.mayDefault && run.hasDefault)) return undefined;
        // A browser sends nothing for an unticked checkbox or an empty multiple select.
        if (isForm && type.name === 'boolean') return false;
        return isForm && /^(array|set)$/.test(type.name) ? [] : missing(run, depth);
      }
      // A class may give its instances a tag of their own, as Error does.
      if (target && value instanceof target) return value;
      const read = parses ? type.read?.(value, !!coerce) : undefined;
      return type.is(read) ? read : wrongTypeBecause((read as Wording | undefined) ?? type.text)(run, depth);
    },
  };
}
