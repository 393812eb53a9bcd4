import { runAsync } from '../../engine/async/parse-async.js';
import { planOf } from '../../engine/plan.js';
import type { Infer, Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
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
  try {
    decodeURIComponent(url.split('?', 1)[0]!);
    return true;
  } catch {
    return false;
  }
}

const asText = (data: unknown): Input => ({ data, coerce: true });

/** The data in one part of a request, before any rule has looked at it. */
export async function readPart(
  part: Part,
  target: Target,
  request: Incoming,
  options: ReadOptions,
): Promise<Result<Input>> {
  // A mistake in the target must show on the first request, also when that cannot be read.
  planOf(target, 'parse', options);
  const shape = () => shapeOf(target, options);
  if (part === 'body') return readBody(request, shape, options);
  if (part === 'query') {
    return queryFields(request.url, options)
      .act((fields) => nest(fields, shape(), options))
      .map(asText);
  }
  if (part === 'headers') return resultOf(asText(headerData(request, shape())), []);
  return hasSoundPath(request.url)
    ? resultOf(asText({ ...(request.params as object) }), [])
    : refuseBytes(options, 'UTF-8');
}

/** Runs a target, async rules included, on what `readPart` gave. */
export async function parseInput<T>(
  part: Part,
  target: Target,
  input: Result<Input>,
  options: ReadOptions,
): Promise<Result<T>> {
  if (!input.isValid) return input as Result<never>;
  const { data, coerce = options.coerce } = input.value;
  // Every request has headers that no class lists, and a route's parameters are not the client's choice.
  const unknownKeys = part === 'headers' || part === 'params' ? 'strip' : options.unknownKeys;
  return runAsync(target, data, 'parse', { ...options, coerce, unknownKeys });
}

/** The same Result, with messages that say which part they are about. */
export const aboutPart = <T>(part: Part, result: Result<T>): Result<T> =>
  resultOf(
    result.valueOr(undefined as T),
    result.messages.map((message) => about(part, message)),
  );

/** Reads and checks one part of a request. */
export async function checkPart<T = unknown>(
  part: Part,
  target: Target,
  request: Incoming,
  options: ReadOptions,
): Promise<Result<T>> {
  return aboutPart(part, await parseInput<T>(part, target, await readPart(part, target, request, options), options));
}

/** Throws when targets name something that is no part, which would go unchecked. */
export function demandTargets(targets: Targets): void {
  demand(typeof targets === 'object' && targets, 'Say which part each class is for, as in { body: PlaceOrder }.');
  for (const [part, target] of Object.entries(targets)) {
    demand(PARTS.includes(part as Part), `"${part}" is no part of a request. Use ${PARTS.join(', ')}.`);
    demand(typeof target === 'function', `${part}: Give it a class or a rule. If it is one, look for an import cycle.`);
  }
}

/** Checks every part that has a target, also when an earlier one fails, so that one answer lists all that is wrong. */
export async function checkParts<T extends Targets>(
  targets: T,
  request: Incoming,
  options: ReadOptions,
): Promise<Result<Checked<T>>> {
  const parts = PARTS.filter((part) => targets[part]);
  const results = await Promise.all(parts.map((part) => checkPart(part, targets[part]!, request, options)));
  const values = Object.fromEntries(parts.map((part, index) => [part, results[index]!.valueOr(undefined)]));
  return resultOf(
    values as Checked<T>,
    results.flatMap((result) => result.messages),
  );
}
