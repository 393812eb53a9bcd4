import { notNull, required } from '../../locales/english.js';
import { defaultOf, sampleOf } from '../../engine/layout.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { trial } from '../../engine/trial.js';
import type { ValueModel } from '../../model/model.js';
import type { Engine, Run, Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { sync } from '../../result/errors.js';
import { errorHandler } from '../../rules/custom/callback.js';
import { UNSEEN } from './constraint.js';
import { isPrimitive, nestedReporter } from './nested.js';
import type { Outline } from './outline.js';
import { verdictOf } from './verdict.js';

/** Whether an absent member gets its field's initial value, which is judged in its place. */
export const hasDefault = ({ owner, key, scope }: Site): boolean =>
  !scope.checking && defaultOf(sampleOf(owner!.target), key!) !== undefined;

/** Whether every `ValidateIf` holds; FAILED when one threw, and that was reported. */
function conditionOf({ conditions }: Outline, site: Site): Runner {
  const handle = errorHandler(site);
  return (value, run, depth) => {
    try {
      return conditions.every((holds) => sync(holds(run.frame!.parent, value), 'CheckAsync in place of ValidateIf'));
    } catch (error) {
      return handle(error, run, depth);
    }
  };
}

/** Reports what is wrong with a value that no constraint minds, but that is not there. */
function presenceOf({ traits }: Outline, { label }: Site): Runner {
  const missing = reporter({ code: 'required', text: { required }, label, options: traits.required });
  const isNull = reporter({ code: 'notNull', text: { notNull }, label });
  return (value, run, depth) => (value === null ? isNull : missing)(run, depth);
}

/** Judges any value of a member, absence included. With `isStaged`, its class is run with the object in view. */
export function memberRunner(
  outline: Outline,
  model: ValueModel | undefined,
  isStaged: boolean,
  site: Site,
  engine: Engine,
): Runner {
  const { skips, needsValue, nested, isShapeOnly, type } = outline;
  const skipsAbsent = skips.absent || hasDefault(site);
  const condition = outline.conditions.length ? conditionOf(outline, site) : undefined;
  const verdict = verdictOf(outline.constraints, site, engine.stopInMember);
  const inner = model && engine.value(model);
  const refuseNested = nested && nestedReporter(nested, site);
  const refuseAbsence = presenceOf(outline, site);

  /** class-validator shows constraints their siblings as they came, so a value without its type stays in view. */
  function untyped(value: unknown, run: Run): unknown {
    if (!isStaged) return FAILED;
    run.frame!.untyped.add(site.key!);
    return value;
  }

  /** Nothing is asked of the value, but a program still expects instances. */
  function unjudged(value: unknown, run: Run, depth: number): unknown {
    const output =
      inner && !engine.scope.checking && model.type.is(value) ? trial(inner, value, run, depth).output : FAILED;
    return output === FAILED ? value : output;
  }

  return (value, run, depth) => {
    if (value === undefined ? skipsAbsent : value === null && skips.null) return value;
    const applies = !condition || condition(value, run, depth);
    if (applies !== true) return applies === FAILED ? untyped(value, run) : unjudged(value, run, depth);

    const object = isStaged ? run.frame!.parent : UNSEEN;
    if (inner && !isShapeOnly && model.type.is(value)) {
      const { errors } = run;
      const output = inner(value, run, depth);
      const judged = output === FAILED ? value : output;
      const passes = (engine.stopInMember && run.errors > errors) || verdict(judged, object, run, depth);
      return output === FAILED || (!passes && type?.is(output) === false) ? untyped(value, run) : output;
    }

    const passes = verdict(value, object, run, depth);
    if (refuseNested && isPrimitive(value)) {
      if (passes || !engine.stopInMember) refuseNested(value, run, depth);
      return untyped(value, run);
    }
    if (!passes) return type?.is(value) && !inner ? value : untyped(value, run);
    const isLacking = value === undefined || value === null;
    const last = isLacking ? needsValue && refuseAbsence : inner;
    const output = last ? last(value, run, depth) : value;
    return output === FAILED ? untyped(value, run) : output;
  };
}
