import { valueLabel } from '../locales/label.js';
import { type Locale, type MessageText, own, type Wording } from '../locales/locale.js';
import { render, translation } from '../locales/render.js';
import type { Failure } from '../model/model.js';
import type { Run } from '../model/runtime.js';
import { type Message, paramsOf, placed } from '../result/message.js';
import type { Path } from '../result/path.js';
import { addMessage, callOut, FAILED } from './run.js';

/** Reports a failure at the run's path, cut to `depth`. */
export type Reporter = (run: Run, depth: number) => typeof FAILED;

/** The order of overrides: the locale's text for the rule's own code, the rule's own text, the built-in one. */
function textOf({ code, text, options = {} }: Failure, locale?: Locale): MessageText {
  const { messages } = locale ?? {};
  return (
    own(messages, options.code) ??
    options.message ??
    ('custom' in text ? (own(messages, code) ?? text.custom) : translation(text, locale, code))
  );
}

/** Words a failure. `values` fill placeholders too, but stay out of the message's params. */
export function messageOf(failure: Failure, path: Path, locale?: Locale, values?: object): Message {
  const { severity = 'error', kind = 'validation', code = failure.code } = failure.options ?? {};
  const message = render(
    textOf(failure, locale),
    { ...failure.params, label: failure.label(locale), ...values },
    locale,
  );
  return placed({ severity, kind, code, message, params: paramsOf(failure.params) }, path);
}

/** Words and records a failure that differs from one time to the next. */
export function report(failure: Failure, run: Run, depth: number, values?: object): typeof FAILED {
  addMessage(
    run,
    callOut(run, () => messageOf(failure, run.path.slice(0, depth), run.options.locale, values)),
  );
  return FAILED;
}

/** How many of its messages a reporter keeps: those of a list's first items, where most errors are. */
const KEPT = 16;

/** The reporter of a constant failure, which caches the text for each locale and the message for each path. */
export function reporter(failure: Failure): Reporter {
  let worded: Message | undefined;
  let wordedFor: Locale | undefined;
  // The cache keeps its own copy of the path, because a frozen list is slow to read.
  let kept: [Path, Message][];
  return (run, depth) => {
    const { path, options } = run;
    if (!worded || options.locale !== wordedFor) {
      if (typeof textOf(failure, options.locale) === 'function') return report(failure, run, depth);
      worded = messageOf(failure, [], (wordedFor = options.locale));
      kept = [];
    }
    let place = 0;
    for (let index = depth; index--;) if (typeof path[index] === 'number') place += path[index] as number;
    let entry = kept[(place %= KEPT)];
    let same = entry?.[0].length === depth;
    for (let index = depth; same && index--;) same = entry![0][index] === path[index];
    if (!same && run.room > 0) entry = kept[place] = [path.slice(0, depth), placed(worded, path.slice(0, depth))];
    addMessage(run, entry?.[1] ?? worded);
    return FAILED;
  };
}

/** A failure that the engine reports of its own accord; its text is named after its code unless `code` is given. */
export const engineFailure = (text: Wording, rest?: Partial<Failure>): Failure => ({
  code: Object.keys(text)[0]!,
  text,
  label: valueLabel,
  ...rest,
});
