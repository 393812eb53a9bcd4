import type { Locale } from '../../locales/locale.js';
import { translateMessage } from '../../locales/translate.js';
import { isError, type Message } from '../../result/message.js';
import type { Path } from '../../result/path.js';
import type { AsyncChecks } from './async-checks.js';
import type { Pass } from './pass.js';
import { pathAt, upFrom } from './field-keys.js';
import { follow, type FieldModel } from './field-model.js';
import type { FormState } from './state.js';

/** What there is to say of a form's values at one moment. */
export interface Feedback {
  /** The messages that the user gets to see, each with the key of its field. */
  readonly shown: ReadonlyMap<Message, string>;
  readonly byField: ReadonlyMap<string, readonly Message[]>;
  /** The fields that wait for an async rule. */
  readonly pending: ReadonlySet<string>;
  /** The form's own rules found an error, shown or not. */
  readonly hasErrors: boolean;
}

/** Where a message shows: at the nearest control, so that a multiple select gets those about its items. */
function homeOf(path: Path, { controls, marks }: FormState): string {
  const fieldKeys = upFrom(path);
  return fieldKeys.find((fieldKey) => controls.has(fieldKey) || marks.get(fieldKey) === 'left') ?? fieldKeys[0]!;
}

/** Whether the page shows a field's control or its messages. */
const isOnPage = (home: string, { controls, displayed }: FormState) =>
  !home || displayed.has(home) || (controls.get(home) ?? 'hidden') !== 'hidden';

/** Messages wait until their field is left or the form submitted; those of an item added since then wait anew. */
function isRevealed(home: string, { marks, isSubmitted }: FormState): boolean {
  if ((marks.get(home) ?? 'added') !== 'added') return true;
  return isSubmitted && !upFrom(pathAt(home)).some((fieldKey) => marks.get(fieldKey) === 'added');
}

/** Puts together the messages of the sync rules, the async rules and the server. */
export function feedbackOf(
  state: FormState,
  root: FieldModel,
  pass: Pass,
  checks: AsyncChecks,
  locale?: Locale,
): Feedback {
  const homeOfWire = (path: Path) => homeOf(follow(root, path, 'wireName').path, state);
  const answers = new Map(pass.batches.map((batch) => [batch, checks.answerOf(batch, pass)]));
  const waiting = pass.batches.filter((batch) => !answers.get(batch)).flatMap((batch) => batch.tasks);
  const { messages } = pass.result((batch) => answers.get(batch));

  const shown = new Map<Message, string>();
  const byField = new Map<string, Message[]>();
  const show = (message: Message, home: string) => {
    shown.set(message, home);
    // An error that nobody can see would leave a submit button that does nothing.
    for (const fieldKey of isError(message) && !isOnPage(home, state) ? [home, ''] : [home]) {
      byField.set(fieldKey, [...(byField.get(fieldKey) ?? []), message]);
    }
  };

  const own = new Set<string>();
  const identity = ({ severity, code }: Message, home: string) => JSON.stringify([home, severity, code]);
  for (const message of messages) {
    const home = homeOfWire(message.path);
    if (!isRevealed(home, state)) continue;
    show(message, home);
    own.add(identity(message, home)).add(home + message.message);
  }
  for (const [fieldKey, fromServer] of state.server) {
    const home = homeOf(pathAt(fieldKey), state);
    for (const message of fromServer) {
      // The server ran the same rules, and so repeats their warnings. The default code tells no two rules apart.
      const isRepeat = own.has(message.code === 'custom' ? home + message.message : identity(message, home));
      if (!isRepeat) show(translateMessage(message, locale), home);
    }
  }
  const pending = new Set(waiting.map((task) => homeOfWire(task.path)));
  return { shown, byField, pending, hasErrors: messages.some(isError) };
}
