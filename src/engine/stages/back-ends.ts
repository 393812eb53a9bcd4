import type { ClassModel, Engine } from '../../model/model.js';
import type { Frame } from '../../model/runtime.js';
import { spotOf } from '../emit/object.js';
import { failed, type Unit } from '../emit/unit.js';
import { emitValue } from '../emit/value.js';
import { hasError, markUntyped, publish } from '../frame.js';
import { FAILED } from '../run.js';
import type { Phase, Staging } from '../schedule.js';
import { orderStages, type Stage } from './order.js';
import { partsOf } from './parts.js';

const quote = JSON.stringify;

/** Moves the messages from `added` on up to the earlier ones of their member, so that they come member by member. */
function moveUp({ messages, start, depth }: Frame, added: number, wireNames: readonly unknown[]): void {
  const own = wireNames.indexOf(messages[added]!.path[depth]);
  let at = start;
  while (at < added && wireNames.indexOf(messages[at]!.path[depth]) <= own) at++;
  for (const message of [...messages.splice(added), ...messages.splice(at)]) messages.push(message);
}

function emitStage(model: ClassModel, stage: Stage, unit: Unit, engine: Engine): string {
  const { index, when, changes } = stage;
  const { ref } = unit;
  const { key, wireName } = model.members[index]!;
  const spot = spotOf(model, index);
  const { value } = spot;
  const isThere = `${value}!==undefined&&!(${failed(value)})${stage.value.type.is(null) ? '' : `&&${value}!==null`}`;
  const runs = when === 'absent' ? `${value}===undefined` : `${when === 'default' ? '' : '!'}d${index}&&${isThere}`;
  const stop = `if(${ref(hasError)}(f,${quote(wireName)})){${changes ? 'x=F' : ''}}else`;
  const wireNames = model.members.map((member) => member.wireName);
  return (
    `if(${runs}){const n=r.messages.length;let x=${value};r.hasDefault=false;${engine.stopInMember ? stop : ''}` +
    emitValue(stage.value, { ...spot, value: 'x' }, unit, engine) +
    (stage.fills ? `d${index}=x!==undefined;` : '') +
    (changes
      ? `${ref(publish)}(f,${quote(key)},${value}=x);`
      : `if(${failed('x')})${ref(markUntyped)}(f,${quote(key)});`) +
    `if(r.messages.length>n)${ref(moveUp)}(f,n,${ref(wireNames)})}`
  );
}

function interpretStage({ members }: ClassModel, stage: Stage, engine: Engine): ReturnType<Phase['interpret']> {
  const { index, when, changes } = stage;
  const { key, wireName } = members[index]!;
  const runner = engine.value(stage.value);
  const takesNull = stage.value.type.is(null);
  const wireNames = members.map((member) => member.wireName);
  return (states, run, depth) => {
    const { value, isDefault } = states[index]!;
    const state = value === undefined ? 'absent' : isDefault ? 'default' : 'present';
    if (state !== when || value === FAILED || (value === null && !takesNull)) return;
    const frame = run.frame!;
    const added = run.messages.length;
    const isStopped = engine.stopInMember && hasError(frame, wireName);
    run.path[depth] = wireName;
    run.hasDefault = false;
    const result = isStopped ? (changes ? FAILED : value) : runner(value, run, depth + 1);
    if (stage.fills) states[index]!.isDefault = result !== undefined;
    if (changes) publish(frame, key, (states[index]!.value = result));
    else if (result === FAILED) markUntyped(frame, key);
    if (run.messages.length > added) moveUp(frame, added, wireNames);
  };
}

/** The scheduling of rules that wait for siblings, with its two back-end functions. */
export const staging: Staging = {
  startOf: (value, deferral) => partsOf(value, deferral).start,
  phasesOf(model, engine, deferral) {
    const { changes, checks, hidden } = orderStages(model, engine, deferral);
    const phaseOf = (stages: readonly Stage[]): Phase => ({
      length: stages.length,
      emit: (unit) => stages.map((stage) => emitStage(model, stage, unit, engine)).join(''),
      interpret() {
        const runners = stages.map((stage) => interpretStage(model, stage, engine));
        return (states, run, depth) => runners.forEach((runner) => runner(states, run, depth));
      },
    });
    return { changes: phaseOf(changes), checks: phaseOf(checks), hidden };
  },
};
