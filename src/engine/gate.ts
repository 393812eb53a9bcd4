import { notNull, required } from '../locales/english.js';
import type { Wording } from '../locales/locale.js';
import type { Engine, Value, ValueType } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import type { Run, Runner } from '../model/runtime.js';
import { type Reporter, reporter } from './report.js';
import { recall } from './run.js';

/** The presence and type checks of a value, split so that the common case takes one cheap test. */
export interface Gate {
  /** Whether the value can go on to its operations as it is. */
  passes(value: unknown): boolean;
  /** The type's `read`, where input is not coerced and any text that it can read goes on in that form. */
  readonly readText: ValueType['read'];
  /** The class of the value, where it is an object of one class. */
  readonly target: Class | undefined;
  /** Takes any other value. Gives it converted, or null or undefined where those are allowed, or FAILED. */
  readonly admit: Runner;
}

/** Whether a value is text with nothing but white space. */
export const isBlank = (value: unknown) => typeof value === 'string' && !value.trim();

/** Whether a value is the nameless, empty file that a browser sends for a file input that was left empty. */
export const isNoFile = (value: unknown) => value instanceof Blob && !value.size && !(value as File).name;

/** The key under which a run remembers the text of the number at `depth`, where reading may have rounded that. */
export const longTextKey = (run: Run, depth: number) => JSON.stringify(run.path.slice(0, depth));

/** The gate of a value; both back ends use it. */
export function gateOf(model: Value, engine: Engine): Gate {
  const { type, label, traits } = model;
  const { optional, nullable } = traits;
  const { scope } = engine;
  const parses = scope.mode === 'parse';
  const coerce = parses && (engine.coerce || !!traits.coerce);
  const isForm = coerce === 'form';
  const isSent = parses && engine.coerce && !model.converted;
  const prepare = isSent ? type.preparer?.(model, coerce) : undefined;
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
    // Coerced input always goes through `admit`, except an absent value that the operations judge.
    passes: coerce ? (value) => (value === undefined || value === null) && type.is(value) : type.is,
    readText: parses && !coerce ? type.read : undefined,
    target: coerce ? undefined : target,
    admit(value, run, depth) {
      if (prepare) value = prepare(value);
      if ((dropsBlank && isBlank(value)) || (isForm && isNoFile(value))) value = isForm && nullable ? null : undefined;
      if (value === null) return nullable ? null : isNull(run, depth);
      if (value === undefined) {
        // Only `validate` meets a read-only member, which an instance lacks until it has been saved.
        if (optional || traits.readOnly || (model.mayDefault && run.hasDefault)) return undefined;
        // A browser sends nothing for an unticked checkbox or an empty multiple select.
        return (isForm ? type.unsent?.(model, scope) : undefined) ?? missing(run, depth);
      }
      if (typeof value === 'string' && isSent && run.options.newlines === 'lf') value = value.replaceAll('\r\n', '\n');
      // An instance may fail `is` by its own `Symbol.toStringTag`, as an Error does.
      if (type.is(value) || (target && value instanceof target)) return value;
      const read = parses ? type.read?.(value, coerce, run.options) : undefined;
      if (!type.is(read)) return wrongTypeBecause((read as Wording | undefined) ?? type.text)(run, depth);
      // Up to 15 digits are never rounded, so only longer text is remembered.
      if (typeof read === 'number' && (value as string).length > 15) {
        // The first entry says that there is any such text, since making a key for each number is slow.
        for (const key of [longTextKey, longTextKey(run, depth)]) recall(run, key, () => value);
      }
      return read;
    },
  };
}
