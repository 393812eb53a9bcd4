import { isThenable } from '../result/errors.js';
import { isResult } from '../result/result.js';
import { abandon } from './write.js';

/** A value that is to be sent does not have the shape of its class. The message never holds a part of the value. */
class ShapeError extends TypeError {
  override name = 'ShapeError';
}

/** A ShapeError on its way up, which learns its path from the writers that it passes. */
export class Misfit extends Error {
  path = '';
  /** The innermost member, as `Class.member`. */
  member: string | undefined;
}

function kindOf(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'not finite';
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid date' : 'a date';
  if (Array.isArray(value) || value instanceof Set) return 'a list';
  if (value instanceof Blob) return 'a file';
  if (value instanceof Map) return 'a Map';
  return isThenable(value) ? 'a promise, which needs an await' : isResult(value) ? 'a Result' : 'an object';
}

/** Throws for a value that is not what its place expects. */
export function refuse(value: unknown, expected: string): never {
  abandon(value);
  throw new Misfit(`must be ${expected}, but is ${kindOf(value)}`);
}

/** Notes that an error came from inside a member, an item, or without `step` an entry, whose key is part of the value. */
export function within(error: unknown, step?: { readonly key: string; readonly owner: string } | number): unknown {
  if (!(error instanceof Misfit)) return error;
  error.path = (typeof step === 'object' ? `.${step.key}` : `[${step ?? '*'}]`) + error.path;
  if (typeof step === 'object') error.member ??= `${step.owner}.${step.key}`;
  return error;
}

/** What to throw for an error that writing the target called `name` gave. */
export function reported(error: unknown, name: string): unknown {
  if (!(error instanceof Misfit)) return error;
  const { path, member, message } = error;
  const place = path.replace(/^\./, '') || 'the value';
  const note = member && member !== name + path ? ` (${member})` : '';
  return new ShapeError(`Cannot send ${name}: ${place}${note} ${message}.`);
}
