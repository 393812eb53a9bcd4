import { useEffect, useId, useState, useSyncExternalStore } from 'react';
import { bodyOf } from '../../model/rule.js';
import { demand } from '../../result/errors.js';
import { actionsOf } from './actions.js';
import { feedbackOf } from './feedback.js';
import { passOf } from './pass.js';
import { setupOf } from './setup.js';
import { createStore } from './store.js';
import type { Form, FormOptions } from './types.js';
import { focusFirstError, viewOf } from './view.js';

/**
 * Runs a form by the rules of a DTO class, with the coercion that the server applies to the same form.
 *
 * @example
 * function SignUpForm() {
 *   const form = useValidation(SignUp);
 *   return (
 *     <form onSubmit={form.handleSubmit(save)} noValidate>
 *       <input aria-label="E-mail" {...form.field('email')} />
 *       <FieldMessages form={form} path="email" />
 *     </form>
 *   );
 * }
 */
export function useValidation<T extends object>(
  target: new (...args: never[]) => T,
  options: FormOptions<NoInfer<T>> = {},
): Form<T> {
  const { debounce = 300, stopAtFirstError } = options;
  demand(
    typeof target === 'function' && !bodyOf(target),
    'useValidation takes a DTO class. Check the import, or put the rule on a member of one.',
  );
  demand(debounce >= 0, 'debounce must be a number of milliseconds from 0 up.');
  demand(
    !stopAtFirstError || stopAtFirstError === 'member',
    "A form checks every field. Use stopAtFirstError: 'member'.",
  );

  const setup = setupOf(target, options as FormOptions<unknown>);
  const [store] = useState(() => createStore(setup));
  const [actions] = useState(() => actionsOf(store));
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState);
  const generatedId = useId();
  if (state.failure) throw state.failure.error;

  // Sync rules are cheap, and running them on each render keeps them in step with the locale and the context.
  const pass = passOf(state, setup);
  const feedback = feedbackOf(state, setup.root, pass, store.checks, options.locale);
  const scene = { id: options.id ?? generatedId, setup, state, feedback, store, asked: new Set<string>() };

  useEffect(() => {
    store.commit(setup, state, scene.asked);
    store.readPage();
    // A newer state has a render of its own coming.
    if (store.getState() !== state) return;
    store.checks.follow(pass, debounce);
    // A form may be disabled while it submits, and then nothing in it takes the focus.
    if (!state.wantsFocus || state.isSubmitting) return;
    store.update({ wantsFocus: false });
    focusFirstError(scene);
  });
  useEffect(() => store.checks.stop, [store]);

  return Object.assign(viewOf(scene), actions) as unknown as Form<T>;
}
