// From a form's values to what a browser would post: wire names, and text that is still to be coerced.
import { isBlank } from '../../engine/gate.js';
import { defaultOf, sampleOf } from '../../engine/layout.js';
import { messageOf } from '../../engine/report.js';
import { required } from '../../locales/english.js';
import { type Message, placed } from '../../result/message.js';
import { type Path, propertyOf } from '../../result/path.js';
import { areEqual } from '../../rules/values/fingerprint.js';
import { pathAt } from './field-keys.js';
import {
  caseOf,
  type Child,
  childOf,
  classesAt,
  type FieldModel,
  isList,
  mayLack,
  membersOf,
  narrow,
  typeOf,
  unionOf,
} from './field-model.js';
import { holdsText } from './native.js';
import { refusalOf } from './probe.js';
import type { Setup } from './setup.js';
import type { FormState } from './state.js';
import { sentTime } from './times.js';
import { entriesOf, isEmpty, isOpenObject, valueAt, withValue } from './values.js';

/** A form's values as input for `parse`. */
export interface Posted {
  readonly data: unknown;
  /** Replaces the stand-in `notNull` errors in the messages that `parse` gave for `data`. */
  reword(messages: readonly Message[]): Message[];
}

/** A field on the way down, with its path by member names and by wire names. */
interface Step {
  readonly model: FieldModel;
  readonly path: Path;
  readonly wirePath: Path;
}

const stepTo = ({ path, wirePath }: Step, { model, key, wireKeys }: Child): Step => ({
  model,
  path: [...path, key],
  wirePath: [...wirePath, wireKeys[0]!],
});

/** The default of a member, where the value can be of one class only. */
function defaultAt(model: FieldModel, key: string): unknown {
  const [target, other] = classesAt(model);
  return target && !other ? defaultOf(sampleOf(target), key) : undefined;
}

/** The values with a blank for each text control that was left alone, as a browser sends one. */
function withBlanks({ values, controls }: FormState): unknown {
  for (const [fieldKey, type] of controls) {
    const path = pathAt(fieldKey);
    if (holdsText(type) && (valueAt(values, path) ?? null) === null) values = withValue(values, path, '');
  }
  return values;
}

/** What the form would post. */
export function postedOf(state: FormState, setup: Setup): Posted {
  const { locale } = setup.parsing;
  const controlAt = ({ path }: Step) => state.controls.get(propertyOf(path));
  const isChoice = (step: Step) => /^(radio|select-one)$/.test(controlAt(step) ?? '');

  // `parse` would put a member's default behind its empty field. So such a member is posted as null, which `parse`
  // refuses in the right order and hides from the siblings, and these messages take the place of that refusal.
  const refusals = new Map<string, Message[]>();
  const reword = (messages: readonly Message[]) =>
    messages.flatMap((message) => (message.code === 'notNull' && refusals.get(message.property)) || message);

  function refuse({ model, wirePath }: Step, messages?: readonly Message[]): null {
    const { label, traits } = model.values[0]!;
    messages ??= [messageOf({ code: 'required', text: { required }, label, options: traits.required }, [], locale)];
    refusals.set(propertyOf(wirePath), reword(messages.map((each) => placed(each, [...wirePath, ...each.path]))));
    return null;
  }

  /** Whether nothing was filled in. An unticked checkbox is no answer, but a chosen "No" is one. */
  function isLeftEmpty(step: Step, value: unknown): boolean {
    if (value === false) return !isChoice(step);
    if (!Array.isArray(value) && !isOpenObject(step.model, value)) return isEmpty(value);
    const model = narrow(step.model, value);
    return entriesOf(value).every(([key, item]) => {
      const child = childOf(model, key);
      const inner = child && stepTo(step, child);
      return !inner || isLeftEmpty(inner, item) || (!controlAt(inner) && areEqual(item, defaultAt(model, key)));
    });
  }

  /** The input for an empty field whose member has a default. */
  function emptyInput(step: Step, blank: unknown, initial: unknown): unknown {
    const { model } = step;
    const value = model.values[0]!;
    const { optional, nullable } = value.traits;
    if (nullable) return null;
    if (optional && isEmpty(initial)) return undefined;
    if (isList(model)) return [];
    if (typeOf(model) === 'boolean' && (blank === undefined || initial === false)) return false;
    if (blank === undefined || !value.type.takesText) return refuse(step);
    const refusal = refusalOf(value, blank, setup);
    return refusal || optional ? refuse(step, refusal) : blank;
  }

  function scalarInput(step: Step, value: unknown, initialOf?: () => unknown): unknown {
    const { model } = step;
    const type = controlAt(step);
    if (value === null && model.values[0] && !model.values[0].traits.nullable) value = undefined;
    const initial = value === undefined || isBlank(value) ? initialOf?.() : undefined;
    if (initial !== undefined && model.values[0]) return emptyInput(step, value, initial);
    if (!type || !holdsText(type)) return value;
    if (typeof value === 'string') return sentTime(value, type, model);
    // An API may give a number for a member that is text.
    return typeOf(model) === 'string' && Number.isFinite(value) ? String(value) : value;
  }

  function objectInput(step: Step, holder: unknown): unknown {
    const model = narrow(step.model, holder);
    const typed = new Map(entriesOf(holder));
    const union = unionOf(model);
    if (union && model.chosen) typed.set(union.tag, caseOf(union, typed.get(union.tag)));
    const keys = new Set([...membersOf(model).map(({ key }) => key), ...typed.keys()]);
    return Object.fromEntries(
      [...keys].flatMap((key) => {
        const child = childOf(model, key);
        const inner = child && stepTo(step, child);
        if (!inner || !(typed.has(key) || controlAt(inner))) return [];
        const input = inputAt(inner, typed.get(key), () => defaultAt(model, key));
        return input === undefined ? [] : child.wireKeys.map((wireKey) => [wireKey, input]);
      }),
    );
  }

  /** `initialOf` gives a member's default. Few fields need it, and it costs a new instance. */
  function inputAt(step: Step, value: unknown, initialOf?: () => unknown): unknown {
    const { model } = step;
    const isRows = isList(model) && Array.isArray(value);
    if (!isRows && !isOpenObject(model, value)) return scalarInput(step, value, initialOf);
    const input = isRows
      ? Array.from(value, (item, index) => inputAt(stepTo(step, childOf(model, index)!), item))
      : objectInput(step, value);
    if (!isLeftEmpty(step, value)) return input;

    // As on the server, a section that is all blank and would be refused is absent, where it may be.
    const section = model.values[0]!;
    const initial = initialOf?.();
    const refusal = (mayLack(model) || initial !== undefined) && refusalOf(section, input, setup);
    if (!refusal) return input;
    if (section.traits.nullable) return null;
    return section.traits.optional && isEmpty(initial) ? undefined : refuse(step, refusal);
  }

  return { data: inputAt({ model: setup.root, path: [], wirePath: [] }, withBlanks(state)), reword };
}
