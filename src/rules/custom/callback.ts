import { queueTask } from '../../engine/async/task.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { stagedObject } from '../../engine/staged-object.js';
import { unexpected } from '../../locales/english.js';
import type { Step } from '../../model/model.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Frame, Run, Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { DefinitionError, demand } from '../../result/errors.js';
import type { Path } from '../../result/path.js';
import { memberOf, placeOf, syncAt } from '../arguments.js';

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
  /** The members that it reads. It runs only when those have their types; on a class, by default, all of them. */
  readonly uses?: readonly Uses[];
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

/** What a step needs in order to read other members: how its class is run, and whether it can run now. */
export interface SiblingAccess {
  readonly stager: Step['stager'];
  isBlocked(run: Run): boolean;
}

/** Access to the members in `uses`; to all of them with `'all'`, and to whichever have their types with none. */
export function siblingAccess(site: Site, uses: readonly string[] | 'all'): SiblingAccess {
  const { owner } = site;
  if (!owner && uses !== 'all' && !uses.length) return { stager: undefined, isBlocked: () => false };
  demand(owner, 'It reads other members, so it must stand in a class.');
  if (uses === 'all') return { stager: stagedObject, isBlocked: (run) => run.frame!.untyped.size > 0 };
  demand(Array.isArray(uses), "Give uses a list of member names, such as ['start'].");
  for (const key of uses as string[]) owner.sibling(key);
  const fix = `${placeOf(site)}: It must wait for a ConvertAsync, so it cannot come before or be a rule that changes the value. Use CheckAsync.`;
  const lacksType = (key: string, { untyped, pending }: Frame) => (demand(!pending?.has(key), fix), untyped.has(key));
  return { stager: stagedObject, isBlocked: (run) => uses.some((key: string) => lacksType(key, run.frame!)) };
}

/** The access that a callback needs, given where it stands and what its options say. */
export function accessFor(site: Site, callback: Callback): SiblingAccess {
  const uses = (site.spec.options as CustomOptions | undefined)?.uses ?? (site.role === 'class' ? 'all' : undefined);
  return uses || readsContext(callback)
    ? siblingAccess(site, uses ?? [])
    : { stager: undefined, isBlocked: () => false };
}

/** Takes a callback's answer for a value, and reports what it comes to. */
export type Judge = (answer: unknown, run: Run, depth: number) => void;

/** The step that asks a sync callback about a value. */
export function syncStep(site: Site, callback: Callback, judge: Judge): Step {
  const { stager, isBlocked } = accessFor(site, callback);
  const ask = guarded(site, callback);
  return {
    stager,
    bind: () => (value, run, depth) => {
      if (stager && isBlocked(run)) return value;
      const answer = ask(value, run, depth);
      if (answer !== FAILED) judge(answer === true || syncAt(site, answer, 'MustAsync or CheckAsync'), run, depth);
      return value;
    },
  };
}

/** The step that asks an async callback about a value, once the sync pass is over. */
export function asyncStep(site: Site, callback: Callback, judge: Judge): Step {
  const { stager, isBlocked } = accessFor(site, callback);
  const invoke = invoker(site, callback);
  const handle = errorHandler(site);
  const ask = async (value: unknown, run: Run, depth: number) => {
    // Asked only now, when every member has been through its type check.
    if (isBlocked(run)) return;
    let answer: unknown;
    try {
      answer = await invoke(value, run, depth);
    } catch (error) {
      return handle(error, run, depth);
    }
    return judge(answer, run, depth);
  };
  return {
    stager,
    async: 'check',
    member: memberOf(site),
    bind: () => (value, run, depth) => {
      queueTask(run, depth, (later) => ask(value, later, depth), { question: { rule: ask, value } });
      return value;
    },
  };
}
