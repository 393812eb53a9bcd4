import { planOf } from '../engine/plan.js';
import type { ClassModel, ValueModel } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Target } from '../model/rule-types.js';
import { scopeOf } from '../model/scope.js';
import { stepsWithin } from '../model/walk.js';
import { demand } from '../result/errors.js';
import { type Addition, reaches, ruleSetOf } from './lineage.js';
import type { Registry } from './registry.js';

/** The value that a member's rules stand on; without a member, the instance. */
export const valueAt = (model: ClassModel, member: string | undefined): ValueModel | undefined =>
  member === undefined ? model.whole : model.members.find(({ key }) => key === member)?.value;

const stepsOf = (value: ValueModel) => value.steps.flatMap(stepsWithin);

/** The types that a value has on its way, and how many steps give them to what is inside it. */
const typingOf = (value: ValueModel) =>
  String([value.type.name, ...stepsOf(value).flatMap((step) => step.output?.type.name ?? (step.contents ? '+' : []))]);

function demandOnlyStricter(before: ValueModel, after: ValueModel): void {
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
  const countAsync = (value: ValueModel) => stepsOf(value).filter((step) => step.async).length;
  let addsAsync = false;
  for (const target of classes.filter((known) => reaches(addition, known))) {
    const before = valueAt(modelOf(target, scopeOf(false)), addition.member)!;
    const after = valueAt(modelOf(target, scopeOf(false, [], rules)), addition.member)!;
    demandOnlyStricter(before, after);
    modelOf(target, scopeOf(true, [], rules));
    addsAsync ||= countAsync(after) > countAsync(before);
  }
  if (!addsAsync) return;
  demand(allowAsync, 'It is async, and would make parse throw. The application must set allowAsync first.');
  // Whether an async rule has landed inside an AnyOf shows only when the class around it is built.
  for (const target of classes) planOf(target as Target, true, { rules });
}
