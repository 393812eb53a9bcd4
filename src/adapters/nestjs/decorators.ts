// Nest tells a pipe nothing of a parameter but its declared type, so these decorators put a mark in that type's place.
import { PARAMTYPES_METADATA } from '@nestjs/common/constants.js';
import type { Target } from '../../model/rule-types.js';
import { demand } from '../../result/errors.js';

const MARK = Symbol.for('verdict-dto.nestjs.mark');

/** What a decorator says of a parameter. Without a target it is left unchecked. */
interface Mark {
  readonly target?: Target;
  readonly declared: unknown;
}

/** The mark that stands in for a parameter's type, if any does. */
export const markOf = (metatype: unknown): Mark | undefined => (metatype as { [MARK]?: Mark } | undefined)?.[MARK];

const marking =
  (target?: Target): ParameterDecorator =>
  (prototype, key, index) => {
    demand(
      key !== undefined && typeof index === 'number',
      "Put CheckedAs or Unchecked on a route handler's parameter.",
    );
    const types = [...((Reflect.getOwnMetadata(PARAMTYPES_METADATA, prototype, key) as unknown[] | undefined) ?? [])];
    const declared = types[index];
    demand(!markOf(declared), `${String(key)}: Give a parameter one CheckedAs or Unchecked. AllOf joins rules.`);
    // @nestjs/swagger takes a function of this name for a thunk, and so makes no model of it.
    const { type } = {
      type: function () {
        return target || declared === Object ? String : (declared ?? String);
      },
    };
    types[index] = Object.assign(type, { [MARK]: { target, declared } });
    Reflect.defineMetadata(PARAMTYPES_METADATA, types, prototype, key);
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
