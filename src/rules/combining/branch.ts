import type { Engine, Operation, Value } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { NamedSpec, Reader, Site } from '../../model/spec.js';
import { reachable } from '../../model/resolve-class.js';
import { demand } from '../../result/errors.js';
import { placeOf } from '../arguments.js';

/** Reads conditional rules, and refuses those that set a member's name, presence or direction. */
export function readAlternative(reader: Reader, rules: readonly unknown[], options?: RuleOptions): NamedSpec[] {
  const specs = reader.read(rules, options);
  for (const { name, traits = {} } of flatten(specs)) {
    const isAboutMember = ['optional', 'nullable', 'wireName', 'writeOnly', 'readOnly'].some(
      (trait) => trait in traits,
    );
    demand(
      !isAboutMember,
      `${name} cannot go inside it. Put it on the member; for presence that depends, use RequiredWhen.`,
    );
  }
  return specs;
}

/** Reads conditional rules that must not change the value's type. */
export function readBranch(reader: Reader, rules: readonly unknown[], options?: RuleOptions): NamedSpec[] {
  const specs = readAlternative(reader, rules, options);
  demand(
    !specs.some((spec) => spec.converts),
    'A conversion cannot go inside it. Put the Convert before it, or use AnyOf.',
  );
  return specs;
}

/** Refuses async rules, also those of nested classes, where a verdict is needed at once. */
export function demandSync(site: Site, operations: readonly Operation[], engine: Engine): void {
  demand(
    reachable(operations, engine.scope).every(({ async }) => async === undefined),
    `${placeOf(site)}: It needs a verdict at once, which an async rule cannot give. Write that logic in one CheckAsync.`,
  );
}

/** Refuses a rule about absence inside a combinator, which runs only on present values. */
export function enclosed(inner: Value): Value {
  const isRequired = inner.operations.some(({ kind }) => kind === 'require');
  demand(!isRequired, 'RequiredWhen cannot go inside it. Put it on the member.');
  return inner;
}

/** Whether these values, on which a combinator runs, need only the size of their container. */
export const areShallow = (values: readonly Value[]): boolean =>
  values.every(({ admitted, operations }) => admitted && operations.every(({ shallow }) => shallow));
