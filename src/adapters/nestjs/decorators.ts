// Nest tells a pipe nothing of a parameter but its declared type, so these decorators put a mark in that type's place.
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';
import { parameterTypesOf, setParameterTypes } from './internals.js';

const MARK = Symbol.for('verdict-dto.nestjs.mark');

/** What a decorator says of a parameter. Without a target it is left unchecked. */
interface Mark {
  readonly target?: Target;
  readonly declared: unknown;
}

/** The mark that stands in for a parameter's type, if any does. */
export const markOf = (metatype: unknown): Mark | undefined => (metatype as { [MARK]?: Mark } | undefined)?.[MARK];

/** The type that a parameter has under its mark. */
export const declaredTypeOf = (metatype: unknown): unknown =>
  markOf(metatype) ? markOf(metatype)!.declared : metatype;

/** A method's parameter types with their marks, which outlast `unmark`. */
export function markedTypesOf(prototype: object, method: string | symbol): unknown[] {
  let holder = prototype;
  while (!Object.hasOwn(holder, method)) holder = Object.getPrototypeOf(holder) as object;
  const marked = Reflect.getOwnMetadata(MARK, holder, method) as unknown[] | undefined;
  return marked ?? parameterTypesOf(prototype, method);
}

/** Gives Nest the declared types back. GraphQL makes its schema of them. */
export function unmark(prototype: object, method: string): void {
  const types = parameterTypesOf(prototype, method);
  if (types.some(markOf)) setParameterTypes(prototype, method, types.map(declaredTypeOf));
}

const marking =
  (target?: Target): ParameterDecorator =>
  (prototype, key, index) => {
    demand(
      key !== undefined && typeof index === 'number',
      "Put CheckedAs or Unchecked on a route handler's parameter.",
    );
    const types = Reflect.hasOwnMetadata('design:paramtypes', prototype, key)
      ? [...parameterTypesOf(prototype, key)]
      : [];
    const declared = types[index];
    demand(!markOf(declared), `${String(key)}: Give a parameter one CheckedAs or Unchecked. AllOf joins rules.`);
    // @nestjs/swagger takes a function of this name for a thunk, and so makes no model of it.
    const { type } = {
      type: function () {
        // A ValidationPipe would construct this, and copy the input into whatever comes back.
        if (new.target) return undefined;
        return target || declared === Object ? String : (declared ?? String);
      },
    };
    types[index] = Object.assign(type, { [MARK]: { target, declared } });
    setParameterTypes(prototype, key, types);
    Reflect.defineMetadata(MARK, types, prototype, key);
  };

/**
 * Names the class or the rule that a parameter is checked by, where its type cannot: for a list, a union, an optional
 * body or a single value, or under a compiler that emits no types.
 *
 * @example
 * add(@Body() @CheckedAs(ArrayOf(Nested(() => Line))) lines: Line[]) {}
 * find(@Param('id') @CheckedAs(Uuid()) id: string) {}
 */
export function CheckedAs(target: Target): ParameterDecorator {
  demand(typeof target === 'function', 'CheckedAs takes a class or a rule. If it is one, look for an import cycle.');
  return marking(target);
}

/**
 * Hands a parameter over as Nest has it.
 *
 * @example
 * receive(@Body() @Unchecked() event: unknown) {}
 */
export function Unchecked(...args: []): ParameterDecorator {
  demand(!args.length, 'Add parentheses: @Unchecked().');
  return marking();
}
