import { existReady } from '../locales/english.js';
import { demand, isThenable, sync } from '../result/errors.js';
import { adopt, isError, isMessage, Message } from '../result/message.js';
import { isResult, type Result, resultOf } from '../result/result.js';
import { readyError } from './ready-messages.js';

/** A Message, the text of one, or a function that gives either and is called only on failure. */
type Reason<Args extends unknown[]> = Message | string | ((...args: Args) => Message | string);

interface GuardSteps<T> {
  /** Fails for null and undefined, by default as `notFound`. */
  exist(reason?: Reason<[]>): Guard<NonNullable<T>>;
  /** Fails unless the predicate holds. A reason that is a warning or an info is added, and the steps go on. */
  be(predicate: (value: T) => boolean, reason: Reason<[value: T]>): Guard<T>;
  /** Fails when the predicate holds. */
  notBe(predicate: (value: T) => boolean, reason: Reason<[value: T]>): Guard<T>;
}

/**
 * A Result on which more conditions can be chained. After the first error, the later ones are not asked.
 *
 * @example
 * const open = (order: Order): Guard<Order> => must(order).notBe((it) => it.isShipped, 'It has been shipped.');
 */
export type Guard<T> = Result<T> & GuardSteps<T>;

function messageFor(reason: unknown, value: unknown, fromText: (text: string) => Message): Message {
  const given =
    typeof reason === 'function' ? sync((reason as (value: unknown) => unknown)(value), 'actAsync') : reason;
  return typeof given === 'string' ? fromText(given) : adopt(given);
}

/** Checks a reason at once. Otherwise a mistake in it would show only when its condition fails. */
function demandReason(reason: unknown): void {
  demand(
    typeof reason === 'string' || typeof reason === 'function' || isMessage(reason),
    'Give the guard a Message, a text, or a function that makes one.',
  );
}

const condition = (expected: boolean) =>
  function (this: Result<unknown>, predicate: (value: unknown) => unknown, reason: unknown) {
    demand(typeof predicate === 'function', 'Give the guard a predicate, then its message.');
    demandReason(reason);
    if (!this.isValid) return this;
    const answer = sync(predicate(this.value), 'actAsync');
    // A forgotten `return` would otherwise get every value past `notBe`.
    demand(typeof answer === 'boolean', "A guard's predicate must return true or false.");
    return answer === expected ? this : guardOf(this.with(messageFor(reason, this.value, Message.error)));
  };

function exist(this: Result<unknown>, reason: unknown = () => readyError('notFound', 'exist', existReady)) {
  demandReason(reason);
  if (!this.isValid || (this.value !== null && this.value !== undefined)) return this;
  const message = messageFor(reason, undefined, Message.notFound);
  demand(isError(message), 'exist promises a value to the steps after it, so give it an error.');
  return guardOf(this.with(message));
}

// Own and not enumerable, so that a guard equals the plain Result of the same value in any test framework.
const STEPS = { exist: { value: exist }, be: { value: condition(true) }, notBe: { value: condition(false) } };

function guardOf<T>(result: Result<T>): Guard<T> {
  const guard = Object.create(Object.getPrototypeOf(result) as object) as Guard<T>;
  // An invalid Result has no own `value`, so the copy never meets the getter that throws.
  return Object.freeze(Object.defineProperties(Object.assign(guard, result), STEPS)) as Guard<T>;
}

/**
 * Starts a chain of business conditions on a value.
 *
 * @example
 * must(orders.get(id))
 *   .exist(entityNotFound('Order', id))
 *   .be((order) => order.owner === user, Message.forbidden('This is not your order.'))
 *   .notBe((order) => order.isShipped, Message.conflict('It has been shipped.'));
 */
export function must<T, Wrapped = never>(
  this: [Wrapped] extends [never] ? unknown : 'must takes a value: await the promise',
  value: T | PromiseLike<Wrapped>,
): Guard<T> {
  // A promise or a Result is never null, so `exist` would always pass.
  demand(!isThenable(value), 'must was given a promise. Await it first.');
  demand(!isResult(value), 'must was given a Result. Write result.act((value) => must(value)).');
  return guardOf(resultOf(value, []));
}
