import { fromProblem } from '../../http/from-problem.js';
import { draftOf } from './draft.js';
import { isEvent } from './native.js';
import { locate } from './field-model.js';
import { setting } from './state.js';
import type { FormStore } from './store.js';
import type { Form } from './types.js';

/** The form's methods that do not depend on a render. */
export type Actions = Pick<Form<unknown>, 'handleSubmit' | 'validate' | 'reset' | 'setProblem'> & {
  setValue(path: string, value: unknown): void;
};

/** Makes those methods. The hook calls this once, so they are stable dependencies for an effect. */
export const actionsOf = (store: FormStore): Actions => ({
  handleSubmit: (onValid, onInvalid) => (event) => {
    if (isEvent(event)) event.preventDefault();
    return store.submit((value) => onValid(value, event as never), onInvalid);
  },
  validate: async () => store.validate(),
  reset(values?: unknown) {
    if (!isEvent(values)) return store.reset(values);
    // The browser's own reset would put back what the page was first rendered with.
    values.preventDefault();
    store.reset();
  },
  setValue(path, value) {
    const field = locate(store.getSetup().root, path);
    store.edit(setting(field, draftOf(field.model, value)));
  },
  setProblem: (problem) => store.showFromServer(fromProblem(problem).messages),
});
