import { listOf } from '../../engine/kinds/list.js';
import { arrayType } from '../../engine/types/containers.js';
import { anyType } from '../../model/infer-type.js';
import type { Keywords, Operation, Value } from '../../model/model.js';
import type { Site } from '../../model/spec.js';
import { converts, rewritesIn } from '../../schema/changes.js';
import { type Constraint, quickTestOf } from './constraint.js';
import { certain, demandedType, keywordsOf } from './known.js';
import type { MemberPlan } from './member-plan.js';

/** The operations here are read, and never run. */
const bind = () => (value: unknown) => value;

const saying = (schema: Keywords | undefined, passes?: (value: unknown) => boolean): Operation => ({
  kind: 'report',
  schema,
  bind,
  passes,
});

/** A member as a value of our own rules, for its JSON Schema: what its constraints say, with what `inner` does. */
export function describedValue(plan: MemberPlan, inner: Value | undefined, site: Site): Value {
  const { label } = site;
  if (plan.conditions.length) {
    // `ValidateIf` may let anything by, but a reader still wants to see what is meant.
    const anything: Value = { label, type: anyType, traits: {}, admitted: true, operations: [] };
    const options = [describedValue({ ...plan, conditions: [] }, inner, site), anything];
    return { ...anything, operations: [{ kind: 'anyOf', options, bind }] };
  }
  // Constraints see the value after our rules have cleaned or converted it.
  if (inner && (rewritesIn(inner).length || converts(inner))) return inner;

  const { constraints, read, isShapeOnly } = plan;
  const [ofValue, ofItems] = [certain(constraints, false), certain(constraints, true)];
  const describe = (own: readonly Constraint[], more: readonly Operation[], coerce: boolean): Value => {
    const type = demandedType(own);
    const operations = [...own.map((constraint) => saying(keywordsOf(constraint), quickTestOf([constraint]))), ...more];
    return { label, type: type ?? anyType, traits: { nullable: !type, coerce: coerce && own.length > 0 }, operations };
  };
  const more: Operation[] = [];
  // Where the constraints name the type of `@Type` too, saying it once is enough.
  const isSaid = isShapeOnly && read.isTyped && demandedType(read.isList ? ofItems : ofValue) === read.type;
  if (isSaid && read.isList) more.push(saying(arrayType.schema));
  if (!isSaid && inner) more.push({ kind: 'all', inner, bind });
  if (ofItems.length) more.push(listOf(describe(ofItems, [], read.isTyped)));
  const value = describe(ofValue, more, read.isTyped && !read.isList);
  return { ...value, traits: { ...value.traits, nullable: false } };
}
