import type { ClassModel, Step, ValueModel } from '../model/model.js';
import type { Engine, Frame, Run, Runner } from '../model/runtime.js';
import { reachableSteps, stepsWithin, valuesOf } from '../model/walk.js';
import { afterConversions } from './async/defer.js';
import { dropBlanks, type Fields, layoutOf, prepared, readSlot, type Slot } from './layout.js';
import { tooDeep } from './limits.js';
import { FAILED } from './run.js';

/** A member's steps, cut where they start to need its siblings. */
interface Stages {
  /** Presence, type and the steps that read no sibling. */
  readonly alone: Runner;
  /** From the first step that reads a sibling to the last that changes the value. */
  readonly changing?: Runner;
  /** Whether the value has its type only after `changing`, and so must stay hidden from siblings until then. */
  readonly raw: boolean;
  /** The steps that only look. */
  readonly reading?: Runner;
  readonly absent?: Runner;
}

/** A member during one run. */
interface Progress {
  readonly slot: Slot;
  readonly stages: Stages;
  value: unknown;
  /** Where its next message belongs. */
  end: number;
  hasError: boolean;
}

function stagesOf(model: ValueModel, engine: Engine, postpones: boolean): Stages {
  const part = (steps: readonly Step[]) =>
    steps.length
      ? engine.value({ ...model, admitted: true, steps: steps.map((step) => ({ ...step, whenAbsent: false })) })
      : undefined;
  const steps = model.steps.filter((step) => !step.whenAbsent);
  // An async check needs no stage of its own: by the time it starts, the object is done but for its async conversions.
  const isLate = ({ stager, async }: Step) => stager && (!async || (postpones && async === 'check'));
  const hasLate = steps.flatMap(stepsWithin).some(isLate);
  // It also waits for those of its member's sync rules that are put off.
  const waits = (step: Step) => isLate(step) || (postpones && hasLate && step.async === 'check');
  const late = steps.findIndex((step) => stepsWithin(step).some(waits));
  const start = late < 0 ? steps.length : late;
  const end = Math.max(steps.findLastIndex((step) => step.changes) + 1, start);
  return {
    alone: engine.value({ ...model, steps: steps.slice(0, start) }),
    changing: part(steps.slice(start, end)),
    raw: steps.slice(start, end).some((step) => step.contents),
    reading: part(steps.slice(end)),
    absent: part(model.steps.filter((step) => step.whenAbsent)),
  };
}

/** Whether the later steps of a member get its value. */
const isPresent = ({ value, slot }: Progress) =>
  value === null ? slot.value.type.is(null) : value !== undefined && value !== FAILED;

/**
 * Runs a class whose rules read other members. All members first go as far as they can alone; the rules that read
 * siblings follow, and then those on the class. Messages still come out member by member.
 */
export function stagedObject(model: ClassModel, engine: Engine): Runner {
  const { slots, sample, blanks, unknownKeys } = layoutOf(model, engine);
  const Instance = model.target as new () => Fields;
  const postpones = reachableSteps(valuesOf(model), engine.scope).some((step) => step.defer);
  const stages = slots.map((slot) => stagesOf(slot.value, engine, postpones));
  const starts = slots.map((slot, index) => prepared(stages[index]!.alone, slot, model, engine));
  const fallbacks = slots.map(
    (slot) => slot.fallback && stagesOf(slot.fallback, engine.with({ checking: true }), postpones),
  );
  const whole = model.whole.steps.length ? engine.value(model.whole) : undefined;

  function publish({ slot, value }: Progress, { parent, untyped, pending }: Frame): void {
    if (value === FAILED) untyped.add(slot.key);
    if (sample && value !== undefined)
      parent[slot.key] = value === FAILED || pending?.has(slot.key) ? undefined : value;
  }

  /** Runs a later stage of a member, and moves its messages up to the member's earlier ones. */
  function resume(members: Progress[], index: number, stage: Runner, run: Run, depth: number): void {
    const member = members[index]!;
    const { messages, errors, frame } = run;
    const start = messages.length;
    run.path[depth] = member.slot.wireName;
    member.value = stage(member.value, run, depth + 1);
    member.hasError ||= run.errors > errors;
    run.frame = frame;
    if (messages.length === start) return;
    const added = messages.splice(start);
    for (const message of [...added, ...messages.splice(member.end)]) messages.push(message);
    for (const later of members.slice(index)) later.end += added.length;
  }

  /** A stage that reads the object must not see a member whose async conversion is still to come. */
  const inTime = (stage: Runner, objectDepth: number) => (postpones ? afterConversions(stage, objectDepth) : stage);

  return (value, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = value as Fields;
    const output = sample ? new Instance() : input;
    const outer = run.frame;
    const frame = { parent: output, untyped: new Set<string>() };
    run.frame = frame;

    const members = slots.map((slot, index) => {
      const { errors } = run;
      let own = stages[index]!;
      run.path[depth] = slot.wireName;
      let result = starts[index]!(readSlot(input, slot), run, depth + 1, input);
      if (result === undefined && slot.fallback)
        result = (own = fallbacks[index]!).alone(output[slot.key], run, depth + 1);
      const member = { slot, stages: own, value: result, end: run.messages.length, hasError: run.errors > errors };
      if (!own.raw || !isPresent(member)) publish(member, frame);
      return member;
    });

    members.forEach((member, index) => {
      if (!member.stages.changing || !isPresent(member)) return;
      if (engine.stopInMember && member.hasError) member.value = FAILED;
      else resume(members, index, member.stages.changing, run, depth);
      publish(member, frame);
    });
    if (sample) dropBlanks(output, [...blanks, ...frame.untyped]);

    members.forEach((member, index) => {
      const { reading, absent } = member.stages;
      const stage = member.value === undefined ? absent : isPresent(member) && reading;
      if (!stage || (engine.stopInMember && member.hasError)) return;
      resume(members, index, inTime(stage, depth), run, depth);
      if (member.value === FAILED) frame.untyped.add(member.slot.key);
    });

    unknownKeys?.(input, output, run, depth);
    if (whole) inTime(whole, depth)(output, run, depth);
    run.frame = outer;
    return frame.untyped.size ? FAILED : output;
  };
}
