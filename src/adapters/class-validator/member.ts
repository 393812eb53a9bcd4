import { stagedObject } from '../../engine/staged-object.js';
import { anyType } from '../../model/infer-type.js';
import type { Step, Traits, ValueModel } from '../../model/model.js';
import { resolveValue } from '../../model/resolve-value.js';
import type { NamedSpec, Site } from '../../model/spec.js';
import type { Draft } from '../../model/store.js';
import { stepsWithin } from '../../model/walk.js';
import type { Judged } from '../../reflection/transformer/source.js';
import { UNSEEN } from './constraint.js';
import { certain } from './known.js';
import { hasDefault, memberRunner } from './member-runner.js';
import { readsObject } from './metadata.js';
import { judgedType } from './nested.js';
import { type Outline, placedOutline } from './outline.js';
import { copyData, readerOf } from './read.js';
import { schemaOf } from './schema.js';

/** Whether a member can be judged only when its siblings are there. */
const needsSiblings = ({ conditions, constraints }: Outline): boolean =>
  conditions.length > 0 || constraints.some((constraint) => readsObject(constraint.metadata));

/** What schemas and forms are told. The steps do not go by it: they get every value. */
function traitsOf({ traits, skips, conditions, constraints, needsValue }: Outline): Traits {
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

function readStep(outline: Outline, site: Site): Step {
  return {
    changes: true,
    // It holds free-form data to the limits itself, and the rest is for the inner rules to walk.
    contents: true,
    bind(engine) {
      const read = readerOf(outline.read, outline.skips.absent || hasDefault(site), engine);
      if (!outline.isFreeForm || engine.scope.checking) return read ?? ((value) => value);
      return read ? (value, run, depth) => copyData(read(value), run, depth) : copyData;
    },
  };
}

/** The steps that judge a member: one for any value, and one for absence where the first must wait for the siblings. */
function judgingSteps(outline: Outline, isStaged: boolean, site: Site): [Step, Step | undefined] {
  const inner: ValueModel | undefined =
    outline.inner && resolveValue(outline.inner.specs, { ...site, hint: outline.inner.hint });
  // An async check counts too: beside an async conversion the engine puts it off, and absence would go unjudged.
  const waits =
    needsSiblings(outline) ||
    !!inner?.steps.flatMap(stepsWithin).some((step) => step.stager && step.async !== 'convert');
  const bind: Step['bind'] = (engine) => memberRunner(outline, inner, isStaged || waits, site, engine);
  const isAsync = outline.constraints.some((constraint) => constraint.isAsync);
  // A step that is async is taken not to wait for siblings, so a child of its own says that this one is both.
  const asyncMark: ValueModel[] = isAsync
    ? [{ traits: {}, label: site.label, type: anyType, steps: [{ async: 'check' }] }]
    : [];
  const judge: Step = {
    bind,
    changes: true,
    stager: waits ? stagedObject : undefined,
    children: [...(inner ? [inner] : []), ...asyncMark],
    schema: (writer) => schemaOf(outline, inner, site, writer),
  };
  const whenAbsent: Step = { whenAbsent: true, stager: stagedObject, bind: waits ? bind : () => () => undefined };
  return [judge, isStaged || waits ? whenAbsent : undefined];
}

/** The rules of a member that has class-validator's decorators. With `isStaged`, some member of its class reads the object. */
export function draftOf(outline: Outline, own: Draft, isStaged: boolean): Judged {
  const { type, inner, conditions } = outline;
  // A container's type would make its readers take the inner rules for those of its items.
  const isNamed = !conditions.length && !(inner && /^(array|record)$/.test(type?.name ?? ''));
  let steps: ReturnType<typeof judgingSteps>;
  const spec = (step: NamedSpec['step']): NamedSpec => ({ name: 'class-validator', step });
  return {
    takesInstances: outline.takesInstances,
    specs: [
      {
        ...spec((site) => readStep(placedOutline(outline, site), site)),
        type: judgedType(isNamed ? type : undefined),
        traits: traitsOf(outline),
      },
      spec((site) => (steps = judgingSteps(placedOutline(outline, site), isStaged, site))[0]),
      spec(() => steps[1]),
      ...own.specs.filter((rule) => rule.name === 'RequiredWhen' && rule.step),
    ],
  };
}
