import { demandFit, holdsText, type NativeControl, readText } from './native.js';
import type { FormField } from './field-model.js';
import type { FormState } from './state.js';
import type { FieldOptions } from './types.js';
import { valueAt, withValue } from './values.js';

/** A control on the page. A custom one has no options, and need not be an element. */
export interface Mounted {
  readonly element: NativeControl;
  readonly field: FormField;
  readonly options: FieldOptions | undefined;
}

type Ref = (element: unknown) => void;

/** The controls that a form has on the page. */
export interface Controls {
  /** The ref for a control: the same function on each render, so React calls it only when the element changes. */
  refFor(id: string, field: FormField, options?: FieldOptions): Ref;
  all(): Mounted[];
}

interface Slot {
  readonly ref: Ref;
  field: FormField;
  options: FieldOptions | undefined;
  element?: NativeControl | null;
}

/** Makes the register of a form's controls. */
export function createControls(): Controls {
  const slots = new Map<string, Slot>();
  return {
    refFor(id, field, options) {
      const slot: Slot = slots.get(id) ?? {
        field,
        options,
        ref(element) {
          slot.element = element as NativeControl | null;
          if (slot.element && slot.options) demandFit(slot.element, slot.field, slot.options);
        },
      };
      slots.set(id, Object.assign(slot, { field, options }));
      return slot.ref;
    },
    all: () => [...slots.values()].filter((slot): slot is Slot & Mounted => !!slot.element),
  };
}

/**
 * Brings a state in line with the page, as a browser would send it. A field without a value takes what its control
 * shows: the first option of a select, or text typed before hydration.
 */
export function withControls(state: FormState, mounted: readonly Mounted[]): FormState {
  const controls = new Map<string, string>();
  let { values } = state;
  for (const { element, field, options } of mounted) {
    const type = options && /^(INPUT|SELECT|TEXTAREA)$/.test(element.tagName) ? element.type : 'custom';
    controls.set(field.fieldKey, type);
    if (!holdsText(type) || element.disabled) continue;
    const value = valueAt(values, field.path);
    const shown = readText(element, field);
    // No change event tells when text that a number or date input cannot read comes or goes.
    const isNews = Number.isNaN(shown)
      ? !Number.isNaN(value)
      : shown === ''
        ? Number.isNaN(value)
        : value === undefined;
    if (isNews) values = withValue(values, field.path, shown);
  }
  const isSame =
    controls.size === state.controls.size && [...controls].every(([at, is]) => state.controls.get(at) === is);
  return isSame && values === state.values ? state : { ...state, values, controls: isSame ? state.controls : controls };
}

/** Clears what React cannot: chosen files, and unreadable text in number and date inputs. */
export function clearControls(mounted: readonly Mounted[]): void {
  for (const { element } of mounted) if (element.type === 'file' || element.validity?.badInput) element.value = '';
}

const DOCUMENT_POSITION_FOLLOWING = 4;

/** Gives the focus to the first of these, in the order of the page, that takes it. Says whether one did. */
export function focusFirst(elements: readonly NativeControl[]): boolean {
  const follows = (a: Node, b: Node) =>
    a.nodeType && b.nodeType && a.compareDocumentPosition(b) & DOCUMENT_POSITION_FOLLOWING;
  // In a radio group the focus belongs on the chosen button.
  const isPassedOver = ({ type, checked, name }: NativeControl) =>
    type === 'radio' && !checked && elements.some((other) => other.name === name && other.checked);
  return elements
    .filter((element) => !isPassedOver(element))
    .sort((a, b) => (follows(a, b) ? -1 : 1))
    .some((element) => {
      element.focus?.();
      // A hidden or disabled control refuses the focus. A custom handle cannot be asked, and is assumed to take it.
      return element.nodeType ? element.matches(':focus, :focus-within') : !!element.focus;
    });
}
