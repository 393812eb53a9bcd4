// The type `Result` and the value share this file: a program's declarations cannot name a type behind a second alias.
import { brand } from './brand.js';
import { DefinitionError, demand, isThenable } from './errors.js';
import { adopt, isError, isMadeMessage, isMessage, Message, type Severity } from './message.js';
import { Invalid, isOutcome, outcomeOf, type ResultJson, stepOutcome, withSteps } from './steps.js';

/**
 * A value or the errors that stand in its way, with any warnings and infos. Check `isValid` to read `value`.
 *
 * @example
 * const result: Result<string> = parse(Email(), text);
 * if (result.isValid) send(result.value);
 */
export type Result<T> = ValidResult<T> | InvalidResult<T>;

/**
 * A Result without errors.
 *
 * @example
 * const total = (result: ValidResult<Order>) => result.value.total;
 */
export interface ValidResult<T> extends ResultMembers<T> {
  readonly isValid: true;
  readonly value: T;
}

/**
 * A Result with at least one error, and so without a value.
 *
 * @example
 * const codes = (result: InvalidResult<Order>) => result.errors.map((error) => error.code);
 */
export interface InvalidResult<T> extends ResultMembers<T> {
  readonly isValid: false;
}

/** The value type of a Result, or of a union of them. */
export type ValueOf<R> = R extends { readonly isValid: true; readonly value: infer T } ? T : never;

/** What a check may answer. Nothing means that all is well. */
export type Findings = Result<unknown> | Message | readonly Message[] | null | undefined | void;

/**
 * A `this` type that stops a call whose callback returns a promise of `Promised`. Unlike a condition on the return type
 * itself, it lets generic code through.
 */
type RefusePromise<Promised> = [Promised] extends [never] ? unknown : 'This callback cannot return a promise';

/**
 * `_` is `never` in every call, but `any` when the compiler compares two Results. So only `value` tells them apart, and
 * an invalid Result of one type can be returned as a Result of another.
 */
interface ResultMembers<T> {
  /** Errors, warnings and infos, in the order in which they arose. */
  readonly messages: readonly Message[];
  readonly errors: readonly Message[];
  readonly warnings: readonly Message[];
  readonly infos: readonly Message[];

  /** The value; throws a ValidationError when there is none. */
  unwrap<_ extends never = never>(): T | _;
  /** The value, or `fallback` when there is none. */
  valueOr<U, _ extends never = never>(fallback: U): T | _ | U;
  /** Calls one of two functions and returns its answer. */
  match<A, B = A, _ extends never = never>(cases: {
    valid(value: T | _, messages: readonly Message[]): A;
    invalid(errors: readonly Message[], messages: readonly Message[]): B;
  }): A | B;

  /** Changes a valid value. */
  map<U, Promised = never, _ extends never = never>(
    this: RefusePromise<Promised>,
    change: (value: T | _) => U | PromiseLike<Promised>,
  ): Result<U>;
  /** Takes the next step's Result, and appends its messages. */
  act<U, _ extends never = never>(step: (value: T | _) => Result<U>): Result<U>;
  /** The same for a step whose Results are of several types. */
  act<R extends Result<unknown>, _ extends never = never>(step: (value: T | _) => R): Result<ValueOf<R>>;
  /** Takes the next step and folds its value into the current one. */
  act<R extends Result<unknown>, U, _ extends never = never>(
    step: (value: T | _) => R,
    merge: (value: T | _, next: ValueOf<R>) => U,
  ): Result<U>;
  /** Appends a check's messages and keeps the value. */
  check<_ extends never = never>(inspect: (value: T | _) => Findings): Result<T | _>;
  /** `act` for a step that returns a promise. */
  actAsync<U, _ extends never = never>(step: (value: T | _) => Result<U> | PromiseLike<Result<U>>): AsyncResult<U>;
  actAsync<R extends Result<unknown>, _ extends never = never>(
    step: (value: T | _) => R | PromiseLike<R>,
  ): AsyncResult<ValueOf<R>>;
  actAsync<R extends Result<unknown>, U, _ extends never = never>(
    step: (value: T | _) => R | PromiseLike<R>,
    merge: (value: T | _, next: ValueOf<R>) => U,
  ): AsyncResult<U>;

