import { partOf } from '../../http/part.js';
import type { Target } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result-types.js';
import { createAsyncChecks } from './async-checks.js';
import { clearControls, createControls, withControls } from './controls.js';
import { type Pass, passOver } from './pass.js';
import { filterPlaces, keysOf } from './places.js';
import { follow, rootShape, type Shape } from './shape.js';
import { type Edit, type FormState, freshState, type ServerMessages } from './state.js';
import type { FormOptions } from './types.js';
import { draftOf, inputOf, valueAt, withValue } from './values.js';

/** The arguments of one render's call of the hook. */
export interface Setup {
  readonly target: Target;
  readonly options: FormOptions<unknown>;
  readonly root: Shape;
}

/** Resolves the arguments of the hook. */
export const setupOf = (target: Target, options: FormOptions<unknown>): Setup => ({
  target,
  options,
  root: rootShape(target, scopeOf('parse', options.groups, options.rules)),
});

/** Runs the sync rules on a state, as the server would on the same form. */
export function passOf({ values, controls }: FormState, { target, options, root }: Setup): Pass {
  let sent = values;
  for (const [place, sendsText] of controls) {
    if (sendsText && valueAt(sent, keysOf(place)) === undefined) sent = withValue(sent, keysOf(place), '');
  }
  // An async rule that cannot reach its server must not take the page down.
  const { locale, groups, rules, context, now, stopAtFirstError, onRuleError = 'report' } = options;
  return passOver(
    target,
    inputOf(root, sent),
    { coerce: 'form', locale, groups, rules, context, now, stopAtFirstError, onRuleError },
    // By name, so that a class or a locale that is made anew on each render does not keep the form asking.
    [values, controls, locale?.tag, root.scope, (target as { name: string }).name],
  );
}

/** The `id` of a route is not the form's field of that name. */
const isAboutFields = (message: Message) => !/^(params|headers)$/.test(partOf(message) ?? '');

/** A form's state and all that changes it. It lasts as long as its component. */
export type Store = ReturnType<typeof createStore>;

/** Makes the store of a form. */
export function createStore(first: Setup) {
  let setup = first;
  let state = freshState(draftOf(setup.root, setup.options.initialValues ?? {}));
  /** The values that are on the page. */
  let rendered: unknown;
  /** The edits since the submit that is under way. */
  let submission: Edit[] | undefined;
  const listeners = new Set<() => void>();
  const controls = createControls();
  const checks = createAsyncChecks(
    () => update({}),
    (error) => update({ failure: { error } }),
  );

  function update(changes: Partial<FormState>): void {
    state = { ...state, ...changes };
    for (const listener of listeners) listener();
  }

  /** Reads the page, unless that is behind the state and would bring old text back. */
  function readPage(): void {
    const next = rendered === state.values ? withControls(state, controls.all()) : state;
    if (next !== state) update(next);
  }

  function validate(): Promise<Result<unknown>> {
    readPage();
    const marks = filterPlaces(state.marks, (place) => state.marks.get(place) !== 'added');
    const result = checks.complete(passOf(state, setup));
    update({ marks, isSubmitted: true, server: new Map() });
    return result;
  }

  return {
    controls,
    checks,
    update,
    readPage,
    validate,
    getState: () => state,
    getSetup: () => setup,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    /** Takes note of a render that has reached the page. */
    commit(latest: Setup, shown: FormState): void {
      setup = latest;
      rendered = shown.values;
    },

    edit(edit: Edit): void {
      submission?.push(edit);
      update({ ...edit.apply(state), server: edit.outdate(state.server) });
    },

    async submit(onValid: (value: unknown) => unknown, onInvalid?: (errors: readonly Message[]) => unknown) {
      if (submission) return;
      const own = (submission = []);
      update({ isSubmitting: true });
      try {
        const result = await validate();
        if (submission !== own) return;
        if (!result.isValid) update({ wantsFocus: true });
        await (result.isValid ? onValid(result.value) : onInvalid?.(result.errors));
      } catch (error) {
        // A rule's exception is on its way to the error boundary already.
        if (!state.failure || state.failure.error !== error) throw error;
      } finally {
        if (submission === own) {
          submission = undefined;
          update({ isSubmitting: false });
        }
      }
    },

    /** Shows a server's messages, but for those about values that have changed while it was answering. */
    showFromServer(messages: readonly Message[]): void {
      const byPlace = new Map<string, Message[]>();
      for (const message of messages) {
        const { place } = follow(setup.root, isAboutFields(message) ? message.path : [], 'wireName');
        byPlace.set(place, [...(byPlace.get(place) ?? []), message]);
      }
      // What is said of the form as a whole, such as an outage, is news whatever was typed since.
      const whole = filterPlaces(byPlace, (place) => !place);
      const kept = (submission ?? []).reduce<ServerMessages>((server, edit) => edit.outdate(server), byPlace);
      update({ server: new Map([...kept, ...whole]), wantsFocus: !submission?.length });
    },

    reset(values: unknown = setup.options.initialValues ?? {}): void {
      submission = undefined;
      checks.stop();
      clearControls(controls.all());
      update(freshState(draftOf(setup.root, values)));
    },
  };
}
