import { planOf } from '../engine/plan.js';
import type { ClassModel, Value } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Target } from '../model/rule-types.js';
import { scopeOf } from '../model/scope.js';
import { givesType, operationsWithin } from '../model/walk.js';
import { demand } from '../result/errors.js';
import { type Addition, reaches, ruleSetOf } from './lineage.js';
import type { Registry } from './registry.js';

/** The value that a member's rules stand on; without a member, the instance. */
export const valueAt = (model: ClassModel, member: string | undefined): Value | undefined =>
  member === undefined ? model.whole : model.members.find(({ key }) => key === member)?.value;

/** The types that a value has on its way, and how many operations give them to what is inside it. */
const typingOf = (value: Value) =>
  String([
    value.type.name,
    ...operationsWithin(value.operations).flatMap((operation) =>
      operation.kind === 'output' ? operation.value.type.name : givesType(operation) ? '+' : [],
    ),
  ]);

function demandOnlyStricter(before: Value, after: Value): void {
  demand(
    typingOf(before) === typingOf(after),
    'It would change the type of the member, which the class must state with a rule such as Is(String).',
  );
  const [was, is] = [before.traits, after.traits];
  demand(
    (was.optional || !is.optional) && (was.nullable || !is.nullable) && was.wireName === is.wireName,
    'It would loosen or rename the member, and a row can only add to the rules of a class.',
  );
}

/**
 * Tries an addition on every known class that it reaches, and throws a DefinitionError where it does not fit. What
 * passes leaves each member its type, and so also fits together with any other additions.
 */
export function demandFit(addition: Addition, { classes, allowAsync }: Registry): void {
  const rules = ruleSetOf([addition]);
  const countAsync = (value: Value) =>
    operationsWithin(value.operations).filter(({ async }) => async !== undefined).length;
  let addsAsync = false;
  for (const target of classes.filter((known) => reaches(addition, known))) {
    const before = valueAt(modelOf(target, scopeOf('parse')), addition.member)!;
    const after = valueAt(modelOf(target, scopeOf('parse', [], rules)), addition.member)!;
    demandOnlyStricter(before, after);
    modelOf(target, scopeOf('validate', [], rules));
    addsAsync ||= countAsync(after) > countAsync(before);
  }
  if (!addsAsync) return;
  demand(allowAsync, 'It is async, and would make parse throw. The application must set allowAsync first.');
  // Whether an async rule has landed inside an AnyOf shows only when the class around it is built.
  for (const target of classes) planOf(target as Target, 'validate', { rules });
}
