// Between the values of a form and what native controls show and give.
import { demand } from '../../result/errors.js';
import { childOf, isList, type Location, typeOf } from './shape.js';
import type { FieldOptions, FieldProps } from './types.js';

/** An input, a select or a textarea: each has some of this. */
export type NativeControl = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>;

/**
 * Stands for text that a number or date input holds but does not give. It fails every type check, where the blank that
 * the browser reports would pass for an optional member.
 */
const UNREADABLE = NaN;

/** Whether this is an event, rather than the value that a custom control passes. */
export const isEvent = (value: unknown): value is { readonly target: NativeControl; preventDefault(): void } =>
  typeof (value as Event | null | undefined)?.preventDefault === 'function';

/** Whether a control holds one text, which a browser sends even when it is blank. */
export const holdsText = ({ tagName, type }: NativeControl): boolean =>
  /^(INPUT|SELECT|TEXTAREA)$/.test(tagName) && !/^(checkbox|radio|file|select-multiple|button|submit)$/.test(type);

const pad = (number: number) => String(Math.floor(number)).padStart(2, '0');

/** A `datetime-local` input has no offset. The server cannot know the user's zone, but the browser does. */
function withLocalOffset(text: string): string {
  const minutes = Math.round((Date.parse(`${text}Z`) - Date.parse(text)) / 60_000) || 0;
  return `${text}${minutes < 0 ? '-' : '+'}${pad(Math.abs(minutes) / 60)}:${pad(Math.abs(minutes) % 60)}`;
}

function localTime(value: Date | string): string {
  // What was typed goes back as it is: a year of one digit, or an hour that the clocks skip, would come out changed.
  const typed = typeof value === 'string' && value.slice(0, -'+00:00'.length);
  if (typed && withLocalOffset(typed) === value) return typed;
  const date = new Date(value);
  const local = new Date(+date - date.getTimezoneOffset() * 60_000);
  return local.toJSON()?.replace(/(:00)?\.\d+Z$/, '') ?? '';
}

function textOf(value: unknown, type?: string): string {
  if (value === undefined || value === null || Object.is(value, UNREADABLE)) return '';
  if (!(value instanceof Date)) return String(value);
  return type === 'text' ? (value.toJSON() ?? '') : (value.toJSON()?.slice(0, 10) ?? '');
}

const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** The text of a control that `holdsText`, as a form value. */
export function readText(control: NativeControl, { shape }: Location): unknown {
  if (control.validity?.badInput) return UNREADABLE;
  const isLocalTime = control.type === 'datetime-local' && control.value && typeOf(shape) === 'date';
  return isLocalTime ? withLocalOffset(control.value) : control.value;
}

/** The value of a field after a change to one of its controls. */
export function readControl(control: NativeControl, field: Location, option: unknown, before: unknown): unknown {
  const { type, checked, files, selectedOptions } = control;
  const takesList = isList(field.shape);
  if (type === 'radio') return option;
  if (type === 'file') return takesList ? [...files!] : files![0];
  if (type === 'select-multiple') return [...selectedOptions!].map(({ value }) => value);
  if (type !== 'checkbox') return readText(control, field);
  if (!takesList) return option === undefined ? checked : checked ? option : undefined;
  const others = listOf(before).filter((item) => textOf(item) !== textOf(option));
  return checked ? [...others, option] : others;
}

/** Refuses a control that the form could not show the value in, because `field` was not told what it is. */
export function demandFit({ type }: NativeControl, { place, shape }: Location, options: FieldOptions): void {
  const call = (given: string) => `Write form.field('${place}', { ${given} }).`;
  const isOption = type === 'radio' || (type === 'checkbox' && isList(shape));
  demand(!isOption || options.value !== undefined, `This ${type} needs its value. ${call(`type: '${type}', value`)}`);
  const needsType =
    (type === 'checkbox' && typeOf(shape) !== 'boolean') ||
    type === 'radio' ||
    (type === 'datetime-local' && typeOf(shape) === 'date');
  const fits = needsType ? (options.type ?? typeFor(shape, options)) === type : true;
  demand(fits, `The field needs to know its control. ${call(`type: '${type}'`)}`);
  const needsText = type === 'select-one' && typeOf(shape) === 'boolean';
  demand(!needsText || options.type, `A boolean is a checkbox by default. ${call("type: 'select'")}`);
}

/** The control that a member needs when the program names none. */
function typeFor(shape: Location['shape'], { value }: FieldOptions): string | undefined {
  if (value !== undefined) return isList(shape) ? 'checkbox' : 'radio';
  const type = typeOf(isList(shape) ? childOf(shape, 0)!.shape : shape);
  return type === 'file' ? type : type === 'boolean' && !isList(shape) ? 'checkbox' : undefined;
}

type ValueProps = Pick<FieldProps, 'type' | 'value' | 'checked' | 'multiple'>;

/** The props that make a native control show a value. */
export function valueProps({ shape }: Location, value: unknown, options: FieldOptions): ValueProps {
  const type = options.type ?? typeFor(shape, options);
  const multiple = isList(shape) && { multiple: true };
  if (type === 'file') return { type, ...multiple };
  if (type === 'checkbox' || type === 'radio') {
    if (options.value === undefined) return { type, checked: value === true };
    const own = textOf(options.value);
    const chosen = multiple ? listOf(value) : value === undefined ? [] : [value];
    return { type, value: own, checked: chosen.some((item) => textOf(item) === own) };
  }
  const typed = type !== undefined && type !== 'select' && { type };
  if (multiple) return { ...typed, ...multiple, value: listOf(value).map((item) => textOf(item)) };
  const isLocalTime = type === 'datetime-local' && typeOf(shape) === 'date' && value;
  return { ...typed, value: isLocalTime ? localTime(value as Date | string) : textOf(value, type) };
}
