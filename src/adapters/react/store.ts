import { partOf } from '../../http/part.js';
import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result.js';
import { createAsyncChecks } from './async-checks.js';
import { clearControls, createControls, withControls } from './controls.js';
import { draftOf, withImpliedDefaults } from './draft.js';
import { filterFields } from './field-keys.js';
import { follow } from './field-model.js';
import { postedOf } from './input.js';
import { allSame, originOf, passOf } from './pass.js';
import type { Setup } from './setup.js';
import { type Edit, type FormState, freshState, type ServerMessages } from './state.js';
import { wireOf } from './wire.js';

const startOf = ({ root }: Setup, values: unknown) =>
  withImpliedDefaults(freshState(draftOf(root, values ?? {})), root);

/** The `id` of a route is not the form's field of that name. */
const isAboutFields = (message: Message) => !/^(params|headers)$/.test(partOf(message) ?? '');

/** A form's state and the methods that change it. One store lasts as long as its component. */
export type FormStore = ReturnType<typeof createStore>;

/** Makes the store of a form. */
export function createStore(first: Setup) {
  let setup = first;
  let state = startOf(setup, setup.options.initialValues);
  /** The values that are on the page. */
  let rendered: unknown;
  /** The fields whose messages the page asked for in its last render. */
  let displayed: ReadonlySet<string> = new Set();
  /** The edits since the submit that is under way. */
  let submission: Edit[] | undefined;
  /** The state that the submit checks. Kept through a reset, since the callback may reset before it sends. */
  let checked: readonly [FormState, Setup] | undefined;
  let lastInput: { readonly origin: readonly unknown[]; readonly data: unknown } | undefined;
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
    if (next !== state) update(next.values === state.values ? next : withImpliedDefaults(next, setup.root));
  }

  function validate(): Promise<Result<unknown>> {
    readPage();
    const marks = filterFields(state.marks, (fieldKey) => state.marks.get(fieldKey) !== 'added');
    const result = checks.complete(passOf(state, setup));
    update({ marks, displayed, isSubmitted: true, server: new Map() });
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
    commit(latest: Setup, shown: FormState, asked: ReadonlySet<string>): void {
      setup = latest;
      rendered = shown.values;
      displayed = new Set(asked);
      const all = new Set([...state.displayed, ...asked]);
      if (all.size > state.displayed.size) update({ displayed: all });
    },

    /** The values in wire form. A submit's callback has an older render's form, and must get what was checked. */
    input(latest: Setup): unknown {
      const [from, by] = checked ?? [state, latest];
      const origin = originOf(from, by);
      if (!lastInput || !allSame(origin, lastInput.origin)) {
        lastInput = { origin, data: wireOf(by.root.values[0]!, postedOf(from, by).data, by) };
      }
      return lastInput.data;
    },

    edit(edit: Edit): void {
      submission?.push(edit);
      const next = { ...edit.apply(state), server: edit.outdate(state.server), implied: edit.outdate(state.implied) };
      update(withImpliedDefaults(next, setup.root));
    },

    async submit(onValid: (value: unknown) => unknown, onInvalid?: (errors: readonly Message[]) => unknown) {
      if (submission) return;
      const own = (submission = []);
      readPage();
      const snapshot = (checked = [state, setup]);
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
        if (checked === snapshot) checked = undefined;
        if (submission === own) submission = undefined;
        update({ isSubmitting: !!submission });
      }
    },

    /** Shows a server's messages, but for those about values that have changed while it was answering. */
    showFromServer(messages: readonly Message[]): void {
      const byField = new Map<string, Message[]>();
      for (const message of messages) {
        const { fieldKey } = follow(setup.root, isAboutFields(message) ? message.path : [], 'wireName');
        byField.set(fieldKey, [...(byField.get(fieldKey) ?? []), message]);
      }
      // Messages about the whole form, such as an outage, stay relevant whatever was typed since.
      const whole = filterFields(byField, (fieldKey) => !fieldKey);
      const kept = (submission ?? []).reduce<ServerMessages>((server, edit) => edit.outdate(server), byField);
      update({ server: new Map([...kept, ...whole]), wantsFocus: !submission?.length });
    },

    reset(values: unknown = setup.options.initialValues): void {
      submission = undefined;
      checks.stop();
      clearControls(controls.all());
      update(startOf(setup, values));
    },
  };
}
