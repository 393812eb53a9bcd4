import { isTask, type Task } from '../../engine/async/task.js';
import { messageOf } from '../../engine/report.js';
import { callOut, FAILED } from '../../engine/run.js';
import { isUndecided, release, trial } from '../../engine/trial.js';
import { invalid } from '../../locales/english.js';
import type { Engine, Value } from '../../model/model.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Run, Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { type Message, placed, SEVERITIES } from '../../result/message.js';

/** Whether options have anything to say about messages. */
export const rewords = ({ severity, message, code, kind }: RuleOptions = {}): boolean =>
  (severity ?? message ?? code ?? kind) !== undefined;

/**
 * Applies a combinator's options to the messages from inside it; its `message` replaces them with one. Infos are no
 * failures, and a message that leaves the value undecided is not the combinator's to soften, so those stay.
 * `said` holds the one message between the parts of a value's run, so that they all give the same object.
 */
export function reword(
  messages: readonly Message[],
  site: Site,
  run: Run,
  depth: number,
  isTyped = true,
  said?: Map<string, Message>,
): readonly Message[] {
  const { options = {} } = site.spec;
  const isFailure = (message: Message) => !isTask(message) && message.severity !== 'info' && !isUndecided(message);
  const failures = messages.filter(isFailure);
  const worst = SEVERITIES.map((severity) => failures.find((message) => message.severity === severity)).find(Boolean);
  if (!worst || !rewords(options)) return messages;

  const severityOf = (message: Message) => (isTyped ? options.severity : undefined) ?? message.severity;
  if (options.message === undefined) {
    const changed = (message: Message) => ({
      ...message,
      severity: severityOf(message),
      kind: options.kind ?? message.kind,
      code: options.code ?? message.code,
    });
    return messages.map((message) => (isFailure(message) ? placed(changed(message), message.path) : message));
  }
  const failure = {
    ...site.failure({ invalid }),
    options: { ...options, severity: severityOf(worst), kind: options.kind ?? worst.kind },
  };
  const key = failure.options.severity + failure.options.kind;
  const one = said?.get(key) ?? callOut(run, () => messageOf(failure, run.path.slice(0, depth), run.options.locale));
  said?.set(key, one);
  return messages.flatMap((message) => (message === failures[0] ? one : isFailure(message) ? [] : message));
}

/** Runs the rules inside a combinator, and passes on their messages as its options have them. */
export function rewordingRunner(inner: Value, site: Site, engine: Engine): Runner {
  if (!rewords(site.spec.options)) return engine.value(inner);
  // What is an error inside may be a warning outside, so it must not cut the value's operations short.
  const softens = (site.spec.options?.severity ?? 'error') !== 'error';
  const runner = (softens ? engine.with({ stopInMember: false }) : engine).value(inner);
  return (value, run, depth) => {
    const { output, messages } = trial(runner, value, run, depth);
    const said = run.async ? new Map<string, Message>() : undefined;
    const deferred = (task: Task) => ({
      ...task,
      rewrite: (found: readonly Message[], later: Run, isTyped: boolean) =>
        reword(task.rewrite?.(found, later, isTyped) ?? found, site, later, depth, isTyped, said),
    });
    const entries = messages.map((entry) => (isTask(entry) ? (deferred(entry) as unknown as Message) : entry));
    release(reword(entries, site, run, depth, output !== FAILED, said), run);
    return output;
  };
}