  /** Replaces the errors with what `recover` returns; warnings and infos stay. */
  orElse<R extends Result<unknown>, _ extends never = never>(
    recover: (errors: readonly Message[]) => R,
  ): Result<T | _ | ValueOf<R>>;
  /** Rewords each message. Its severity stays, so the verdict does too. */
  mapMessages<_ extends never = never>(reword: (message: Message) => Partial<Message>): Result<T | _>;
  /** Puts every message under a path. */
  at<_ extends never = never>(...path: (string | number)[]): Result<T | _>;
  /** Appends messages; an error among them drops the value. */
  with<_ extends never = never>(...messages: Message[]): Result<T | _>;
  /** The messages by `property`, for forms. The record has no prototype, so any key is safe. */
  byProperty(): Record<string, Message[]>;
  /** JSON data for `Result.fromJSON`, without write-only members. */
  toJSON(): ResultJson;
}

/**
 * A promise of a Result, on which the next steps chain before it is awaited.
 *
 * @example
 * const result = await parse(PlaceOrder, body).actAsync(save).map((order) => order.id);
 */
export interface AsyncResult<T> extends Promise<Result<T>> {
  map<U, Promised = never>(
    this: RefusePromise<Promised>,
    change: (value: T) => U | PromiseLike<Promised>,
  ): AsyncResult<U>;
  act<U>(step: (value: T) => Result<U>): AsyncResult<U>;
  act<R extends Result<unknown>>(step: (value: T) => R): AsyncResult<ValueOf<R>>;
  act<R extends Result<unknown>, U>(step: (value: T) => R, merge: (value: T, next: ValueOf<R>) => U): AsyncResult<U>;
  check(inspect: (value: T) => Findings): AsyncResult<T>;
  actAsync: ResultMembers<T>['actAsync'];
}

/**
 * Thrown on asking an invalid Result for its value.
 *
 * @example
 * try {
 *   parse(Email(), 'nope').unwrap();
 * } catch (error) {
 *   if (error instanceof ValidationError) console.log(error.errors);
 * }
 */
export class ValidationError extends Error {
  override name = 'ValidationError';
  declare readonly errors: readonly Message[];
  declare readonly result: InvalidResult<unknown>;

  constructor(result: InvalidResult<unknown>) {
    const { errors } = result;
    super(
      errors
        .slice(0, 10)
        .map((error) => error.message)
        .join(' '),
    );
    Object.assign(this, { errors, result });
  }
}
brand(ValidationError, 'ValidationError');
Object.defineProperty(Invalid.prototype, 'value', {
  get(this: InvalidResult<never>) {
    throw new ValidationError(this);
  },
});

/** Builds a Result from messages that are already checked. The list is taken over and frozen. */
export const resultOf = outcomeOf as unknown as <T>(
  value: T,
  messages: readonly Message[],
  isValid?: boolean,
) => Result<T>;

/** Whether a value is a Result, from this or any other copy of the package. */
export const isResult = isOutcome as unknown as (value: unknown) => value is Result<unknown>;

/** Lets the steps of a Result be called on its promise. */
export const chainable = withSteps as <T>(promise: Promise<Result<T>>) => AsyncResult<T>;

/** Stops `Result.ok(message)` by what was inferred from its fields, which lets a generic value through. */
type RefuseMessage<S, P> = [S] extends [never]
  ? unknown
  : [P] extends [never]
    ? unknown
    : [S] extends [Severity]
      ? 'A Message is not a value: write Result.ok(undefined, message)'
      : unknown;

function ok(): Result<void>;
function ok<T, S = never, P = never>(
  this: RefuseMessage<S, P>,
  value: T | { readonly severity: S; readonly property: P; readonly params: never },
  ...messages: Message[]
): Result<T>;
function ok(value?: unknown, ...messages: Message[]): Result<unknown> {
  demand(
    !isMadeMessage(value),
    'A Message is not a value. Write Result.ok(undefined, message) or Result.fail(message).',
  );
  const result = of(value, ...messages);
  demand(result.isValid, 'Result.ok takes no error. Use Result.fail, or Result.of when it depends.');
  return result;
}

