import { queueTask } from '../../engine/async/task.js';
import { isBlocked } from '../../engine/frame.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { staging } from '../../engine/stages/back-ends.js';
import { unexpected } from '../../locales/english.js';
import type { Operation } from '../../model/model.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Run, Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { DefinitionError, demand } from '../../result/errors.js';
import type { Path } from '../../result/path.js';
import { memberOf, syncAt } from '../arguments.js';

/**
 * What a custom rule gets beside its value. Annotate the parameter to give `context` and `parent` their types.
 *
 * @example
 * MustAsync(async (email: string, { context }: RuleContext<{ users: Users }>) => !(await context.users.has(email)));
 */
export interface RuleContext<Context = unknown, Parent = Readonly<Record<string, unknown>>> {
  /** The object that holds the member, converted. A member that failed its presence or type check is absent from it. */
  readonly parent: Parent;
  readonly path: Path;
  /** The call's option `context`. */
  readonly context: Context;
  readonly signal: AbortSignal | undefined;
}

/** The options of a rule that calls a program's own code. */
export interface CustomOptions<Uses extends string = string> extends RuleOptions {
  /** The members that the callback reads; on a class, all by default. Each must have its type, and be converted. */
  readonly uses?: readonly Uses[] | undefined;
}

/** A program's own code, as a rule calls it. */
export type Callback = (value: never, context: never) => unknown;

/** Reports an exception from a program's own code, or lets it through, as the call asks. */
export function errorHandler({ label }: Site): (error: unknown, run: Run, depth: number) => typeof FAILED {
  const report = reporter({ code: 'unexpected', text: { unexpected }, label, options: { kind: 'unexpected' } });
  return (error, run, depth) => {
    const { onRuleError = 'throw', signal } = run.options;
    if (onRuleError === 'report' && !(error instanceof DefinitionError) && !signal?.aborted) return report(run, depth);
    run.threw = true;
    throw error;
  };
}

/** A function of one parameter cannot read the context, which saves making it and waiting for the siblings. */
const readsContext = (callback: Callback) => callback.length !== 1;

/** Calls a program's own code with a value and its context. */
export function invoker({ owner }: Site, callback: Callback): Runner {
  const call = callback as (value: unknown, context?: RuleContext<unknown, unknown>) => unknown;
  if (!readsContext(callback)) return (value) => call(value);
  return (value, { frame, path, options }, depth) =>
    call(value, {
      parent: owner && frame?.parent,
      path: path.slice(0, depth),
      context: options.context,
      signal: options.signal,
    });
}

/** Calls a program's own code, and gives its answer, or FAILED once its exception is reported. */
export function guarded(site: Site, callback: Callback): Runner {
  const invoke = invoker(site, callback);
  const handle = errorHandler(site);
  return (value, run, depth) => {
    try {
      return invoke(value, run, depth);
    } catch (error) {
      return handle(error, run, depth);
    }
  };
}

type Waits = Operation['waitsFor'];

/** Checks that a rule can read the members in `uses`: all of them with `'all'`, and with none whichever have their types. */
export function siblingsFor(site: Site, uses: readonly string[] | 'all'): Waits {
  const { owner } = site;
  if (!owner && uses !== 'all' && !uses.length) return undefined;
  demand(owner, 'It reads other members, so it must stand in a class.');
  owner.staging = staging;
  if (uses === 'all') return uses;
  demand(Array.isArray(uses), "Give uses a list of member names, such as ['start'].");
  for (const key of uses as string[]) owner.sibling(key);
  return uses as string[];
}

/** The siblings that a callback waits for, given where it stands and what its options say. */
export function waitsOf(site: Site, callback: Callback): Waits {
  const uses = (site.spec.options as CustomOptions | undefined)?.uses ?? (site.role === 'class' ? 'all' : undefined);
  return uses || readsContext(callback) ? siblingsFor(site, uses ?? []) : undefined;
}

/** Takes a callback's answer for a value, and reports what it comes to. */
export type Judge = (answer: unknown, run: Run, depth: number) => void;

/** The operation that asks a sync callback about a value. */
export function syncOperation(site: Site, callback: Callback, judge: Judge): Operation {
  const waitsFor = waitsOf(site, callback);
  const ask = guarded(site, callback);
  return {
    kind: 'report',
    waitsFor,
    bind: () => (value, run, depth) => {
      if (isBlocked(run, waitsFor)) return value;
      const answer = ask(value, run, depth);
      if (answer !== FAILED) judge(answer === true || syncAt(site, answer, 'MustAsync or CheckAsync'), run, depth);
      return value;
    },
  };
}

/** The operation that asks an async callback about a value, once the sync pass is over. */
export function asyncOperation(site: Site, callback: Callback, judge: Judge): Operation {
  const waitsFor = waitsOf(site, callback);
  const invoke = invoker(site, callback);
  const handle = errorHandler(site);
  const ask = async (value: unknown, run: Run, depth: number) => {
    // Checked here, after the sync pass, because only then has every member had its type check.
    if (isBlocked(run, waitsFor)) return;
    let answer: unknown;
    try {
      answer = await invoke(value, run, depth);
    } catch (error) {
      return handle(error, run, depth);
    }
    return judge(answer, run, depth);
  };
  return {
    kind: 'report',
    waitsFor,
    async: memberOf(site),
    bind: () => (value, run, depth) => {
      queueTask(run, depth, (later) => ask(value, later, depth), { question: { rule: ask, value } });
      return value;
    },
  };
}
