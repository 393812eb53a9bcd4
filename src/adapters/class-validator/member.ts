import { markUntyped } from '../../engine/frame.js';
import { isBlank } from '../../engine/gate.js';
import { FAILED } from '../../engine/run.js';
import { isAllBlank } from '../../engine/types/parts.js';
import type { Operation, Traits, Value } from '../../model/model.js';
import { resolveValue } from '../../model/resolve-value.js';
import type { Draft, NamedSpec, Site } from '../../model/spec.js';
import { memberOf } from '../../rules/arguments.js';
import { siblingsFor } from '../../rules/custom/callback.js';
import { quickTestOf, UNSEEN } from './constraint.js';
import { isLacking, judgementOf } from './judgement.js';
import { certain } from './known.js';
import { type MemberPlan, placedPlan } from './member-plan.js';
import { readsObject } from './metadata.js';
import { judgedType } from './nested.js';
import { converterOf, copyData } from './read.js';
import { describedValue } from './schema.js';

/** What schemas and forms are told. The operations do not go by it: they get every value. */
function traitsOf({ traits, skips, conditions, constraints, needsValue }: MemberPlan): Traits {
  const builtIn = [...certain(constraints, false), ...certain(constraints, true)];
  const mayPass = (value: unknown) =>
    conditions.length > 0 || (!needsValue && builtIn.every((constraint) => constraint.holds(value, UNSEEN)));
  return {
    ...traits,
    coerce: false,
    optional: skips.absent || mayPass(undefined),
    nullable: skips.null || mayPass(null),
  };
}

const reading = ({ read, skips, isFreeForm, inner }: MemberPlan, site: Site): Operation => ({
  kind: 'read',
  bind(engine) {
    const shape =
      engine.coerce === 'form' ? inner && resolveValue(inner.specs, { ...site, hint: inner.hint }) : undefined;
    const convert = converterOf(read, skips.absent, engine, shape);
    if (!isFreeForm || engine.scope.mode === 'validate') return convert ?? ((value) => value);
    return convert ? (value, run, depth) => copyData(convert(value, run, depth), run, depth) : copyData;
  },
});

/** Most members have only class-validator's own constraints, and most values pass them. */
function shortcutOf({ conditions, constraints, inner, read }: MemberPlan): ((value: unknown) => boolean) | undefined {
  const passesAll = !conditions.length && !inner && quickTestOf(constraints);
  if (!passesAll) return undefined;
  return (value) => !isLacking(value) && (!read.isDeclared || read.type!.is(value)) && passesAll(value);
}

function judging(plan: MemberPlan, isWatched: boolean, site: Site): Operation {
  const { conditions, constraints } = plan;
  const inner = plan.inner && resolveValue(plan.inner.specs, { ...site, hint: plan.inner.hint });
  const member: Value = { traits: {}, label: site.label, type: site.type, admitted: true, operations: [] };
  const judgement = { ...member, operations: judgementOf(plan, inner, member, site) };
  const looks = conditions.length > 0 || constraints.some(({ metadata }) => readsObject(metadata));
  return {
    kind: 'foreign',
    skipsAbsent: plan.skips.absent,
    inner,
    waitsFor: looks ? siblingsFor(site, []) : undefined,
    async: constraints.some(({ isAsync }) => isAsync) ? memberOf(site) : undefined,
    describe: () => describedValue(plan, inner, site),
    passes: shortcutOf(plan),
    bind(engine) {
      const runner = engine.value(judgement);
      if (!isWatched) return runner;
      // class-validator shows constraints their siblings as they came, so a value without its type stays in view.
      return (value, run, depth) => {
        const output = runner(value, run, depth);
        return output === FAILED ? (markUntyped(run.frame!, site.key!), value) : output;
      };
    },
  };
}

const isBlankInAll = (input: unknown) => isBlank(input) || isAllBlank(input);

/** The rules of a member that has class-validator's decorators. With `isWatched`, one in its class reads the object. */
export function draftOf(plan: MemberPlan, own: Draft, isWatched: boolean): Draft & { takesInstances: boolean } {
  const { type, inner, conditions } = plan;
  // A container's type would make its readers take the inner rules for those of its items.
  const isNamed = !conditions.length && !(inner && /^(array|record)$/.test(type?.name ?? ''));
  const hasParts = plan.read.holdsObjects || plan.read.isList;
  const spec = (operation: NamedSpec['operation']): NamedSpec => ({ name: 'class-validator', operation });
  return {
    takesInstances: plan.takesInstances,
    specs: [
      {
        ...spec((site) => reading(placedPlan(plan, site), site)),
        type: { ...judgedType(isNamed ? type : undefined), isBlank: hasParts ? isBlankInAll : undefined },
        traits: traitsOf(plan),
      },
      spec((site) => judging(placedPlan(plan, site), isWatched, site)),
      ...own.specs.filter((rule) => rule.requires),
    ],
  };
}
