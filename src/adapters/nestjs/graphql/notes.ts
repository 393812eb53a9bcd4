import { notesOf } from '../../../http/answer/entry.js';
import type { Locale } from '../../../locales/locale.js';
import type { Message } from '../../../result/message.js';
import { resultOf } from '../../../result/result.js';
import { markAsApolloPlugin } from '../internals.js';
import type { Info, Path } from './schema.js';

type Notes = Record<'warnings' | 'infos', object[]>;

/** By the context of an operation. */
const notesByContext = new WeakMap<object, Notes>();

const keysOf = (path?: Path): (string | number)[] => (path ? [...keysOf(path.prev), path.key] : []);

/** Keeps warnings and infos for the response, each with the `path` of its field, as an error has. */
export function addNotes(context: object, { path }: Info, messages: Message[], locale?: Locale): void {
  const notes = notesByContext.get(context);
  const added = notes && notesOf(resultOf(undefined, messages), locale);
  for (const name of added ? (['warnings', 'infos'] as const) : []) {
    notes![name].push(...added![name].map((entry) => ({ ...entry, path: keysOf(path) })));
  }
}

interface Operation {
  readonly contextValue: object;
  readonly response: { readonly body: { singleResult?: { extensions?: object } } };
}

/** The plugin that puts them in the `extensions` of Apollo's response. */
export class NotesPlugin {
  requestDidStart({ contextValue }: Operation): Promise<object> {
    const notes: Notes = { warnings: [], infos: [] };
    notesByContext.set(contextValue, notes);
    function willSendResponse({ response: { body } }: Operation): Promise<void> {
      const result = body.singleResult;
      if (result && notes.warnings.length + notes.infos.length) result.extensions = { ...result.extensions, ...notes };
      return Promise.resolve();
    }
    return Promise.resolve({ willSendResponse });
  }
}
markAsApolloPlugin(NotesPlugin);
