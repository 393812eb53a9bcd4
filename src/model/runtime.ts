// The contract between rules and engines. Both sides may come from different copies of the package, so it is all plain
// data and functions.
import type { Locale } from '../locales/locale.js';
import type { Message } from '../result/message.js';
import type { ValueModel } from './model.js';
import type { Class } from './rule-types.js';
import type { RuleSet, Scope } from './scope.js';

/**
 * The options of `validate` and `validateAsync`.
 *
 * @example
 * validate(order, { groups: ['checkout'], stopAtFirstError: 'member' });
 */
export interface ValidateOptions {
  /** `'member'` stops within each member, `true` stops altogether. */
  readonly stopAtFirstError?: boolean | 'member';
  /** Rules without a group always run; grouped ones when named here. */
  readonly groups?: readonly string[];
  readonly locale?: Locale;
  /** Handed to custom rules: the user, a repository. */
  readonly context?: unknown;
  /** Handed to custom rules. Once aborted, it rejects an async call. */
  readonly signal?: AbortSignal;
  /** `'report'` turns a custom rule's exception into an `unexpected` error without its text. */
  readonly onRuleError?: 'throw' | 'report';
  /** How many objects and lists may lie inside one another; 128 by default. */
  readonly maxDepth?: number;
  /** How many messages are kept; 1000 by default. */
  readonly maxMessages?: number;
  /** How many async rules may be under way at once; 16 by default. */
  readonly concurrency?: number;
  /** How many async checks one call may start; 100,000 by default. Past it, none is started and the value is refused. */
  readonly maxAsyncChecks?: number;
  /** The clock of the time rules that have none of their own. */
  readonly now?: Date | (() => Date | number);
  /** Rules that come on top of the decorators, such as a tenant's. */
  readonly rules?: RuleSet;
}

/**
 * The options of `parse`, `parseJson` and `parseAsync`.
 *
 * @example
 * parse(Search, query, { coerce: true, unknownKeys: 'reject' });
 */
export interface ParseOptions extends ValidateOptions {
  /** The input is text, as in a query. `'form'` also reads blanks and missing fields as an HTML form means them. */
  readonly coerce?: boolean | 'form';
  /** What becomes of keys that the class has no member for; `'strip'` by default. */
  readonly unknownKeys?: 'strip' | 'reject' | 'warn' | 'keep';
}

/** The object whose members are being run, for the rules that read it. */
export interface Frame {
  readonly parent: Record<string, unknown>;
  /** The members that failed their presence or type check. */
  readonly untyped: Set<string>;
  /** The members whose async conversion is still to come. */
  pending?: Set<string>;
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
  /** What rules remember during the call, each under a key of its own. */
  memory: Map<unknown, unknown> | undefined;
  /** An exception is on its way out of a program's own callback. */
  threw: boolean;
  async: boolean;
}

/** Takes a value at `run.path` cut to `depth`. Gives its output, or FAILED when it does not have its type. */
export type Runner = (value: unknown, run: Run, depth: number) => unknown;

/** Runs a member, and may look at the whole input that it is part of. */
export type MemberRunner = (value: unknown, run: Run, depth: number, input: Record<string, unknown>) => unknown;

/** The options that change what the runners do. */
export interface Variant {
  readonly coerce: boolean | 'form';
  readonly unknownKeys: NonNullable<ParseOptions['unknownKeys']>;
  readonly stopInMember: boolean;
}

/** Turns models into runners, for one scope and variant. */
export interface Engine extends Variant {
  readonly scope: Scope;
  /** Holds data that no rule looks into to `maxDepth`, and refuses a cycle in it. */
  readonly bounded: Runner;
  value(model: ValueModel): Runner;
  /** Runs a value that is known to be an object; with `exact`, known to be no instance of a subclass. */
  object(target: Class, exact?: boolean): Runner;
  /** The engine that differs from this one as given. */
  with(changes: Partial<Variant> & { readonly checking?: boolean }): Engine;
}
