import { BRAND, hasBrand } from './brand.js';
import { demand, sync, ValidationError } from './errors.js';
import { adopt, isError, type Message, placed } from './message.js';
import { outbound, toPlain } from './plain.js';
import type { AsyncResult, Findings, InvalidResult, Result, ResultJson } from './result-types.js';

type Callback<R = unknown> = (value: unknown) => R;
type Merge = (value: unknown, next: unknown) => unknown;

const NO_MESSAGES: readonly Message[] = Object.freeze([]);

/** The behaviour of every Result. Its types, with their documentation, are in result-types.ts. */
class Outcome {
  declare readonly isValid: boolean;
  declare readonly value: unknown;
  declare readonly messages: readonly Message[];

  constructor(isValid: boolean, value: unknown, messages: readonly Message[]) {
    this.isValid = isValid;
    if (isValid) this.value = value;
    this.messages = messages.length ? Object.freeze(messages) : NO_MESSAGES;
    Object.freeze(this);
  }

  get errors() {
    return this.messages.filter(isError);
  }
  get warnings() {
    return this.messages.filter((message) => message.severity === 'warning');
  }
  get infos() {
    return this.messages.filter((message) => message.severity === 'info');
  }

  unwrap() {
    return this.value;
  }
  valueOr(fallback: unknown) {
    return this.isValid ? this.value : fallback;
  }
  match(cases: Record<'valid' | 'invalid', Merge>) {
    return this.isValid ? cases.valid(this.value, this.messages) : cases.invalid(this.errors, this.messages);
  }

  map(change: Callback) {
    return this.isValid ? resultOf(sync(change(this.value), 'actAsync'), this.messages) : this;
  }
  act(step: Callback, merge?: Merge) {
    if (!this.isValid) return this;
    const next = stepResult(step(this.value));
    const value = merge && next.isValid ? sync(merge(this.value, next.value), 'actAsync') : next.valueOr(undefined);
    return resultOf(value, [...this.messages, ...next.messages]);
  }
  check(inspect: Callback<Findings>) {
    if (!this.isValid) return this;
    return resultOf(this.value, [...this.messages, ...messagesOf(sync(inspect(this.value), 'actAsync'))]);
  }
  actAsync(step: Callback, merge?: Merge) {
    const settle = async () => {
      const next = this.isValid && (await step(this.value));
      return this.act(() => next, merge) as Result<unknown>;
    };
    return chainable(settle());
  }

  orElse(recover: Callback) {
    if (this.isValid) return this;
    const next = stepResult(recover(this.errors));
    return resultOf(next.valueOr(undefined), [...this.messages.filter((kept) => !isError(kept)), ...next.messages]);
  }
  mapMessages(reword: (message: Message) => Partial<Message>) {
    const messages = this.messages.map((message) => {
      const changes = sync(reword(message), 'actAsync');
      demand(
        changes && typeof changes === 'object',
        'mapMessages needs a message back: { ...message, message: text }.',
      );
      return adopt({ ...message, ...changes, severity: message.severity });
    });
    return resultOf(this.valueOr(undefined), messages);
  }
  at(...path: (string | number)[]) {
    const messages = this.messages.map((message) => placed(message, [...path, ...message.path]));
    return resultOf(this.valueOr(undefined), messages);
  }
  with(...messages: Message[]) {
    return resultOf(this.valueOr(undefined), [...this.messages, ...messages.map(adopt)]);
  }
  byProperty() {
    const groups = Object.create(null) as Record<string, Message[]>;
    for (const message of this.messages) (groups[message.property] ??= []).push(message);
    return groups;
  }
  toJSON(): ResultJson {
    const value = toPlain(this.valueOr(undefined), outbound.lens);
    return { version: 1, isValid: this.isValid, ...(value !== undefined && { value }), messages: this.messages };
  }
}
Object.defineProperty(Outcome.prototype, BRAND, { value: 'Result' });

class Invalid extends Outcome {}
Object.defineProperty(Invalid.prototype, 'value', {
  get(this: InvalidResult<never>) {
    throw new ValidationError(this);
  },
});

/** Builds a Result from messages that are already checked. It takes the list over and freezes it. */
export function resultOf<T>(value: T, messages: readonly Message[], isValid = !messages.some(isError)): Result<T> {
  return (isValid ? new Outcome(true, value, messages) : new Invalid(false, value, messages)) as unknown as Result<T>;
}

/** Whether a value is a Result, from this or any other copy of the package. */
export const isResult = (value: unknown): value is Result<unknown> => hasBrand(value, 'Result');

/** What a step returned, which must be a Result. */
export function stepResult(value: unknown): Result<unknown> {
  demand(isResult(sync(value, 'actAsync')), 'Expected a Result. Wrap the value in Result.ok(), or use map.');
  return value as Result<unknown>;
}

/** The messages in what a check returned. */
export const messagesOf = (findings: Findings): readonly Message[] =>
  isResult(findings) ? findings.messages : [findings ?? []].flat().map(adopt);

/** Lets the steps of a Result be called on its promise. */
export function chainable<T>(promise: Promise<Result<T>>): AsyncResult<T> {
  type Steps = Record<string, (...args: unknown[]) => Result<T>>;
  for (const name of ['map', 'act', 'actAsync', 'check']) {
    Object.defineProperty(promise, name, {
      value: (...args: unknown[]) => chainable(promise.then((result) => (result as unknown as Steps)[name]!(...args))),
    });
  }
  return promise as AsyncResult<T>;
}