function fail<T = never>(...messages: Message[]): Result<NoInfer<T>> {
  const result = of(undefined as never, ...messages);
  demand(!result.isValid, 'Result.fail needs an error, such as Message.error(text).');
  return result;
}

function of<T>(value: T, ...messages: Message[]): Result<T> {
  return resultOf(value, messages.map(adopt));
}

function all<const R extends readonly Result<unknown>[] | (object & { readonly [K in keyof R]: Result<unknown> })>(
  results: R,
): Result<{ -readonly [K in keyof R]: ValueOf<R[K]> }>;
function all(results: object): Result<unknown> {
  const isList = Array.isArray(results);
  demand(isList || {}.toString.call(results) === '[object Object]', 'Result.all takes a list or a record of Results.');
  const parts = Object.entries(results).map(([key, result]) => [key, stepOutcome(result)] as const);
  const values = parts.map(([key, result]) => [key, result.valueOr(undefined)] as const);
  return resultOf(
    isList ? values.map(([, value]) => value) : Object.fromEntries(values),
    parts.flatMap(([key, result]) => (isList ? result : result.at(key)).messages),
  );
}

function any<R extends Result<unknown>>(results: readonly R[]): Result<ValueOf<R>>;
function any(results: readonly Result<unknown>[]): Result<unknown> {
  if (!results.length) return fail(Message.error('There is nothing to choose from.', { code: 'any' }));
  const { valid, invalid } = partition(results);
  return (
    valid[0] ??
    resultOf(
      undefined,
      invalid.flatMap((result) => result.messages),
    )
  );
}

function partition<T>(results: Iterable<Result<T>>): { valid: ValidResult<T>[]; invalid: InvalidResult<T>[] } {
  const checked = Array.from(results, stepOutcome) as unknown as Result<T>[];
  return { valid: checked.filter((result) => result.isValid), invalid: checked.filter((result) => !result.isValid) };
}

function attempt(work: () => never, describe?: (error: unknown) => Message): Result<never>;
function attempt<T>(work: () => PromiseLike<T>, describe?: (error: unknown) => Message): AsyncResult<T>;
function attempt<T>(work: () => T, describe?: (error: unknown) => Message): Result<T>;
function attempt(work: () => unknown, describe?: (error: unknown) => Message): Result<unknown> | AsyncResult<unknown> {
  const succeed = (value: unknown) => resultOf(value, []);
  const recover = (error: unknown) => {
    if (error instanceof DefinitionError) throw error;
    if (error instanceof ValidationError) return error.result;
    // An exception's own text may hold a query or a secret.
    return fail(describe ? describe(error) : Message.unexpected('Something went wrong.'));
  };
  try {
    const value = work();
    return isThenable(value) ? chainable(Promise.resolve(value).then(succeed, recover)) : succeed(value);
  } catch (error) {
    return recover(error);
  }
}

function fromJSON<T = unknown>(json: unknown): Result<T> {
  const { version, isValid, value, messages } = (json ?? {}) as Record<string, unknown>;
  const whole = Array.isArray(messages) && Array.from(messages).every(isMessage) && isValid === !messages.some(isError);
  if (version === 1 && whole) return resultOf(value as T, (messages as Message[]).map(adopt));
  return fail(Message.unexpected('This is not a Result as toJSON writes it, in format version 1.', { code: 'json' }));
}

/**
 * Builds and combines Results.
 *
 * @example
 * const find = (id: number) => (id === 7 ? Result.ok(order) : Result.fail(Message.notFound('No such order.')));
 * const both = Result.all({ order: find(7), email: parse(Email(), text) });
 */
export const Result = {
  /** A valid Result. Throws when one of the messages is an error. */
  ok,
  /** An invalid Result. Throws when none of the messages is an error. */
  fail,
  /** Valid unless an error is among the messages, in which case the value is dropped. */
  of,
  /** Every value, or every failure. A record's keys go in front of the paths. */
  all,
  /** The first valid Result, or the messages of all. */
  any,
  /** Splits Results into the valid and the invalid ones. */
  partition,
  /** Turns an exception or a rejection into an `unexpected` error, or into the error that `describe` makes of it. */
  try: attempt,
  /** Reads what `toJSON` wrote. Anything else gives an invalid Result. The value stays plain data. */
  fromJSON,
} as const;
