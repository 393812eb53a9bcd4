import type { Part } from '../../http/part.js';
import type { HttpOptions } from '../../http/request/options.js';
import type { Value } from '../../model/model.js';
import { rootModelOf } from '../../model/resolve-class.js';
import type { Target } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';
import type { Usage } from '../document.js';

/** A part of a request that a route checks. */
export interface CheckedPart {
  readonly part: Part;
  readonly target: Target;
  /** The fixed options only. */
  readonly options: HttpOptions;
}

/** The parts that have a target, under the same options. */
export const checkedParts = (targets: { readonly [P in Part]?: Target }, options: HttpOptions): CheckedPart[] =>
  (Object.entries(targets) as [Part, Target][]).map(([part, target]) => ({ part, target, options }));

/** How the schema of a part is written. */
export function usageOf({ part, options: { groups, rules, timeZone, wireCase, unknownKeys } }: CheckedPart): Usage {
  return { groups, rules, timeZone, wireCase, ...(part === 'body' ? { unknownKeys } : { isText: true }) };
}

/** The scope in which a part is parsed. */
export const scopeFor = ({ options }: CheckedPart) => scopeOf('parse', options.groups, options.rules, options.wireCase);

/** The model of a whole part. */
export const modelFor = (checked: CheckedPart): Value => rootModelOf(checked.target, scopeFor(checked));
