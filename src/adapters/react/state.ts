import type { Message } from '../../result/message.js';
import { filterPlaces, isWithin, reorderPlaces } from './places.js';
import type { Location } from './shape.js';
import { valueAt, withValue } from './values.js';

/** What the user has done at a place: left its field, changed its list, or added it as an item. */
type Mark = 'left' | 'rearranged' | 'added';

/** A server's messages by place. */
export type ServerMessages = ReadonlyMap<string, readonly Message[]>;

/** All that a form remembers. Messages of its own rules are not among it: each render works those out. */
export interface FormState {
  readonly values: unknown;
  readonly marks: ReadonlyMap<string, Mark>;
  /** The places that have a control on the page, and whether that would send a blank text when left alone. */
  readonly controls: ReadonlyMap<string, boolean>;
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

/** A change by the user, and what it does to a server's messages about the values before it. */
export interface Edit {
  apply(state: FormState): FormState;
  outdate(server: ServerMessages): ServerMessages;
}

/** The state of a form that nobody has touched. */
export const freshState = (values: unknown): FormState => ({
  values,
  marks: new Map(),
  controls: new Map(),
  itemKeys: new Map(),
  server: new Map(),
  isSubmitted: false,
  isSubmitting: false,
  wantsFocus: false,
});

/** Puts another value at a place. */
export const setting = ({ path, place }: Location, value: unknown): Edit => ({
  apply: (state) => ({ ...state, values: withValue(state.values, path, value) }),
  outdate: (server) => filterPlaces(server, (other) => !isWithin(other, place) && !isWithin(place, other)),
});

/** The items of a list. */
export function itemsAt(state: FormState, { path }: Location): readonly unknown[] {
  const items = valueAt(state.values, path);
  return Array.isArray(items) ? items : [];
}

/** The React keys of a list's items. Those it started with are negative, and so never those of added items. */
export const keysAt = (state: FormState, list: Location): number[] =>
  itemsAt(state, list).map((_, index) => state.itemKeys.get(list.place)?.[index] ?? -index - 1);

/** Rearranges a list: `order` has the old indexes in their new order, and -1 where `added` goes. */
export function rearranging(list: Location, order: readonly number[], added?: { key: number; value: unknown }): Edit {
  const { path, place } = list;
  const reorder = <T>(map: ReadonlyMap<string, T>) => reorderPlaces(map, place, order);
  return {
    apply(state) {
      const items = itemsAt(state, list);
      const keys = keysAt(state, list);
      const values = order.map((from) => (from < 0 ? added!.value : items[from]));
      const marks = reorder(state.marks).set(place, 'rearranged');
      if (added) marks.set(`${place}[${order.indexOf(-1)}]`, 'added');
      return {
        ...state,
        marks,
        values: withValue(state.values, path, values),
        controls: reorder(state.controls),
        itemKeys: reorder(state.itemKeys).set(
          place,
          order.map((from) => keys[from] ?? added!.key),
        ),
      };
    },
    outdate: (server) => filterPlaces(reorder(server), (other) => !isWithin(place, other)),
  };
}
