import { isBlocked } from '../../engine/frame.js';
import { memberOf } from '../../engine/layout.js';
import { report } from '../../engine/report.js';
import { atLeastOneOf, exactlyOneOf } from '../../locales/english.js';
import type { Wording } from '../../locales/locale.js';
import type { ClassRule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import { siblingsFor } from '../custom/callback.js';

interface CountFactory {
  <Key extends string>(members: readonly Key[], options?: RuleOptions): ClassRule<unknown, Key>;
  <Key extends string>(...members: Key[]): ClassRule<unknown, Key>;
  <Key extends string>(...members: [...Key[], RuleOptions]): ClassRule<unknown, Key>;
}

function countSpec(args: readonly unknown[], holds: (count: number) => boolean, text: Wording): Spec {
  const flat = args.flat().filter((argument) => argument !== undefined);
  const options = typeof flat.at(-1) === 'object' ? (flat.pop() as RuleOptions) : undefined;
  const keys = [...new Set(flat as string[])];
  demand(keys.length, "Name the members, as in ('email', 'phone').");
  return {
    options,
    cross: true,
    operation(site) {
      demand(site.role === 'class', 'Put it on the class.');
      const waitsFor = siblingsFor(site, keys);
      const members = keys.map((key) => site.owner!.sibling(key));
      const failure = site.failure(text, { members: members.map((member) => member.wireName) });
      return {
        kind: 'count',
        target: site.owner!.target,
        keys,
        isOnlyOne: !holds(2),
        waitsFor,
        failure,
        bind: () => (value, run, depth) => {
          const isGiven = (key: string) => (memberOf(value, key) ?? null) !== null;
          if (!isBlocked(run, waitsFor) && !holds(keys.filter(isGiven).length)) {
            report(failure, run, depth, { members: members.map((member) => member.label(run.options.locale)) });
          }
          return value;
        },
      };
    },
  };
}

/**
 * On a class: at least one of these members must be present and not null.
 *
 * @example
 * @AtLeastOneOf('email', 'phone')
 * class Contact {
 *   @Optional() @Email() email?: string;
 *   @Optional() @E164() phone?: string;
 * }
 */
export const AtLeastOneOf: CountFactory = /* @__PURE__ */ ruleFactory('AtLeastOneOf', (...args) =>
  countSpec(args, (count) => count >= 1, { atLeastOneOf }),
);

/**
 * On a class: exactly one of these members must be present and not null.
 *
 * @example
 * @ExactlyOneOf('iban', 'card')
 * class Payment {
 *   @Optional() @NonEmpty() iban?: string;
 *   @Optional() @NonEmpty() card?: string;
 * }
 */
export const ExactlyOneOf: CountFactory = /* @__PURE__ */ ruleFactory('ExactlyOneOf', (...args) =>
  countSpec(args, (count) => count === 1, { exactlyOneOf }),
);
