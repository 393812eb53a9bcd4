// The state of a call. Rules and engines may come from different copies of the package, so it is all plain data.
import type { Locale } from '../locales/locale.js';
import type { Message } from '../result/message.js';
import type { AnyRule, Class } from './rule-types.js';

/**
 * Rules that come on top of the decorators in the calls that pass them as `rules`. What is compiled for a set lives as
 * long as the set does, so keep one and reuse it.
 *
 * @example
 * parse(SignUp, body, { rules: tenants.for('acme', 'nl-NL') });
 */
export interface RuleSet {
  /** The extra rules of a class, by member, and under `undefined` those on the class itself. The answer must never change. */
  rulesFor(target: Class): ReadonlyMap<string | undefined, readonly AnyRule[]> | undefined;
}

/** How members are named on the wire: `firstName` is `first_name`, or `first-name`. */
export type WireCase = 'snake' | 'kebab';

/** Whether input is text, and whether that of an HTML form. */
export type Coerce = boolean | 'form';

/**
 * The options of `validate` and `validateAsync`.
 *
 * @example
 * validate(order, { groups: ['checkout'], stopAtFirstError: 'member' });
 */
export interface ValidateOptions {
  /** `'member'` stops within each member, `true` stops altogether. */
  readonly stopAtFirstError?: boolean | 'member' | undefined;
  /** Rules without a group always run; grouped ones when named here. */
  readonly groups?: readonly string[] | undefined;
  readonly locale?: Locale | undefined;
  /** Handed to custom rules: the user, a repository. */
  readonly context?: unknown;
  /** Handed to custom rules. Once aborted, it rejects an async call. */
  readonly signal?: AbortSignal | undefined;
  /** `'report'` turns a custom rule's exception into an `unexpected` error without its text. */
  readonly onRuleError?: 'throw' | 'report' | undefined;
  /** How many objects and lists may lie inside one another; 128 by default. */
  readonly maxDepth?: number | undefined;
  /** How many messages are kept; 1000 by default. */
  readonly maxMessages?: number | undefined;
  /** How many async rules may be under way at once; 16 by default. */
  readonly concurrency?: number | undefined;
  /** How many async checks one call may start; 100,000 by default. Past it, none is started and the value is refused. */
  readonly maxAsyncChecks?: number | undefined;
  /** The clock of the time rules that have none of their own. */
  readonly now?: Date | (() => Date | number) | undefined;
  /** Rules that come on top of the decorators, such as a tenant's. */
  readonly rules?: RuleSet | undefined;
  /** An IANA name, such as `Europe/Amsterdam`: the zone of a time without an offset, and of today. */
  readonly timeZone?: string | undefined;
  /** The case of the wire name of every member that has no `WireName`. */
  readonly wireCase?: 'snake' | 'kebab' | undefined;
}

/**
 * The options of `parse`, `parseJson` and `parseAsync`.
 *
 * @example
 * parse(Search, query, { coerce: true, unknownKeys: 'reject' });
 */
export interface ParseOptions extends ValidateOptions {
  /** The input is text, as in a query. `'form'` also reads blanks and missing fields as an HTML form means them. */
  readonly coerce?: boolean | 'form' | undefined;
  /** `'lf'` turns CRLF in coerced text into LF, as the browser counted it. `'keep'` by default, but for `parseForm`. */
  readonly newlines?: 'lf' | 'keep' | undefined;
  /** What becomes of keys that the class has no member for; `'strip'` by default. */
  readonly unknownKeys?: 'strip' | 'reject' | 'warn' | 'keep' | undefined;
}

export type Fields = Record<string, unknown>;

/** The object whose members are being run. Only a class with an operation that looks beyond its own value has one. */
export interface Frame {
  /** The instance in the making, or under `validate` the one that is checked. */
  readonly parent: Fields;
  /** The object as it came. */
  readonly input: Fields;
  /** The object's messages are those in this list from `start` on. Their paths name the member at `depth`. */
  readonly messages: Message[];
  readonly start: number;
  readonly depth: number;
  /** The members that failed their presence or type check. */
  untyped: Set<string> | undefined;
  /** The members whose value a queued task will give. */
  pending: Set<string> | undefined;
}

/** The state of one call. Nothing else changes during it, so calls can nest and overlap. */
export interface Run {
  readonly options: ParseOptions;
  /** The keys down to the current value; only as many count as the depth that a runner was given. */
  readonly path: (string | number)[];
  readonly maxDepth: number;
  /** In an async call, a queued rule holds the place of its messages here. */
  messages: Message[];
  errors: number;
  /** How many more messages fit; below zero once one was dropped. */
  room: number;
  /** The first error ends the run. */
  halts: boolean;
  frame: Frame | undefined;
  /** The current member's field has an initial value, which stands in if the member is absent. */
  hasDefault: boolean;
  /** What rules remember during the call, each under a key of its own. */
  memory: Map<unknown, unknown> | undefined;
  /** An exception is on its way out of a program's own callback. */
  threw: boolean;
  async: boolean;
}

/** Takes a value at `run.path` cut to `depth`. Gives its output, or FAILED when the value does not have its type. */
export type Runner = (value: unknown, run: Run, depth: number) => unknown;
