import { isError, type Message, SEVERITIES } from '../../result/message.js';
import { focusFirst } from './controls.js';
import { draftOf } from './draft.js';
import type { Feedback } from './feedback.js';
import { listOf } from './list.js';
import { isEvent, type NativeControl, readControl, valueProps } from './native.js';
import { isWithin } from './field-keys.js';
import { follow, locate, type FormField } from './field-model.js';
import type { Setup } from './setup.js';
import { type FormState, setting } from './state.js';
import type { FormStore } from './store.js';
import type { FieldOptions, FieldStatus } from './types.js';
import { valueAt } from './values.js';

/** One render of a form. */
export interface Scene {
  readonly id: string;
  readonly setup: Setup;
  readonly state: FormState;
  readonly feedback: Feedback;
  readonly store: FormStore;
  /** Collects the fields whose messages the page asks for. */
  readonly asked: Set<string>;
}

/** An id has no spaces, since `aria-describedby` is a list; and no two texts may give the same one. */
const escapeId = (text: string) => text.replace(/[^\w.[\]]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}%`);

const idOf = ({ id }: Scene, fieldKey: string) => `${id}-${escapeId(fieldKey)}`;
const messagesIdOf = (scene: Scene, fieldKey: string) => `${idOf(scene, fieldKey)}-messages`;

function statusOf(scene: Scene, { fieldKey, path }: FormField): FieldStatus<unknown> {
  const messages = scene.feedback.byField.get(fieldKey) ?? [];
  return {
    value: valueAt(scene.state.values, path) as never,
    messages,
    severity: SEVERITIES.find((severity) => messages.some((message) => message.severity === severity)),
    isPending: scene.feedback.pending.has(fieldKey),
    id: idOf(scene, fieldKey),
    messagesId: messagesIdOf(scene, fieldKey),
  };
}

/** What native and custom controls have in common. */
function sharedProps(scene: Scene, field: FormField, { className, describedBy }: FieldOptions) {
  const { store } = scene;
  const { id, messagesId, messages, severity, isPending } = statusOf(scene, field);
  const classes = [className, 'verdict-field', severity && `verdict-${severity}`, isPending && 'verdict-pending'];
  return {
    id,
    name: field.name,
    className: classes.filter(Boolean).join(' '),
    'aria-invalid': severity === 'error',
    'aria-describedby': [messages.length && messagesId, describedBy].filter(Boolean).join(' ') || undefined,
    'aria-busy': isPending || undefined,
    'data-severity': severity,
    onBlur(event?: unknown) {
      // From one checkbox or radio button of a group to the next, the user is still in the field.
      const { target, relatedTarget: next } = (event ?? {}) as Partial<Record<string, NativeControl | null>>;
      if (next?.name === field.name && next.form === target?.form) return;
      store.readPage();
      store.update({ marks: new Map(store.getState().marks).set(field.fieldKey, 'left') });
    },
  };
}

function fieldProps(scene: Scene, field: FormField, options: FieldOptions = {}) {
  const { store, state } = scene;
  const shared = sharedProps(scene, field, options);
  const id = options.value === undefined ? shared.id : `${shared.id}:${escapeId(String(options.value))}`;
  return {
    ...shared,
    ...valueProps(field, valueAt(state.values, field.path), options, state.controls.get(field.fieldKey)),
    id,
    ref: store.controls.refFor(id, field, options),
    onChange(change: unknown) {
      const before = valueAt(store.getState().values, field.path);
      store.edit(setting(field, isEvent(change) ? readControl(change.target, field, options.value, before) : change));
    },
  };
}

function controlProps(scene: Scene, field: FormField, options: FieldOptions = {}) {
  const { store, state } = scene;
  const shared = sharedProps(scene, field, options);
  return {
    ...shared,
    value: valueAt(state.values, field.path),
    ref: store.controls.refFor(shared.id, field),
    onChange: (value: unknown) => store.edit(setting(field, draftOf(field.model, value))),
  };
}

/** Moves the focus to the first control of these fields; failing that to their messages, or to one inside them. */
function focusFields(scene: Scene, fieldKeys: readonly string[]): void {
  const mounted = scene.store.controls.all();
  const controls = (matches: (fieldKey: string, wanted: string) => boolean) =>
    mounted
      .filter(({ field }) => fieldKeys.some((wanted) => matches(field.fieldKey, wanted)))
      .map(({ element }) => element);
  const byId = (id: (scene: Scene, fieldKey: string) => string) =>
    fieldKeys.flatMap((fieldKey) => (document.getElementById(id(scene, fieldKey)) as NativeControl | null) ?? []);
  const candidates = [
    [...controls(Object.is), ...byId(idOf)],
    byId(messagesIdOf),
    controls((a, b) => !!b && isWithin(a, b)),
  ];
  candidates.some(focusFirst);
}

/** Moves the focus to the first error that shows. */
export function focusFirstError(scene: Scene): void {
  focusFields(
    scene,
    [...scene.feedback.byField].filter(([, messages]) => messages.some(isError)).map(([fieldKey]) => fieldKey),
  );
}

/** The members of a form that belong to one render. */
export function viewOf(scene: Scene) {
  const { setup, state, feedback, store } = scene;
  const { root } = setup;
  const at = (path: string) => locate(root, path);
  function status(path: string): FieldStatus<unknown> {
    const field = at(path);
    const { messages, ...rest } = statusOf(scene, field);
    return {
      ...rest,
      get messages() {
        scene.asked.add(field.fieldKey);
        return messages;
      },
    };
  }
  return {
    get input() {
      return store.input(setup);
    },
    values: state.values,
    summary: [...feedback.shown.keys()],
    isValid: !feedback.hasErrors && !feedback.pending.size,
    isPending: feedback.pending.size > 0,
    isSubmitted: state.isSubmitted,
    isSubmitting: state.isSubmitting,
    field: (path: string, options?: FieldOptions) => fieldProps(scene, at(path), options),
    control: (path: string, options?: FieldOptions) => controlProps(scene, at(path), options),
    list: (path: string) => listOf(at(path), state, store),
    status,
    messages: (path: string) => status(path).messages,
    focus(target: string | Message) {
      const fieldKey = typeof target === 'string' ? at(target).fieldKey : feedback.shown.get(target);
      const isForWhole = feedback.byField.get('')?.includes(target as Message);
      focusFields(scene, [
        fieldKey ?? follow(root, (target as Message).path, 'wireName').fieldKey,
        ...(isForWhole ? [''] : []),
      ]);
    },
  };
}
