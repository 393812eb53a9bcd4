import { planOf } from '../../engine/plan.js';
import type { Target } from '../../model/rule-types.js';
import type { ParseOptions } from '../../model/runtime.js';
import { scopeOf } from '../../model/scope.js';
import { type FieldModel, formModelOf } from './field-model.js';
import type { FormOptions } from './types.js';

/** The arguments of one render's call of the hook. */
export interface Setup {
  readonly target: Target;
  readonly options: FormOptions<unknown>;
  readonly root: FieldModel;
  /** The options under which a server would read the same form. */
  readonly parsing: ParseOptions;
}

/** Resolves the arguments of the hook. */
export function setupOf(target: Target, options: FormOptions<unknown>): Setup {
  const { locale, groups, rules, context, now, stopAtFirstError, timeZone, wireCase, newlines } = options;
  // An async rule that cannot reach its server must not take the page down.
  const { onRuleError = 'report' } = options;
  const given = { locale, groups, rules, context, now, stopAtFirstError, timeZone, wireCase, newlines, onRuleError };
  const parsing: ParseOptions = { ...given, coerce: 'form' };
  // A wrong option must get its DefinitionError before anything uses it.
  planOf(target, 'parse', parsing);
  return { target, options, parsing, root: formModelOf(target, scopeOf('parse', groups, rules, wireCase), timeZone) };
}
