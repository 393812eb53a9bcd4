import { demand, isThenable } from '../result/errors.js';
import type { Message } from '../result/message.js';
import { isResult, type Result } from '../result/result.js';
import type { MessagePattern } from './matcher-types.js';
import { demandPattern, type Equals, fits, pair } from './patterns.js';

/** What Vitest and Jest both hand to a matcher as `this`. */
interface Framework {
  equals(actual: unknown, expected: unknown, testers: unknown[]): boolean;
  readonly customTesters?: readonly unknown[];
  readonly utils: { stringify(value: unknown): string; readonly iterableEquality: unknown };
}

type Verdict = {
  readonly pass: boolean;
  /** Why the assertion failed; when it passed, why its negation did. */
  message(): string;
};

/** Throws for anything else, which must fail under `.not` too. */
function resultIn(received: unknown): Result<unknown> {
  demand(!isThenable(received), 'Expected a Result, but received a promise. Await it, or use .resolves.');
  demand(isResult(received), 'Expected a Result, such as parse gives.');
  return received;
}

/** Without the tester for iterables, Jest takes any two Sets or Maps as equal. */
const equalsOf =
  ({ equals, customTesters = [], utils }: Framework): Equals =>
  (actual, expected) =>
    equals(actual, expected, [...customTesters, utils.iterableEquality]);

function spell({ severity, kind, code, property, message, params }: Message): string {
  const details = Object.keys(params).length ? ` ${JSON.stringify(params)}` : '';
  return `${severity} ${kind}/${code}${property && ` at ${property}`}: ${message}${details}`;
}

const section = (title: string, lines: readonly string[]) =>
  lines.length ? `\n\n${title}:${lines.map((line) => `\n  ${line}`).join('')}` : '';

const allMessages = ({ messages }: Result<unknown>) =>
  section('Messages', messages.map(spell)) || '\n\nIt has no messages.';

function toBeValid(this: unknown, received: unknown, ...expected: [value?: unknown]): Verdict {
  const framework = this as Framework;
  const { stringify } = framework.utils;
  const result = resultIn(received);
  if (!result.isValid) return { pass: false, message: () => `Expected a valid Result.${allMessages(result)}` };
  const value = () => section('Value', [stringify(result.value)]);
  if (!expected.length) return { pass: true, message: () => `Expected the Result not to be valid.${value()}` };
  if (equalsOf(framework)(result.value, expected[0])) {
    return { pass: true, message: () => `Expected the Result not to be valid with this value.${value()}` };
  }
  const message = () =>
    `The Result is valid, with another value.${section('Expected', [stringify(expected[0])])}${value()}`;
  // Vitest draws a diff of these two.
  return Object.assign({ pass: false, message }, { actual: result.value, expected: expected[0] });
}

function toBeInvalid(this: unknown, received: unknown): Verdict {
  const { stringify } = (this as Framework).utils;
  const result = resultIn(received);
  const message = () =>
    result.isValid
      ? `Expected an invalid Result.${section('Value', [stringify(result.value)])}${allMessages(result)}`
      : `Expected the Result not to be invalid.${allMessages(result)}`;
  return { pass: !result.isValid, message };
}

function toHaveMessage(this: unknown, received: unknown, pattern: MessagePattern): Verdict {
  const framework = this as Framework;
  const result = resultIn(received);
  demandPattern(pattern);
  const found = result.messages.filter((message) => fits(message, pattern, equalsOf(framework)));
  const wanted = () => [framework.utils.stringify(pattern)];
  const message = () =>
    found.length
      ? `Expected no such message.${section('Unwanted', wanted())}${section('Found', found.map(spell))}`
      : `Expected a message that is not there.${section('Missing', wanted())}${allMessages(result)}`;
  return { pass: found.length > 0, message };
}

function toHaveMessages(this: unknown, received: unknown, patterns: readonly MessagePattern[]): Verdict {
  const framework = this as Framework;
  const result = resultIn(received);
  demand(Array.isArray(patterns), "Give toHaveMessages a list, as in [{ code: 'required' }].");
  patterns.forEach(demandPattern);
  const { missing, extra } = pair(result.messages, patterns, equalsOf(framework));
  const pass = !missing.length && !extra.length;
  const wanted = () => missing.map((pattern) => framework.utils.stringify(pattern));
  const message = () =>
    pass
      ? `Expected other messages than these.${allMessages(result)}`
      : `The messages differ.${section('Missing', wanted())}${section('Extra', extra.map(spell))}`;
  return { pass, message };
}

/**
 * Matchers for Results, for Vitest and Jest.
 *
 * @example
 * expect.extend(matchers);
 * expect(parse(SignUp, {})).toHaveMessages([{ code: 'required', property: 'email' }]);
 */
export const matchers = { toBeValid, toBeInvalid, toHaveMessage, toHaveMessages };
