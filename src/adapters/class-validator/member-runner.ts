import { convert, notNull, required } from '../../locales/english.js';
import { defaultOf, sampleOf } from '../../engine/layout.js';
import { isData } from '../../engine/limits.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { trial } from '../../engine/trial.js';
import type { ValueModel } from '../../model/model.js';
import type { Engine, Run, Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { sync } from '../../result/errors.js';
import { errorHandler } from '../../rules/custom/callback.js';
import { quickTestOf, UNSEEN } from './constraint.js';
import { whitelister } from './instances.js';
import { isPrimitive, nestedReporter } from './nested.js';
import type { Outline } from './outline.js';
import { copyData } from './read.js';
import { verdictOf } from './verdict.js';

/** Whether an absent member gets its field's initial value, which is judged in its place. */
export const hasDefault = ({ owner, key, scope }: Site): boolean =>
  !scope.checking && defaultOf(sampleOf(owner!.target), key!) !== undefined;

const isLacking = (value: unknown) => value === undefined || value === null;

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

/** Refuses what a conversion left without its type, where no constraint does. */
function confirmerOf({ read, isShapeOnly }: Outline, model: ValueModel | undefined, { label }: Site, engine: Engine) {
  if (model) return read.isTyped && isShapeOnly ? engine.value(model) : undefined;
  const isConverted = read.isDeclared && engine.coerce && !engine.scope.checking;
  return isConverted ? engine.value({ label, type: read.type!, traits: {}, steps: [] }) : undefined;
}

/** Takes a value that `ValidateIf` lets off. Nothing is asked of it, but a program still expects instances. */
function unjudgedRunner(outline: Outline, model: ValueModel | undefined, site: Site, engine: Engine): Runner {
  if (engine.scope.checking) return (value) => value;
  const confirm = confirmerOf(outline, model, site, engine);
  if (confirm || !model)
    return (value, run, depth) => (confirm && !isLacking(value) ? confirm(value, run, depth) : value);
  const inner = engine.value(model);
  const whitelist = whitelister(engine, engine.unknownKeys === 'keep' ? 'keep' : 'strip');
  const failed = reporter({ code: 'convert', text: { convert }, label: site.label });
  return (value, run, depth) => {
    const output = model.type.is(value) ? trial(inner, value, run, depth).output : FAILED;
    if (output !== FAILED) return output;
    // Data that is not whole goes to class-transformer, so that it cannot fill what is excluded.
    let built = copyData(value, run, depth);
    if (built === FAILED) return FAILED;
    try {
      if (outline.instantiate && isData(built)) built = outline.instantiate(built);
    } catch {
      return failed(run, depth);
    }
    whitelist(built, run, depth);
    return built;
  };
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
  const afterVerdict = inner ?? confirmerOf(outline, model, site, engine);
  const unjudged = condition && unjudgedRunner(outline, model, site, engine);
  const refuseNested = nested && nestedReporter(nested, site);
  const refuseAbsence = presenceOf(outline, site);

  /** class-validator shows constraints their siblings as they came, so a value without its type stays in view. */
  function untyped(value: unknown, run: Run): unknown {
    if (!isStaged) return FAILED;
    run.frame!.untyped.add(site.key!);
    return value;
  }

  const judge: Runner = (value, run, depth) => {
    if (value === undefined ? skipsAbsent : value === null && skips.null) return value;
    const applies = !condition || condition(value, run, depth);
    if (applies !== true) {
      const output = applies === FAILED ? FAILED : unjudged!(value, run, depth);
      return output === FAILED ? untyped(value, run) : output;
    }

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
    const last = isLacking(value) ? needsValue && refuseAbsence : afterVerdict;
    const output = last ? last(value, run, depth) : value;
    return output === FAILED ? untyped(value, run) : output;
  };

  // Most members have only class-validator's own constraints, and most values pass them.
  const passesAll = !condition && !inner && quickTestOf(outline.constraints);
  if (!passesAll) return judge;
  const isDone = afterVerdict ? (value: unknown) => outline.read.type!.is(value) && passesAll(value) : passesAll;
  return (value, run, depth) => (!isLacking(value) && isDone(value) ? value : judge(value, run, depth));
}
