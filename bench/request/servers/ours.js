import { ArrayOf, defineRules, Integer, Is, Nested, NonEmpty, parse, Positive, Range } from 'verdict-dto';
import { defineOrder } from '../../speed/contenders/verdict.js';
import { rows } from '../orders.js';

export const Order = defineOrder();
export const Orders = ArrayOf(Nested(() => Order));
export const instances = parse(Orders, rows).unwrap();

export const Search = defineRules(class Search {}, {
  search: [NonEmpty()],
  page: [Integer(), Positive()],
  size: [Integer(), Range(1, 100)],
  inStock: [Is(Boolean)],
});
