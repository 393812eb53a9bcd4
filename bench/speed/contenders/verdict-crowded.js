import { defineRules, Email, MinLength } from 'verdict-dto';
import { shapes as verdict } from './verdict.js';

export const otherClasses = Array.from({ length: 1000 }, () =>
  defineRules(class {}, { name: [MinLength(2)], email: [Email()] }),
);

export const shapes = { order: verdict.order };
