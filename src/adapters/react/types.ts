import type { ParseOptions } from '../../model/runtime.js';
import type { Message, Severity } from '../../result/message.js';
import type { Result } from '../../result/result.js';
import type { FieldPath, FormValues, InitialValues, ItemOf, ListPath, OptionOf, TypeAt } from './path-types.js';

/** As much of an event as a form needs; React's and the DOM's both fit. */
interface AnyEvent {
  preventDefault(): void;
}

/**
 * The options of `useValidation`. They may differ from one render to the next.
 *
 * @example
 * useValidation(PlaceOrder, { initialValues: { lines: [{}] }, locale: nl });
 */
export interface FormOptions<T> extends Pick<
  ParseOptions,
  'locale' | 'groups' | 'context' | 'now' | 'rules' | 'timeZone' | 'wireCase' | 'newlines'
> {
  /** What the form starts with and returns to on `reset()`, on top of the class's defaults. An API's JSON will do. */
  readonly initialValues?: InitialValues<T> | FormValues<T> | T | undefined;
  /** How many milliseconds a field must rest before its async rules run; 300 by default. */
  readonly debounce?: number | undefined;
  /** `'member'` gives each field one error at most. */
  readonly stopAtFirstError?: false | 'member' | undefined;
  /** By default a rule's exception is an error on its field; `'throw'` hands it to the nearest error boundary. */
  readonly onRuleError?: 'report' | 'throw' | undefined;
  /** The start of every id in the form; by default one from `useId`. */
  readonly id?: string | undefined;
}

/**
 * What `form.field` takes after the path.
 *
 * @example
 * <input {...form.field('shipping', { type: 'radio', value: 'express' })} />
 */
export interface FieldOptions<Value = unknown> {
  /** The type of the input, or `'select'`. By default a boolean is a checkbox and a File a file input. */
  readonly type?:
    'checkbox' | 'radio' | 'select' | 'text' | 'number' | 'date' | 'datetime-local' | (string & {}) | undefined;
  /** What this radio button, or this checkbox of a group, stands for. */
  readonly value?: Value | undefined;
  /** Classes to put before the form's own. */
  readonly className?: string | undefined;
  /** The ids of other descriptions of the control, such as a hint. */
  readonly describedBy?: string | undefined;
}

interface SharedProps {
  readonly id: string;
  /** The path by wire names, under which the browser itself would send the value. */
  readonly name: string;
  readonly className: string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-busy': true | undefined;
  readonly 'data-severity': Severity | undefined;
  readonly ref: (element: unknown) => void;
  readonly onBlur: () => void;
}

/**
 * The props for an `input`, a `select` or a `textarea`.
 *
 * @example
 * const Input = (props: FieldProps) => <input {...props} />;
 */
export interface FieldProps extends SharedProps {
  readonly type?: string;
  readonly value?: string | readonly string[];
  readonly checked?: boolean;
  readonly multiple?: boolean;
  /** Takes the change event, or the new value itself. */
  readonly onChange: (change: unknown) => void;
}

/**
 * The props for a custom control, which gets and gives its value as it is.
 *
 * @example
 * const Stars = ({ value, onChange }: ControlProps<number>) => <button onClick={() => onChange(5)}>{value}</button>;
 */
export interface ControlProps<Value> extends SharedProps {
  readonly value: FormValues<Value> | undefined;
  readonly onChange: (value: FormValues<Value> | Value | undefined) => void;
}

/**
 * A field as it is now.
 *
 * @example
 * const { id, severity, isPending } = form.status('email');
 */
export interface FieldStatus<Value> {
  readonly value: FormValues<Value> | undefined;
  /** The messages that the user is to see. */
  readonly messages: readonly Message[];
  /** The highest severity among the messages. */
  readonly severity: Severity | undefined;
  /** An async rule has yet to answer. */
  readonly isPending: boolean;
  /** The id of the control, for its label. */
  readonly id: string;
  /** The id to give the element that shows the messages. */
  readonly messagesId: string;
}

/**
 * The rows of a list. Values, messages and keys stay with a row when others come and go.
 *
 * @example
 * const lines = form.list('lines');
 * lines.items.map(({ key, path }) => <input key={key} {...form.field(`${path}.sku`)} />);
 */
export interface FormList<Path extends string, Item> {
  readonly items: readonly { readonly key: number; readonly index: number; readonly path: `${Path}[${number}]` }[];
  /** Appends an item, with the defaults of its class. */
  add(item?: FormValues<Item> | Item): void;
  remove(index: number): void;
  move(from: number, to: number): void;
}

/**
 * What `useValidation` gives. `handleSubmit`, `validate`, `reset`, `setValue` and `setProblem` never change identity.
 *
 * @example
 * const Address = ({ form }: { form: Form<PlaceOrder> }) => <input {...form.field('address.city')} />;
 */
export interface Form<T> {
  /** The props for a native control. */
  field<P extends FieldPath<T>>(path: P, options?: FieldOptions<OptionOf<TypeAt<T, P>>>): FieldProps;
  /** The props for a custom control. */
  control<P extends FieldPath<T>>(
    path: P,
    options?: Pick<FieldOptions, 'className' | 'describedBy'>,
  ): ControlProps<TypeAt<T, P>>;
  list<P extends ListPath<T>>(path: P): FormList<P, ItemOf<TypeAt<T, P>>>;

  /** What was typed so far, by member name. */
  readonly values: FormValues<T>;
  /**
   * The values as the body of a request, for `JSON.stringify`: under wire names and typed, but not yet cleaned or
   * converted. While a submit is under way, it is what that submit checked.
   */
  readonly input: Readonly<Record<string, unknown>>;
  /** The messages that show for a field. For `''`: those about the whole form, and the errors of fields not on the page. */
  messages(path: FieldPath<T> | ''): readonly Message[];
  status<P extends FieldPath<T> | ''>(path: P): FieldStatus<TypeAt<T, P>>;
  /** Every message that shows: the form's own in the order of the class, then the server's. */
  readonly summary: readonly Message[];
  /** No rule of the class fails, whether its message shows or not, and none is pending. */
  readonly isValid: boolean;
  /** An async rule has yet to answer. */
  readonly isPending: boolean;
  /** The form was submitted or validated since its last reset. */
  readonly isSubmitted: boolean;
  /** A submit is being checked, or its callback's promise is open. */
  readonly isSubmitting: boolean;

  /** Makes a submit handler that calls `onValid` with the instance, or else moves the focus to the first error. */
  handleSubmit<Event extends AnyEvent | undefined = AnyEvent>(
    onValid: (value: T, event: Event) => unknown,
    onInvalid?: (errors: readonly Message[]) => unknown,
  ): (event?: Event) => Promise<void>;
  /** Runs every rule now and shows every message. */
  validate(): Promise<Result<T>>;
  /** Starts afresh, with these values or else the initial ones. Also works as an event handler. */
  reset(values?: InitialValues<T> | FormValues<T> | T | AnyEvent): void;
  setValue<P extends FieldPath<T>>(path: P, value: FormValues<TypeAt<T, P>> | TypeAt<T, P> | undefined): void;
  /** Shows a server's RFC 9457 answer. Each of its messages stays until its field changes or the next submit. */
  setProblem(problem: unknown): void;
  /** Moves the focus to a field, or to that of a message in the summary. */
  focus(target: FieldPath<T> | Message): void;
}
