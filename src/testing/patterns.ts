import { demand } from '../result/errors.js';
import type { Message } from '../result/message.js';
import type { MessagePattern } from './matcher-types.js';

/** The test framework's own deep equality, which knows its asymmetric matchers. */
export type Equals = (actual: unknown, expected: unknown) => boolean;

const FIELDS = ['severity', 'kind', 'code', 'path', 'property', 'message', 'params'];

/** A misspelt or undefined field would match nothing, and so pass under `.not`. */
export function demandPattern(pattern: unknown): void {
  demand(
    typeof pattern === 'object' &&
      pattern &&
      Object.keys(pattern).length &&
      Object.entries(pattern).every(([field, value]) => FIELDS.includes(field) && value !== undefined),
    `Describe a message by one or more of ${FIELDS.join(', ')}, as in { code: 'required' }.`,
  );
}

/** Whether a message has the fields of a pattern. */
export function fits(message: Message, pattern: MessagePattern, equals: Equals): boolean {
  return Object.entries(pattern).every(([field, expected]: [string, unknown]) => {
    const actual = message[field as keyof Message];
    // By its tag, because Jest runs a test in a realm of its own. `search` ignores the state of a global pattern.
    if ({}.toString.call(expected) === '[object RegExp]') return String(actual).search(expected as RegExp) >= 0;
    if (field !== 'params' || 'asymmetricMatch' in Object(expected)) return equals(actual, expected);
    return Object.entries(expected as object).every(([name, value]) => equals(message.params[name], value));
  });
}

/**
 * Gives each pattern a message of its own, and tells what is left on both sides. A loose pattern hands its message over
 * when a stricter one needs it, so the order of the patterns never matters.
 */
export function pair(messages: readonly Message[], patterns: readonly MessagePattern[], equals: Equals) {
  const takenBy = new Map<number, MessagePattern>();
  const seat = (pattern: MessagePattern, tried: Set<number>): boolean => {
    const fitting = [...messages.keys()].filter(
      (index) => !tried.has(index) && fits(messages[index]!, pattern, equals),
    );
    for (const index of fitting) tried.add(index);
    const place =
      fitting.find((index) => !takenBy.has(index)) ?? fitting.find((index) => seat(takenBy.get(index)!, tried));
    if (place !== undefined) takenBy.set(place, pattern);
    return place !== undefined;
  };
  const missing = patterns.filter((pattern) => !seat(pattern, new Set()));
  return { missing, extra: messages.filter((_, index) => !takenBy.has(index)) };
}
