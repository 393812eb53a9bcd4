import { demand, located } from '../result/errors.js';
import { KINDS, SEVERITIES } from '../result/message.js';
import type { Scope } from './model.js';
import type { RuleOptions } from './rule-types.js';
import { bodyOf } from './rule.js';
import type { NamedSpec, Reader, Spec } from './spec.js';
import { OTHER_COPY, VERSION } from './store.js';

function checkOptions({ options = {}, declaresType }: Spec): void {
  demand(options?.constructor === Object, 'Its options go last, in an object such as { message }.');
  const { severity = 'error', kind = 'validation', code = '', message = '', groups = [] } = options as RuleOptions;
  demand(
    SEVERITIES.includes(severity) &&
      KINDS.includes(kind) &&
      typeof code === 'string' &&
      /^(string|function)$/.test(typeof message) &&
      Array.isArray(groups),
    `Use a severity of ${SEVERITIES.join(', ')}; a known kind; a text as code and message; a list as groups.`,
  );
  demand(!declaresType || severity === 'error', 'Presence and type failures are always errors. Remove the severity.');
}

const deactivate = (spec: NamedSpec): NamedSpec => ({ ...spec, inactive: true });

/** The reader for a scope. */
export function readerOf(scope: Scope, adjust = (spec: NamedSpec) => spec): Reader {
  const isActive = (options?: RuleOptions) =>
    !options?.groups?.length || scope.groups.some((group) => options.groups!.includes(group));

  const readOne = (rule: unknown): NamedSpec | NamedSpec[] => {
    const body = bodyOf(rule);
    demand(body, 'Expected a rule. Call it, as in Email(); for a class write Nested(() => Class).');
    return located(body.name, () => {
      demand(body.version === VERSION, OTHER_COPY);
      const description = body.describe(reader);
      if (Array.isArray(description)) return description;
      checkOptions(description);
      return adjust({ name: body.name, ...description, inactive: !isActive(description.options) });
    });
  };

  const reader: Reader = {
    scope,
    read: (rules, options) => (isActive(options) ? rules.flatMap(readOne) : reader.adjusted(deactivate).read(rules)),
    adjusted: (change) => readerOf(scope, (spec) => change(adjust(spec))),
  };
  return reader;
}

/** Specs with those that they run on the same value, in the order in which they take effect. */
export const flatten = (specs: readonly NamedSpec[]): NamedSpec[] =>
  specs.flatMap((spec) => [...flatten(spec.inner ?? []), spec]);
