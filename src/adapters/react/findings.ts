import type { Locale } from '../../locales/locale.js';
import { translateMessage } from '../../locales/translate.js';
import { isError, type Message } from '../../result/message.js';
import type { Path } from '../../result/path.js';
import type { AsyncChecks } from './async-checks.js';
import type { Pass } from './pass.js';
import { keysOf, upFrom } from './places.js';
import { follow, type Shape } from './shape.js';
import type { FormState } from './state.js';

/** What there is to say of a form's values at one moment. */
export interface Findings {
  /** The messages that the user gets to see, each with the place that shows it. */
  readonly shown: ReadonlyMap<Message, string>;
  readonly byPlace: ReadonlyMap<string, readonly Message[]>;
  /** The places that wait for an async rule. */
  readonly pending: ReadonlySet<string>;
  /** The form's own rules found an error, shown or not. */
  readonly hasErrors: boolean;
}

/** Where a message shows: at the nearest control, so that a multiple select gets those about its items. */
function homeOf(path: Path, { controls, marks }: FormState): string {
  const places = upFrom(path);
  return places.find((place) => controls.has(place) || marks.get(place) === 'left') ?? places[0]!;
}

/** Messages wait until their field is left or the form submitted; those of an item added since then wait anew. */
function isRevealed(home: string, { marks, isSubmitted }: FormState): boolean {
  if ((marks.get(home) ?? 'added') !== 'added') return true;
  return isSubmitted && !upFrom(keysOf(home)).some((place) => marks.get(place) === 'added');
}

/** Puts together the messages of the sync rules, the async rules and the server. */
export function findingsOf(state: FormState, root: Shape, pass: Pass, checks: AsyncChecks, locale?: Locale): Findings {
  const homeOfWire = (path: Path) => homeOf(follow(root, path, 'wireName').path, state);
  const answers = new Map(pass.batches.map((batch) => [batch, checks.answerOf(batch, pass)]));
  const waiting = pass.batches.filter((batch) => !answers.get(batch)).flatMap((batch) => batch.tasks);
  const { messages } = pass.result((batch) => answers.get(batch));

  const shown = new Map<Message, string>();
  const byPlace = new Map<string, Message[]>();
  const show = (message: Message, home: string) => {
    shown.set(message, home);
    byPlace.set(home, [...(byPlace.get(home) ?? []), message]);
  };

  const own = new Set<string>();
  const identity = ({ severity, code }: Message, home: string) => JSON.stringify([home, severity, code]);
  for (const message of messages) {
    const home = homeOfWire(message.path);
    if (!isRevealed(home, state)) continue;
    show(message, home);
    own.add(identity(message, home)).add(home + message.message);
  }
  for (const [place, fromServer] of state.server) {
    const home = homeOf(keysOf(place), state);
    for (const message of fromServer) {
      // The server ran the same rules, and so repeats their warnings. The default code tells no two rules apart.
      const isRepeat = own.has(message.code === 'custom' ? home + message.message : identity(message, home));
      if (!isRepeat) show(translateMessage(message, locale), home);
    }
  }
  const pending = new Set(waiting.map((task) => homeOfWire(task.path)));
  return { shown, byPlace, pending, hasErrors: messages.some(isError) };
}
