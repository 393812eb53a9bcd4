import { demand } from '../../result/errors.js';
import { childOf, isList, type Location, typeOf } from './shape.js';
import { type FormState, itemsAt, keysAt, rearranging } from './state.js';
import type { Store } from './store.js';
import type { FormList } from './types.js';
import { draftOf } from './values.js';

let added = 0;

/** The rows of a list at one render, and the ways to change them. */
export function listOf(list: Location, state: FormState, store: Store): FormList<string, unknown> {
  const { place, shape } = list;
  demand(isList(shape), `"${place}" is not a list. Use form.field for it.`);

  /** The indexes as they are now, which may differ from this render's after an earlier call in the same event. */
  function currentOrder(...given: number[]): number[] {
    const order = itemsAt(store.getState(), list).map((_, index) => index);
    const wrong = given.filter((index) => !order.includes(index));
    demand(!wrong.length, `"${place}" has no item at index ${wrong[0]}. Pass the index of one of its items.`);
    return order;
  }

  return {
    items: keysAt(state, list).map((key, index) => ({ key, index, path: `${place}[${index}]` })),
    add(given) {
      const order = currentOrder();
      const item = childOf(shape, order.length)!.shape;
      const value = draftOf(item, given === undefined && typeOf(item) === 'object' ? {} : given);
      store.edit(rearranging(list, [...order, -1], { key: added++, value }));
    },
    remove(index) {
      const order = currentOrder(index);
      order.splice(index, 1);
      store.edit(rearranging(list, order));
    },
    move(from, to) {
      const order = currentOrder(from, to);
      order.splice(to, 0, ...order.splice(from, 1));
      store.edit(rearranging(list, order));
    },
  };
}
