import type { DiscriminatorDescriptor } from 'class-transformer';
import { FAILED } from '../../engine/run.js';
import type { Engine, Operation } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { AnyRule, Class } from '../../model/rule-types.js';
import { createRule } from '../../model/rule.js';
import type { Fields, Runner } from '../../model/runtime.js';
import { Union } from '../../rules/type/union.js';

/** An instance need not hold its tag, so its class decides. */
function byClass(classes: readonly Class[], byTag: Runner, engine: Engine): Runner {
  const runners = classes.map((target) => engine.object(target));
  return (value, run, depth) =>
    (runners[classes.findIndex((target) => value instanceof target)] ?? byTag)(value, run, depth);
}

/** class-transformer leaves the tag out of the instance, unless the class has a use for it. */
function withoutTag(tag: string, classes: readonly Class[], byTag: Runner, { scope }: Engine): Runner {
  const holdsTag = (target: Class) =>
    modelOf(target, scope).members.some(({ key }) => key === tag) ||
    (new (target as new () => Fields)()[tag] ?? undefined) !== undefined;
  const untagged = new Set<unknown>(classes.filter((target) => !holdsTag(target)));
  return (value, run, depth) => {
    const output = byTag(value, run, depth);
    if (output !== FAILED && untagged.has((output as Fields).constructor)) delete (output as Fields)[tag];
    return output;
  };
}

/** The rule for a `@Type` with a discriminator: a Union, whose tag may live in the JSON alone. */
export function discriminated({ property: tag, subTypes }: DiscriminatorDescriptor, keepsTag?: boolean): AnyRule {
  const classes = subTypes.map(({ value }) => value as Class);
  const cases = Object.fromEntries(subTypes.map(({ name, value }) => [name, () => value as Class]));
  const adapt = (operation: Operation & { kind: 'union' }): Operation => ({
    ...operation,
    bind(engine) {
      const byTag = operation.bind(engine);
      if (engine.scope.mode === 'validate') return byClass(classes, byTag, engine);
      return keepsTag ? byTag : withoutTag(tag, classes, byTag, engine);
    },
  });
  return createRule('Type', (reader) =>
    reader.read([Union(tag, cases)]).map((union) => ({
      ...union,
      sentWith(value) {
        const own = subTypes.find((subType) => value.constructor === subType.value);
        const { name } = own ?? subTypes.find((subType) => value instanceof subType.value) ?? {};
        return name === undefined ? undefined : { [tag]: name };
      },
      operation(site) {
        const operation = union.operation!(site);
        return operation?.kind === 'union' ? adapt(operation) : operation;
      },
    })),
  );
}
