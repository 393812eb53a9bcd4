import { ArrayOf, Nested, parse } from 'verdict-dto';
import { defineOrder } from '../../speed/contenders/verdict.js';
import { rows } from '../orders.js';

export const Order = defineOrder();
export const Orders = ArrayOf(Nested(() => Order));
export const instances = parse(Orders, rows).unwrap();
