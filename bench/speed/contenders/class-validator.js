import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { Order } from './class-validator-dto.js';

function reportAll(errors, report, parent = []) {
  for (const { property, constraints = {}, children } of errors) {
    const path = [...parent, property];
    for (const message of Object.values(constraints)) report(path, message);
    reportAll(children, report, path);
  }
}

function check(instance, report) {
  const errors = validateSync(instance);
  return errors.length ? reportAll(errors, report) : instance;
}

export const shapes = {
  order: () => (input, report) => check(plainToInstance(Order, input), report),
  check: () => check,
};
