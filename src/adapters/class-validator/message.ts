import type { ValidationArguments } from 'class-validator';
import type { Label } from '../../locales/label.js';
import type { Failure } from '../../model/model.js';
import type { Metadata } from './metadata.js';

/** What the arguments of a constraint are called in `params`. Others may be secrets, or no JSON. */
const PARAMS: Record<string, readonly string[]> = {
  min: ['min'],
  max: ['max'],
  minLength: ['min'],
  maxLength: ['max'],
  isLength: ['min', 'max'],
  arrayMinSize: ['min'],
  arrayMaxSize: ['max'],
};

const asText = (constraint: unknown) =>
  Array.isArray(constraint)
    ? constraint.join(', ')
    : String(typeof constraint === 'symbol' ? constraint.description : constraint);

/** Fills in class-validator's tokens in one pass, so that a value that holds one stays text. */
function fill(template: string, { constraints, property, targetName, value }: ValidationArguments): string {
  return template.replace(/\$(?:constraint(\d+)|property|target|value)/g, (token, position?: string) => {
    if (token === '$property') return property;
    if (token === '$target') return targetName;
    if (token === '$value') return /^(string|number|boolean)$/.test(typeof value) ? String(value) : token;
    const index = Number(position) - 1;
    return Array.isArray(constraints) && index in constraints ? asText(constraints[index]) : token;
  });
}

/** The failure of a decorator, in its own words. `fallback` gives the text of one that was given no message. */
export function failureOf(
  code: string,
  { message, constraints, context }: Metadata,
  args: ValidationArguments,
  label: Label,
  fallback?: () => string | undefined,
): Failure {
  const template = typeof message === 'function' ? message(args) : message || fallback?.();
  const text = fill(template || '$property is not valid', args);
  const named = (Object.hasOwn(PARAMS, code) ? PARAMS[code]! : []).map((name, index) => [name, constraints?.[index]]);
  return { code, label, text: { custom: () => text }, params: { ...Object.fromEntries(named), context } };
}
