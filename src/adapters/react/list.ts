import { demand } from '../../result/errors.js';
import { draftOf } from './draft.js';
import { childOf, containerOf, type FormField, isList } from './field-model.js';
import { type FormState, itemsAt, keysAt, rearranging } from './state.js';
import type { FormStore } from './store.js';
import type { FormList } from './types.js';

let added = 0;

/** The rows of a list at one render, and the ways to change them. */
export function listOf(list: FormField, state: FormState, store: FormStore): FormList<string, unknown> {
  const { fieldKey, model } = list;
  demand(isList(model), `"${fieldKey}" is not a list. Use form.field for it.`);

  /** The indexes as they are now, which may differ from this render's after an earlier call in the same event. */
  function currentOrder(...given: number[]): number[] {
    const order = itemsAt(store.getState(), list).map((_, index) => index);
    const wrong = given.filter((index) => !order.includes(index));
    demand(!wrong.length, `"${fieldKey}" has no item at index ${wrong[0]}. Pass the index of one of its items.`);
    return order;
  }

  return {
    items: keysAt(state, list).map((key, index) => ({ key, index, path: `${fieldKey}[${index}]` })),
    add(given) {
      const order = currentOrder();
      const item = childOf(model, order.length)!.model;
      const value = draftOf(item, given === undefined && containerOf(item) === 'object' ? {} : given);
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
