import { useClassValidator } from 'verdict-dto/class-validator';
import { Order } from './class-validator-dto.js';
import { parser } from './verdict.js';

useClassValidator();

export const shapes = { order: () => parser(Order) };
