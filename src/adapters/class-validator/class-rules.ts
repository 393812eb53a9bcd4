// What class-validator does with a whole object, as rules on its class.
import { report } from '../../engine/report.js';
import { modelOf } from '../../model/resolve-class.js';
import type { AnyRule } from '../../model/rule-types.js';
import { bodyOf, createRule } from '../../model/rule.js';
import type { Scope } from '../../model/model.js';
import { errorHandler } from '../../rules/custom/callback.js';

/** Whether a rule on a class is none of those here. */
export const isProgramsOwn = (rule: unknown): boolean => !/^(UnknownValue|Getter)$/.test(bodyOf(rule)?.name ?? '');

/** class-validator refuses an object that has no decorator in the groups that were asked for. */
export const unknownValue = (isKnownIn: (scope: Scope) => boolean): AnyRule =>
  createRule('UnknownValue', ({ scope }) => {
    if (isKnownIn(scope)) return [];
    const text = { custom: 'None of the rules on this object is in the groups that were asked for.' };
    return {
      operation: ({ failure }) => ({
        kind: 'report',
        bind: () => (value, run, depth) => (report(failure(text), run, depth), value),
      }),
    };
  });

/** Input cannot fill a getter, so its constraints run as under `validate`, once the members have their types. */
export const checkedGetter = (key: string): AnyRule =>
  createRule('Getter', ({ scope }) => {
    if (scope.mode === 'validate') return [];
    return {
      operation: (site) => ({
        kind: 'report',
        bind(engine) {
          const validating = engine.with({ mode: 'validate' });
          const member = modelOf(site.owner!.target, validating.scope).members.find((own) => own.key === key);
          const check = member && validating.value(member.value);
          const handle = errorHandler(site);
          return (object, run, depth) => {
            if (!check || run.frame!.untyped) return object;
            run.path[depth] = member.wireName;
            let value: unknown;
            try {
              value = Reflect.get(object as object, key);
            } catch (error) {
              return (handle(error, run, depth + 1), object);
            }
            return (check(value, run, depth + 1), object);
          };
        },
      }),
    };
  });
