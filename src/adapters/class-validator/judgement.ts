// A member with class-validator's decorators, as operations. They get every value, also an absent or a mistyped one.
import { isData } from '../../engine/limits.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { trial } from '../../engine/trial.js';
import { convert, notNull, required } from '../../locales/english.js';
import type { Engine, Operation, Value } from '../../model/model.js';
import type { Runner } from '../../model/runtime.js';
import type { Site } from '../../model/spec.js';
import { sync } from '../../result/errors.js';
import { choose } from '../../rules/combining/choose.js';
import { errorHandler } from '../../rules/custom/callback.js';
import { whitelister } from './instances.js';
import type { MemberPlan } from './member-plan.js';
import { isPrimitive, nestedReporter } from './nested.js';
import { copyData } from './read.js';
import { verdictOf } from './verdict.js';

export const isLacking = (value: unknown): boolean => value === undefined || value === null;

const asItIs: Runner = (value) => value;

/** Whether every `ValidateIf` holds; FAILED when one threw, and that was reported. */
function conditionOf({ conditions }: MemberPlan, site: Site): Runner {
  const handle = errorHandler(site);
  return (value, run, depth) => {
    try {
      return conditions.every((holds) => sync(holds(run.frame!.parent, value), 'CheckAsync in place of ValidateIf'));
    } catch (error) {
      return handle(error, run, depth);
    }
  };
}

/** Refuses what a conversion left without its type, where no constraint does. */
function confirmerOf({ read, isShapeOnly }: MemberPlan, inner: Value | undefined, { label }: Site, engine: Engine) {
  if (inner) return read.isTyped && isShapeOnly ? engine.value(inner) : undefined;
  const isConverted = read.isDeclared && engine.coerce && engine.scope.mode === 'parse';
  return isConverted ? engine.value({ label, type: read.type!, traits: {}, operations: [] }) : undefined;
}

/** Takes a value that `ValidateIf` lets off. Nothing is asked of it, but a program still expects instances. */
function unjudged(plan: MemberPlan, inner: Value | undefined, site: Site, engine: Engine): Runner {
  if (engine.scope.mode === 'validate') return asItIs;
  const confirm = confirmerOf(plan, inner, site, engine);
  if (confirm || !inner)
    return (value, run, depth) => (confirm && !isLacking(value) ? confirm(value, run, depth) : value);
  const runInner = engine.value(inner);
  const whitelist = whitelister(engine, engine.unknownKeys === 'keep' ? 'keep' : 'strip');
  const failed = reporter({ code: 'convert', text: { convert }, label: site.label });
  return (value, run, depth) => {
    const output = inner.type.is(value) ? trial(runInner, value, run, depth).output : FAILED;
    if (output !== FAILED) return output;
    // Data that is not whole goes to class-transformer, so that it cannot fill what is excluded.
    let built = copyData(value, run, depth);
    if (built === FAILED) return FAILED;
    try {
      if (plan.instantiate && isData(built)) built = plan.instantiate(built);
    } catch {
      return failed(run, depth);
    }
    whitelist(built, run, depth);
    return built;
  };
}

/** The constraints. A value that fails them has lost its type, unless `keepsType` says otherwise. */
const constraintsOn = (plan: MemberPlan, site: Site, keepsType: (value: unknown) => unknown): Operation => ({
  kind: 'report',
  // They judge a value also when our own rules found it without its type.
  shallow: true,
  bind({ stopInMember }) {
    const holds = verdictOf(plan.constraints, site, stopInMember);
    return (value, run, depth) => (holds(value, run.frame!.parent, run, depth) || keepsType(value) ? value : FAILED);
  },
});

/** Reports what is wrong with a value that no constraint minds, but that is not there. */
function presenceOf({ traits }: MemberPlan, { label }: Site): Operation {
  const missing = reporter({ code: 'required', text: { required }, label, options: traits.required });
  const isNull = reporter({ code: 'notNull', text: { notNull }, label });
  return { kind: 'report', bind: () => (value, run, depth) => (value === null ? isNull : missing)(run, depth) };
}

/** The operations that judge any value of a member. `inner` holds our own rules, and those that give it its structure. */
export function judgementOf(plan: MemberPlan, inner: Value | undefined, member: Value, site: Site): Operation[] {
  const { skips, needsValue, nested, isShapeOnly, type } = plan;
  const own: Operation = inner
    ? { kind: 'output', value: inner }
    : { kind: 'read', bind: (engine) => confirmerOf(plan, inner, site, engine) ?? asItIs };
  const constraints = constraintsOn(plan, site, (value) => !inner && type?.is(value));
  let judged = [constraints, choose(member, isLacking, needsValue ? [presenceOf(plan, site)] : [], [own])];
  if (nested) {
    const refuse = nestedReporter(nested, site);
    judged = [choose(member, isPrimitive, [constraints, { kind: 'read', shallow: true, bind: () => refuse }], judged)];
  }
  if (inner && !isShapeOnly) {
    const ownFirst = [own, constraintsOn(plan, site, (value) => type?.is(value) !== false)];
    judged = [choose(member, (value) => inner.type.is(value), ownFirst, judged)];
  }
  if (plan.conditions.length) {
    const letOff: Operation = { kind: 'read', bind: (engine) => unjudged(plan, inner, site, engine) };
    judged = [choose(member, conditionOf(plan, site), judged, [letOff])];
  }
  const isSkipped: Runner = (value, run) =>
    value === undefined
      ? skips.absent || (site.scope.mode === 'parse' && run.hasDefault)
      : value === null && skips.null;
  return [choose(member, isSkipped, [], judged)];
}
