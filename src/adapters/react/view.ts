import { isError, type Message, SEVERITIES } from '../../result/message.js';
import { focusFirst } from './controls.js';
import type { Findings } from './findings.js';
import { listOf } from './list.js';
import { isEvent, type NativeControl, readControl, valueProps } from './native.js';
import { isWithin } from './places.js';
import { follow, locate, type Location, type Shape } from './shape.js';
import { type FormState, setting } from './state.js';
import type { Store } from './store.js';
import type { FieldOptions, FieldStatus } from './types.js';
import { draftOf, valueAt } from './values.js';

/** One render of a form. */
export interface Scene {
  readonly id: string;
  readonly root: Shape;
  readonly state: FormState;
  readonly findings: Findings;
  readonly store: Store;
}

/** An id has no spaces, since `aria-describedby` is a list; and no two texts may give the same one. */
const escapeId = (text: string) => text.replace(/[^\w.[\]]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}%`);

const idOf = ({ id }: Scene, place: string) => `${id}-${escapeId(place)}`;
const messagesIdOf = (scene: Scene, place: string) => `${idOf(scene, place)}-messages`;

function statusOf(scene: Scene, { place, path }: Location): FieldStatus<unknown> {
  const messages = scene.findings.byPlace.get(place) ?? [];
  return {
    value: valueAt(scene.state.values, path) as never,
    messages,
    severity: SEVERITIES.find((severity) => messages.some((message) => message.severity === severity)),
    isPending: scene.findings.pending.has(place),
    id: idOf(scene, place),
    messagesId: messagesIdOf(scene, place),
  };
}

/** What native and custom controls have in common. */
function sharedProps(scene: Scene, field: Location, { className, describedBy }: FieldOptions) {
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
      store.update({ marks: new Map(store.getState().marks).set(field.place, 'left') });
    },
  };
}

function fieldProps(scene: Scene, field: Location, options: FieldOptions = {}) {
  const { store, state } = scene;
  const shared = sharedProps(scene, field, options);
  const id = options.value === undefined ? shared.id : `${shared.id}:${escapeId(String(options.value))}`;
  return {
    ...shared,
    ...valueProps(field, valueAt(state.values, field.path), options),
    id,
    ref: store.controls.refFor(id, field, options),
    onChange(change: unknown) {
      const before = valueAt(store.getState().values, field.path);
      store.edit(setting(field, isEvent(change) ? readControl(change.target, field, options.value, before) : change));
    },
  };
}

function controlProps(scene: Scene, field: Location, options: FieldOptions = {}) {
  const { store, state } = scene;
  const shared = sharedProps(scene, field, options);
  return {
    ...shared,
    value: valueAt(state.values, field.path),
    ref: store.controls.refFor(shared.id, field),
    onChange: (value: unknown) => store.edit(setting(field, draftOf(field.shape, value))),
  };
}

/** Moves the focus to the first control at these places; failing that to their messages, or to one inside them. */
function focusPlaces(scene: Scene, places: readonly string[]): void {
  const mounted = scene.store.controls.all();
  const controls = (matches: (place: string, wanted: string) => boolean) =>
    mounted.filter(({ field }) => places.some((wanted) => matches(field.place, wanted))).map(({ element }) => element);
  const byId = (id: (scene: Scene, place: string) => string) =>
    places.flatMap((place) => (document.getElementById(id(scene, place)) as NativeControl | null) ?? []);
  const candidates = [
    [...controls(Object.is), ...byId(idOf)],
    byId(messagesIdOf),
    controls((a, b) => !!b && isWithin(a, b)),
  ];
  candidates.some(focusFirst);
}

/** Moves the focus to the first error that shows. */
export function focusFirstError(scene: Scene): void {
  focusPlaces(
    scene,
    [...scene.findings.byPlace].filter(([, messages]) => messages.some(isError)).map(([place]) => place),
  );
}

/** The members of a form that belong to one render. */
export function viewOf(scene: Scene) {
  const { root, state, findings, store } = scene;
  const at = (path: string) => locate(root, path);
  return {
    values: state.values,
    summary: [...findings.shown.keys()],
    isValid: !findings.hasErrors && !findings.pending.size,
    isPending: findings.pending.size > 0,
    isSubmitted: state.isSubmitted,
    isSubmitting: state.isSubmitting,
    field: (path: string, options?: FieldOptions) => fieldProps(scene, at(path), options),
    control: (path: string, options?: FieldOptions) => controlProps(scene, at(path), options),
    list: (path: string) => listOf(at(path), state, store),
    status: (path: string) => statusOf(scene, at(path)),
    messages: (path: string) => statusOf(scene, at(path)).messages,
    focus(target: string | Message) {
      const place = typeof target === 'string' ? at(target).place : findings.shown.get(target);
      focusPlaces(scene, [place ?? follow(root, (target as Message).path, 'wireName').place]);
    },
  };
}
