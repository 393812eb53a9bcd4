import { arrayType } from '../../engine/types/containers.js';
import { anyType } from '../../model/infer-type.js';
import type { Keywords, SchemaWriter, Step, ValueModel } from '../../model/model.js';
import type { Site } from '../../model/spec.js';
import { converts, rewritesIn } from '../../schema/changes.js';
import type { Constraint } from './constraint.js';
import { certain, demandedType, keywordsOf } from './known.js';
import type { Outline } from './outline.js';

/** The JSON Schema of a member: what its constraints say, with what our own rules on it do. */
export function schemaOf(outline: Outline, inner: ValueModel | undefined, site: Site, writer: SchemaWriter): Keywords {
  // `ValidateIf` may let anything by, but a reader still wants to see what is meant.
  if (outline.conditions.length) return { anyOf: [schemaOf({ ...outline, conditions: [] }, inner, site, writer), {}] };
  // Constraints see the value after our rules have cleaned or converted it.
  if (inner && (rewritesIn(inner).length || converts(inner))) return writer.value(inner);

  const { constraints, read, isShapeOnly } = outline;
  const [ofValue, ofItems] = [certain(constraints, false), certain(constraints, true)];
  // Where the constraints name the type of `@Type` too, saying it once is enough.
  const isSaid = isShapeOnly && read.isTyped && demandedType(read.isList ? ofItems : ofValue) === read.type;
  const describe = (own: readonly Constraint[], more: readonly Step[], coerce: boolean): ValueModel => {
    const type = demandedType(own);
    const steps = [...own.map((constraint) => ({ schema: keywordsOf(constraint) })), ...more];
    return {
      label: site.label,
      type: type ?? anyType,
      traits: { nullable: !type, coerce: coerce && own.length > 0 },
      steps,
    };
  };
  const shape = isSaid ? (read.isList ? arrayType.schema : undefined) : inner && (() => writer.value(inner));
  const more: Step[] = [
    ...(shape ? [{ schema: shape }] : []),
    ...(ofItems.length ? [{ items: describe(ofItems, [], read.isTyped) }] : []),
  ];
  const model = describe(ofValue, more, read.isTyped && !read.isList);
  return writer.value({ ...model, traits: { ...model.traits, nullable: false } });
}
