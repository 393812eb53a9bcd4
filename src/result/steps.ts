// What a Result does at run time. result.ts gives it its public types, so nothing here may name those.
import { BRAND, hasBrand } from './brand.js';
import { demand, sync } from './errors.js';
import { adopt, isError, type Message, placed, type Severity } from './message.js';
import { outbound, toPlain } from './plain.js';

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

type Callback = (value: unknown) => unknown;
type Merge = (value: unknown, next: unknown) => unknown;

const NO_MESSAGES: readonly Message[] = Object.freeze([]);

/** A loop, because V8 has no fast path for `filter` on a frozen list. */
function ofSeverity(messages: readonly Message[], severity: Severity): Message[] {
  const found = [];
  for (let index = 0; index < messages.length; index++) {
    const message = messages[index]!;
    if (message.severity === severity) found.push(message);
  }
  return found;
}

/** The behaviour of every Result. */
export class Outcome {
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
    return ofSeverity(this.messages, 'error');
  }
  get warnings() {
    return ofSeverity(this.messages, 'warning');
  }
  get infos() {
    return ofSeverity(this.messages, 'info');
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

  map(change: Callback): Outcome {
    return this.isValid ? outcomeOf(sync(change(this.value), 'actAsync'), this.messages) : this;
  }
  act(step: Callback, merge?: Merge): Outcome {
    if (!this.isValid) return this;
    const next = stepOutcome(step(this.value));
    const value = merge && next.isValid ? sync(merge(this.value, next.value), 'actAsync') : next.valueOr(undefined);
    return outcomeOf(value, [...this.messages, ...next.messages]);
  }
  check(inspect: Callback) {
    if (!this.isValid) return this;
    return outcomeOf(this.value, [...this.messages, ...messagesOf(sync(inspect(this.value), 'actAsync'))]);
  }
  actAsync(step: Callback, merge?: Merge) {
    const settle = async () => {
      const next = this.isValid && (await step(this.value));
      return this.act(() => next, merge);
    };
    return withSteps(settle());
  }

  orElse(recover: Callback) {
    if (this.isValid) return this;
    const next = stepOutcome(recover(this.errors));
    return outcomeOf(next.valueOr(undefined), [...this.messages.filter((kept) => !isError(kept)), ...next.messages]);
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
    return outcomeOf(this.valueOr(undefined), messages);
  }
  at(...path: (string | number)[]) {
    const messages = this.messages.map((message) => placed(message, [...path, ...message.path]));
    return outcomeOf(this.valueOr(undefined), messages);
  }
  with(...messages: Message[]) {
    return outcomeOf(this.valueOr(undefined), [...this.messages, ...messages.map(adopt)]);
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

/** A Result with errors. Its `value` throws a ValidationError, and so is defined beside that class. */
export class Invalid extends Outcome {}

/** Builds a Result from messages that are already checked. The list is taken over and frozen. */
export const outcomeOf = (value: unknown, messages: readonly Message[], isValid = !messages.some(isError)): Outcome =>
  isValid ? new Outcome(true, value, messages) : new Invalid(false, value, messages);

/** Whether a value is a Result, from this or any other copy of the package. */
export const isOutcome = (value: unknown): value is Outcome => hasBrand(value, 'Result');

/** What a step returned, which must be a Result. */
export function stepOutcome(value: unknown): Outcome {
  demand(isOutcome(sync(value, 'actAsync')), 'Expected a Result. Wrap the value in Result.ok(), or use map.');
  return value as Outcome;
}

/** The messages in what a check returned. */
export const messagesOf = (findings: unknown): readonly Message[] =>
  isOutcome(findings) ? findings.messages : [findings ?? []].flat().map(adopt);

/** Lets the steps of a Result be called on its promise. */
export function withSteps(promise: Promise<unknown>): Promise<unknown> {
  type Steps = Record<string, (...args: unknown[]) => unknown>;
  for (const name of ['map', 'act', 'actAsync', 'check']) {
    Object.defineProperty(promise, name, {
      value: (...args: unknown[]) => withSteps(promise.then((result) => (result as Steps)[name]!(...args))),
    });
  }
  return promise;
}
