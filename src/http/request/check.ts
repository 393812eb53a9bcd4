import { runEventually } from '../../engine/async/parse-async.js';
import { planOf } from '../../engine/plan.js';
import type { Infer, Target } from '../../model/rule-types.js';
import { demand, isThenable } from '../../result/errors.js';
import type { Message } from '../../result/message.js';
import { type Result, resultOf } from '../../result/result.js';
import { after, attempt, type Eventually } from '../eventually.js';
import { merged } from '../merged.js';
import { about, type Part, PARTS } from '../part.js';
import { type Input, readBody } from './body.js';
import { headerOf, type Incoming } from './incoming.js';
import { nest } from './nest.js';
import type { ReadOptions } from './options.js';
import { refuseBytes } from './refusals.js';
import { type Shape, shapeOf } from './shape.js';
import { queryFields } from './urlencoded.js';

/** A DTO class or a rule for each part that is to be checked. */
export type Targets = { readonly [P in Part]?: Target };

/** The values of the parts that were checked. */
export type Checked<T extends Targets> = { -readonly [P in keyof T]: Infer<T[P]> };

/** Header names have no case, so each member gets its header under the name that it declares. */
function headerData(request: Incoming, shape: Shape): Record<string, unknown> {
  const declared = new Map(Array.from(shape.names, (name) => [name.toLowerCase(), name]));
  return Object.fromEntries(
    Object.keys(request.headers).map((sent) => {
      const name = declared.get(sent) ?? sent;
      const text = headerOf(request, sent);
      // RFC 9110, section 5.6.1: a list is written with commas, and empty items do not count.
      const items = shape.child(name)?.isList ? text?.split(',').map((item) => item.trim()) : undefined;
      return [name, items?.filter(Boolean) ?? text];
    }),
  );
}

/** Some routers hand over a parameter as it was written when its escapes are not UTF-8. */
function hasSoundPath(url: string): boolean {
  if (!url.includes('%')) return true;
  try {
    decodeURIComponent(url.split('?', 1)[0]!);
    return true;
  } catch {
    return false;
  }
}

const asText = (data: unknown): Input => ({ data, coerce: true });

/** The data in one part of a request, before any rule has looked at it. */
export function inputOf(
  part: Part,
  target: Target,
  request: Incoming,
  options: ReadOptions,
): Eventually<Result<Input>> {
  const shape = () => shapeOf(target, options);
  if (part === 'body') return readBody(request, shape, options);
  if (part === 'query') {
    const fields = queryFields(request.url, options);
    const data = fields.isValid ? nest(fields.value, shape(), options) : fields;
    return data.isValid ? resultOf(asText(data.value), []) : (data as Result<never>);
  }
  if (part === 'headers') return resultOf(asText(headerData(request, shape())), []);
  return hasSoundPath(request.url)
    ? resultOf(asText({ ...(request.params as object) }), [])
    : refuseBytes(options, 'UTF-8');
}

/** Runs a target, async rules included, on what `inputOf` gave. */
export function parseInput<T>(
  part: Part,
  target: Target,
  input: Result<Input>,
  options: ReadOptions,
): Eventually<Result<T>> {
  if (!input.isValid) {
    // A mistake in the target must show on the first request, also when that cannot be read.
    planOf(target, 'parse', options);
    return input as Result<never>;
  }
  const { data, coerce = options.coerce } = input.value;
  // Every request has headers that no class lists, and a route's parameters are not the client's choice.
  const unknownKeys = part === 'headers' || part === 'params' ? 'strip' : options.unknownKeys;
  const isAsGiven = coerce === options.coerce && unknownKeys === options.unknownKeys;
  return runEventually<T>(target, data, 'parse', isAsGiven ? options : merged(options, { coerce, unknownKeys }));
}

/** The same Result, with messages that say which part they are about. */
export function aboutPart<T>(part: Part, result: Result<T>): Result<T> {
  if (!result.messages.length) return result;
  const messages = result.messages.map((message) => about(part, message));
  return resultOf(result.valueOr(undefined as T), messages);
}

/** Reads and checks one part of a request. */
export const checkPart = <T = unknown>(
  part: Part,
  target: Target,
  request: Incoming,
  options: ReadOptions,
): Eventually<Result<T>> =>
  after(inputOf(part, target, request, options), (input) =>
    after(parseInput<T>(part, target, input, options), (result) => aboutPart(part, result)),
  );

/** Throws when targets name something that is no part, which would go unchecked. */
export function demandTargets(targets: Targets): void {
  demand(typeof targets === 'object' && targets, 'Say which part each class is for, as in { body: PlaceOrder }.');
  for (const [part, target] of Object.entries(targets)) {
    demand(PARTS.includes(part as Part), `"${part}" is no part of a request. Use ${PARTS.join(', ')}.`);
    demand(typeof target === 'function', `${part}: Give it a class or a rule. If it is one, look for an import cycle.`);
  }
}

/** Checks every part that has a target, also when an earlier one fails, so that one answer lists all that is wrong. */
export function checkParts<T extends Targets>(
  targets: T,
  request: Incoming,
  options: ReadOptions,
): Eventually<Result<Checked<T>>> {
  const parts = PARTS.filter((part) => targets[part]);
  function join(results: Result<unknown>[]): Result<Checked<T>> {
    const values: Partial<Record<Part, unknown>> = {};
    let messages: readonly Message[] = [];
    results.forEach((result, index) => {
      values[parts[index]!] = result.valueOr(undefined);
      if (result.messages.length) messages = [...messages, ...result.messages];
    });
    return resultOf(values as Checked<T>, messages);
  }
  if (parts.length === 1)
    return after(checkPart(parts[0]!, targets[parts[0]!]!, request, options), (only) => join([only]));
  // A part that throws must not leave the promise of an earlier one without a handler.
  const results = parts.map((part) =>
    attempt(
      () => checkPart(part, targets[part]!, request, options),
      (error) => Promise.reject(error),
    ),
  );
  return results.some(isThenable) ? Promise.all(results).then(join) : join(results as Result<unknown>[]);
}
