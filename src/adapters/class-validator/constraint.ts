import type { ValidationArguments, ValidatorConstraintInterface } from 'class-validator';
import type { Label } from '../../locales/label.js';
import type { Failure } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import { DefinitionError, demand, isThenable } from '../../result/errors.js';
import { failureOf } from './message.js';
import { type Implementation, implementationsOf, isBuiltIn, type Metadata } from './metadata.js';

/** A decorator that judges a value, ready to be asked. */
export interface Constraint {
  readonly code: string;
  readonly metadata: Metadata;
  readonly isBuiltIn: boolean;
  /** The constraint is declared async. One that is not may still return a promise. */
  readonly isAsync: boolean;
  holds(value: unknown, object: object): boolean | PromiseLike<boolean>;
  /** The same, for one that looks at nothing but the value. It has no effects, and may throw. */
  readonly test: ((value: unknown) => unknown) | undefined;
  failure(value: unknown, object: object, label: Label): Failure;
}

/** Stands for the object where only class-validator's own constraints run, and so nobody should ask for it. */
export const UNSEEN: object = new Proxy(
  {},
  { get: () => demand(false, "A custom constraint has the name of one of class-validator's. Give it one of its own.") },
);

/** Whether class-validator's `each` looks inside this value. */
export const isCollection = (value: unknown): value is unknown[] | Set<unknown> | Map<unknown, unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

/** What class-validator tells a constraint or a message. */
export const argumentsOf = (
  target: Class,
  metadata: Metadata,
  value: unknown,
  object: object,
): ValidationArguments => ({
  targetName: target.name,
  property: metadata.propertyName,
  constraints: metadata.constraints,
  object,
  value,
});

/** Asks about one item after the other, so that a long list never has many questions under way. */
function holdsForAll(items: Iterator<unknown>, ask: (item: unknown) => unknown): boolean | PromiseLike<boolean> {
  for (let next = items.next(); !next.done; next = items.next()) {
    const answer = ask(next.value);
    if (isThenable(answer)) return answer.then((holds) => !!holds && holdsForAll(items, ask));
    if (!answer) return false;
  }
  return true;
}

/** Some of class-validator's own constraints throw on odd text, as `isEmail` does on half a surrogate pair. */
function neverThrowing(own: ValidatorConstraintInterface): ValidatorConstraintInterface {
  return {
    defaultMessage: (args) => own.defaultMessage!(args),
    validate(value, args) {
      try {
        return own.validate(value, args);
      } catch (error) {
        if (error instanceof DefinitionError) throw error;
        return false;
      }
    },
  };
}

/** class-validator's own constraints read only their arguments from what they are told, so that is made once. */
function testOf(own: ValidatorConstraintInterface, args: ValidationArguments, each: boolean): Constraint['test'] {
  const validate = own.validate.bind(own);
  const test = (value: unknown) => validate(value, args);
  return each ? (value) => (isCollection(value) ? holdsForAll(value.values(), test) : test(value)) : test;
}

function constraintOf(target: Class, metadata: Metadata, implementation: Implementation): Constraint {
  const { each, validateIf } = metadata;
  const code = implementation.name || metadata.type;
  const Validator = implementation.target as new () => ValidatorConstraintInterface;
  const own = isBuiltIn(metadata, implementation) ? new Validator() : undefined;
  const builtIn = own && neverThrowing(own);
  const test = own && !validateIf ? testOf(own, argumentsOf(target, metadata, undefined, UNSEEN), each) : undefined;
  const method = (Validator.prototype as Partial<ValidatorConstraintInterface>).validate;
  return {
    code,
    metadata,
    isBuiltIn: !!builtIn,
    isAsync: implementation.async || method?.constructor.name === 'AsyncFunction',
    test,
    holds(value, object) {
      if (validateIf && !validateIf(object, value)) return true;
      // The container is asked each time: it may be set after the first use, and may give a new instance.
      const validator = builtIn ?? implementation.instance;
      const args = argumentsOf(target, metadata, value, object);
      if (each && isCollection(value)) return holdsForAll(value.values(), (item) => validator.validate(item, args));
      const answer: unknown = validator.validate(value, args);
      return answer === true || (isThenable(answer) ? answer.then(Boolean) : !!answer);
    },
    failure(value, object, label) {
      const args = argumentsOf(target, metadata, value, object);
      return failureOf(code, metadata, args, label, () => (builtIn ?? implementation.instance).defaultMessage?.(args));
    },
  };
}

/** The constraints among a member's decorators, in class-validator's order. */
export function constraintsOf(target: Class, decorators: readonly Metadata[]): Constraint[] {
  const ofType = (type: string) => decorators.filter((metadata) => metadata.type === type);
  demand(!ofType('promiseValidation').length, 'ValidatePromise cannot be honoured. Await the member first.');
  return [...ofType('isDefined'), ...ofType('customValidation')].flatMap((metadata) => {
    const implementations = implementationsOf(metadata);
    demand(implementations.length, 'The class given to Validate is not registered. Add @ValidatorConstraint() to it.');
    return implementations.map((implementation) => constraintOf(target, metadata, implementation));
  });
}

/** A test that is true only when all the constraints hold, if each has one. When it is false, they must be asked again. */
export function quickTestOf(constraints: readonly Constraint[]): ((value: unknown) => boolean) | undefined {
  const tests = constraints.flatMap(({ test }) => test ?? []);
  if (tests.length < constraints.length) return undefined;
  // Chained, because V8 can inline functions that are constants, and not those in a list.
  const passesAll = tests.reduceRight(
    (passesRest: (value: unknown) => boolean, test) => (value) => test(value) === true && passesRest(value),
    () => true,
  );
  return (value) => {
    try {
      return passesAll(value);
    } catch {
      return false;
    }
  };
}
