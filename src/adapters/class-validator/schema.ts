import { anyType } from '../../model/infer-type.js';
import type { Keywords, SchemaWriter, Step, ValueModel } from '../../model/model.js';
import type { Site } from '../../model/spec.js';
import { converts, rewritesIn } from '../../schema/changes.js';
import type { Constraint } from './constraint.js';
import { certain, demandedType, keywordsOf } from './known.js';
import type { Outline } from './outline.js';

/** The JSON Schema of a member: what its constraints say, with what our own rules on it do. */
export function schemaOf(
  outline: Outline,
  inner: ValueModel | undefined,
  { label }: Site,
  writer: SchemaWriter,
): Keywords {
  if (outline.conditions.length) return {};
  // Constraints see the value after our rules have cleaned or converted it.
  if (inner && (rewritesIn(inner).length || converts(inner))) return writer.value(inner);

  const describe = (constraints: readonly Constraint[], more: readonly Step[], isScalar: boolean): ValueModel => {
    const type = demandedType(constraints);
    const steps = [...constraints.map((constraint) => ({ schema: keywordsOf(constraint) })), ...more];
    return {
      label,
      type: type ?? anyType,
      traits: { nullable: !type, coerce: isScalar && outline.read.isTyped },
      steps,
    };
  };
  const ofItems = certain(outline.constraints, true);
  const more: Step[] = [
    ...(inner ? [{ schema: () => writer.value(inner) }] : []),
    ...(ofItems.length ? [{ items: describe(ofItems, [], true) }] : []),
  ];
  const model = describe(certain(outline.constraints, false), more, !outline.read.isList);
  return writer.value({ ...model, traits: { ...model.traits, nullable: false } });
}
