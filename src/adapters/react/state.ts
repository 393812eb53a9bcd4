import type { Class } from '../../model/rule-types.js';
import type { Message } from '../../result/message.js';
import { filterFields, isWithin, reorderFields } from './field-keys.js';
import type { FormField } from './field-model.js';
import { valueAt, withValue } from './values.js';

/** What the user has done to a field: left it, changed its list, or added it as an item. */
type Mark = 'left' | 'rearranged' | 'added';

/** A server's messages by field key. */
export type ServerMessages = ReadonlyMap<string, readonly Message[]>;

/** All that a form remembers. The messages of its rules are not stored: each render computes them. */
export interface FormState {
  readonly values: unknown;
  readonly marks: ReadonlyMap<string, Mark>;
  /** The fields that hold a default which depends on other values, each with the class that it came from. */
  readonly implied: ReadonlyMap<string, Class>;
  /** The fields that have a control on the page, each with its `type` in the DOM, or `'custom'`. */
  readonly controls: ReadonlyMap<string, string>;
  /** The fields whose messages the page has asked for. The set only grows between submits, to avoid a render loop. */
  readonly displayed: ReadonlySet<string>;
  /** The React keys of the items of each list that was rearranged. */
  readonly itemKeys: ReadonlyMap<string, readonly number[]>;
  readonly server: ServerMessages;
  readonly isSubmitted: boolean;
  readonly isSubmitting: boolean;
  /** The first error is to get the focus, once it is on the page. */
  readonly wantsFocus: boolean;
  /** What an async rule threw, for the next render to throw. */
  readonly failure?: { readonly error: unknown };
}

/** A change by the user: how to apply it, and how to drop or move the entries that it makes stale. */
export interface Edit {
  apply(state: FormState): FormState;
  outdate<T>(byField: ReadonlyMap<string, T>): ReadonlyMap<string, T>;
}

/** The state of a form that nobody has touched. */
export const freshState = (values: unknown): FormState => ({
  values,
  marks: new Map(),
  implied: new Map(),
  controls: new Map(),
  displayed: new Set(),
  itemKeys: new Map(),
  server: new Map(),
  isSubmitted: false,
  isSubmitting: false,
  wantsFocus: false,
});

/** Puts another value in a field. */
export const setting = ({ path, fieldKey }: FormField, value: unknown): Edit => ({
  apply: (state) => ({ ...state, values: withValue(state.values, path, value) }),
  outdate: (byField) => filterFields(byField, (other) => !isWithin(other, fieldKey) && !isWithin(fieldKey, other)),
});

/** The items of a list. */
export function itemsAt(state: FormState, { path }: FormField): readonly unknown[] {
  const items = valueAt(state.values, path);
  return Array.isArray(items) ? items : [];
}

/** The React keys of a list's items. Initial items get negative keys, which cannot clash with those of added items. */
export const keysAt = (state: FormState, list: FormField): number[] =>
  itemsAt(state, list).map((_, index) => state.itemKeys.get(list.fieldKey)?.[index] ?? -index - 1);

/** Rearranges a list: `order` has the old indexes in their new order, and -1 where `added` goes. */
export function rearranging(list: FormField, order: readonly number[], added?: { key: number; value: unknown }): Edit {
  const { path, fieldKey } = list;
  const reorder = <T>(map: ReadonlyMap<string, T>) => reorderFields(map, fieldKey, order);
  return {
    apply(state) {
      const items = itemsAt(state, list);
      const keys = keysAt(state, list);
      const values = order.map((from) => (from < 0 ? added!.value : items[from]));
      const marks = reorder(state.marks).set(fieldKey, 'rearranged');
      if (added) marks.set(`${fieldKey}[${order.indexOf(-1)}]`, 'added');
      return {
        ...state,
        marks,
        values: withValue(state.values, path, values),
        controls: reorder(state.controls),
        itemKeys: reorder(state.itemKeys).set(
          fieldKey,
          order.map((from) => keys[from] ?? added!.key),
        ),
      };
    },
    outdate: (byField) => filterFields(reorder(byField), (other) => !isWithin(fieldKey, other)),
  };
}
