// Between the values of a form and what native controls show and give.
import { operationsOn } from '../../model/structure.js';
import { demand } from '../../result/errors.js';
import { childOf, isList, type FormField, typeOf } from './field-model.js';
import { shownTime, withOffset } from './times.js';
import type { FieldOptions, FieldProps } from './types.js';

/** An input, a select or a textarea: each has some of this. */
export type NativeControl = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>;

/**
 * Stands for text that a number or date input cannot read. The browser reports a blank, which an optional member would
 * take; NaN fails every type check.
 */
const UNREADABLE = NaN;

/** Whether this is an event, rather than the value that a custom control passes. */
export const isEvent = (value: unknown): value is { readonly target: NativeControl; preventDefault(): void } =>
  typeof (value as Event | null | undefined)?.preventDefault === 'function';

/** Whether a control of this type holds one text, which a browser sends even when it is blank. */
export const holdsText = (type: string): boolean =>
  !/^(custom|checkbox|radio|file|select-multiple|button|submit)$/.test(type);

function textOf(value: unknown, type?: string): string {
  if (value === undefined || value === null || Object.is(value, UNREADABLE)) return '';
  if (!(value instanceof Date)) return String(value);
  return type === 'text' ? (value.toJSON() ?? '') : (value.toJSON()?.slice(0, 10) ?? '');
}

const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** The text of a control that `holdsText`, as a form value. */
export function readText(control: NativeControl, { model }: FormField): unknown {
  if (control.validity?.badInput) return UNREADABLE;
  const isLocalTime = control.type === 'datetime-local' && control.value && typeOf(model) === 'date';
  return isLocalTime ? withOffset(control.value, model.timeZone) : control.value;
}

/** The value of a field after a change to one of its controls. */
export function readControl(control: NativeControl, field: FormField, option: unknown, before: unknown): unknown {
  const { type, checked, files, selectedOptions } = control;
  const takesList = isList(field.model);
  if (type === 'radio') return option;
  if (type === 'file') return takesList ? [...files!] : files![0];
  if (type === 'select-multiple') return [...selectedOptions!].map(({ value }) => value);
  if (type !== 'checkbox') return readText(control, field);
  if (!takesList) return option === undefined ? checked : checked ? option : undefined;
  const others = listOf(before).filter((item) => textOf(item) !== textOf(option));
  return checked ? [...others, option] : others;
}

/** Refuses a control that the form could not show the value in, because `field` was not told what it is. */
export function demandFit({ type }: NativeControl, { fieldKey, model }: FormField, options: FieldOptions): void {
  const call = (given: string) => `Write form.field('${fieldKey}', { ${given} }).`;
  const isOption = type === 'radio' || (type === 'checkbox' && isList(model));
  demand(!isOption || options.value !== undefined, `This ${type} needs its value. ${call(`type: '${type}', value`)}`);
  const needsType =
    (type === 'checkbox' && typeOf(model) !== 'boolean') ||
    type === 'radio' ||
    (type === 'datetime-local' && typeOf(model) === 'date');
  const fits = needsType ? (options.type ?? typeFor(model, options)) === type : true;
  demand(fits, `The field needs to know its control. ${call(`type: '${type}'`)}`);
  const needsText = type === 'select-one' && typeOf(model) === 'boolean';
  demand(!needsText || options.type, `A boolean is a checkbox by default. ${call("type: 'select'")}`);
}

/** The control that a member needs when the program names none. */
function typeFor(model: FormField['model'], { value }: FieldOptions): string | undefined {
  if (value !== undefined) return isList(model) ? 'checkbox' : 'radio';
  const type = typeOf(isList(model) ? childOf(model, 0)!.model : model);
  return type === 'file' ? type : type === 'boolean' && !isList(model) ? 'checkbox' : undefined;
}

type ValueProps = Pick<FieldProps, 'type' | 'value' | 'checked' | 'multiple'>;

/** The props that make a native control show a value. `mounted` is the control's own type, once it is on the page. */
export function valueProps({ model }: FormField, value: unknown, options: FieldOptions, mounted?: string): ValueProps {
  const type = options.type ?? typeFor(model, options);
  const multiple = isList(model) && { multiple: true };
  if (type === 'file') return { type, ...multiple };
  if (type === 'checkbox' || type === 'radio') {
    if (options.value === undefined) return { type, checked: value === true };
    const own = textOf(options.value);
    const chosen = multiple ? listOf(value) : value === undefined ? [] : [value];
    return { type, value: own, checked: chosen.some((item) => textOf(item) === own) };
  }
  const typed = type !== undefined && type !== 'select' && { type };
  // One text box may hold a whole list, as in `4,5`.
  if (multiple && holdsText(mounted ?? 'custom')) {
    const separator = operationsOn(model.values).find((operation) => operation.kind === 'list')?.separator;
    return {
      ...typed,
      value: [value]
        .flat()
        .map((item) => textOf(item))
        .join(separator),
    };
  }
  if (multiple) return { ...typed, ...multiple, value: listOf(value).map((item) => textOf(item)) };
  // Until a date's control is mounted, assume a date input, which shows no other format.
  const control = type ?? mounted ?? (typeOf(model) === 'date' ? 'date' : undefined);
  const isInstant = value instanceof Date && control === 'datetime-local';
  return { ...typed, value: shownTime(textOf(value, isInstant ? 'text' : type), control, model.timeZone) };
}
