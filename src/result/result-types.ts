import type { Message } from './message-factories.js';
import type { Result } from './result.js';

// Declared beside the value of that name, as a program's declaration files cannot name a type behind a second alias.
export type { Result };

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
 * What `toJSON` gives and `Result.fromJSON` reads.
 *
 * @example
 * const stored: ResultJson = result.toJSON();
 */
export interface ResultJson {
  readonly version: 1;
  readonly isValid: boolean;
  readonly value?: unknown;
  readonly messages: readonly Message[];
}

interface ResultMembers<T> {
  /** Errors, warnings and infos, in the order in which they arose. */
  readonly messages: readonly Message[];
  readonly errors: readonly Message[];
  readonly warnings: readonly Message[];
  readonly infos: readonly Message[];

  /** The value; throws a ValidationError when there is none. */
  unwrap(): T;
  /** The value, or `fallback` when there is none. */
  valueOr<U>(fallback: U): T | U;
  /** Calls one of two functions and returns its answer. */
  match<A, B = A>(cases: {
    valid(value: T, messages: readonly Message[]): A;
    invalid(errors: readonly Message[], messages: readonly Message[]): B;
  }): A | B;

  /** Changes a valid value. */
  map<U, Promised = never>(this: RefusePromise<Promised>, change: (value: T) => U | PromiseLike<Promised>): Result<U>;
  /** Takes the next step's Result, and appends its messages. */
  act<U>(step: (value: T) => Result<U>): Result<U>;
  /** The same for a step whose Results are of several types. */
  act<R extends Result<unknown>>(step: (value: T) => R): Result<ValueOf<R>>;
  /** Takes the next step and folds its value into the current one. */
  act<R extends Result<unknown>, U>(step: (value: T) => R, merge: (value: T, next: ValueOf<R>) => U): Result<U>;
  /** Appends a check's messages and keeps the value. */
  check(inspect: (value: T) => Findings): Result<T>;
  /** `act` for a step that returns a promise. */
  actAsync<U>(step: (value: T) => Result<U> | PromiseLike<Result<U>>): AsyncResult<U>;
  actAsync<R extends Result<unknown>>(step: (value: T) => R | PromiseLike<R>): AsyncResult<ValueOf<R>>;
  actAsync<R extends Result<unknown>, U>(
    step: (value: T) => R | PromiseLike<R>,
    merge: (value: T, next: ValueOf<R>) => U,
  ): AsyncResult<U>;

  /** Replaces the errors with what `recover` returns; warnings and infos stay. */
  orElse<R extends Result<unknown>>(recover: (errors: readonly Message[]) => R): Result<T | ValueOf<R>>;
  /** Rewords each message. Its severity stays, so the verdict does too. */
  mapMessages(reword: (message: Message) => Partial<Message>): Result<T>;
  /** Puts every message under a path. */
  at(...path: (string | number)[]): Result<T>;
  /** Appends messages; an error among them drops the value. */
  with(...messages: Message[]): Result<T>;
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
