import type { ClassModel, Engine } from '../../model/model.js';
import type { Fields, Run, Runner } from '../../model/runtime.js';
import { enterFrame, publish } from '../frame.js';
import { defaultOf, layoutOf, memberOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED, isFailed } from '../run.js';
import { type MemberState, scheduleClass } from '../schedule.js';

/** Runs a class without generated code. */
export function interpretObject(model: ClassModel, engine: Engine): Runner {
  const { members } = model;
  const Instance = model.target as new () => Fields;
  const layout = engine.scope.mode === 'parse' ? layoutOf(model, engine) : undefined;
  const schedule = scheduleClass(model, engine);
  const [changes, checks] = [schedule.changes?.interpret(), schedule.checks?.interpret()];
  const whole = schedule.whole && engine.value(schedule.whole);
  const names = members.map(({ key, wireName }) => (layout ? wireName : key));

  const starts = schedule.starts.map(({ value: start, checkDefault, isHidden }, index) => {
    const { key, wireName } = members[index]!;
    const runner = engine.value(start);
    // Coercion may read a value that is there as absent, and so may a transform.
    const mayLack = engine.coerce || start.traits.coerce || start.type.is(undefined);
    /** Starts the member, and says whether it has its type. */
    return (value: unknown, output: Fields, states: MemberState[] | undefined, run: Run, depth: number) => {
      run.path[depth] = wireName;
      if (layout && (mayLack || value === undefined)) run.hasDefault = defaultOf(output, key) !== undefined;
      value = runner(value, run, depth + 1);
      const isDefault = value === undefined && !!layout && (value = defaultOf(output, key)) !== undefined;
      if (isDefault) value = checkDefault(value, run, depth + 1);
      if (states) {
        states.push({ value, isDefault });
        if (!isHidden || isDefault || value === FAILED || value === null) publish(run.frame!, key, value);
      } else if (isFailed(value)) return false;
      else if (layout && value !== undefined) output[key] = value;
      return true;
    };
  });

  return (object, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = object as Fields;
    const output = layout ? new Instance() : input;
    const outer = run.frame;
    const frame = schedule.needsFrame ? enterFrame(run, output, input, depth) : undefined;
    const states = frame && ([] as MemberState[]);
    let isTyped = true;
    let index = 0;
    // Keys mostly come in the order of the members, and within `for in` V8 reads them without a search.
    for (const key in input) {
      if (key !== names[index] || !Object.prototype.hasOwnProperty.call(input, key)) break;
      if (!starts[index++]!(input[key], output, states, run, depth)) isTyped = false;
    }
    for (; index < names.length; index++) {
      const given = !layout || Object.hasOwn(input, names[index]!) ? memberOf(input, names[index]!) : undefined;
      if (!starts[index]!(given, output, states, run, depth)) isTyped = false;
    }

    changes?.(states!, run, depth);
    if (layout) for (const key of layout.undefinedFields) if (output[key] === undefined) delete output[key];
    checks?.(states!, run, depth);
    layout?.unknownKeys?.(input, output, run, depth);
    whole?.(output, run, depth);
    run.frame = outer;
    return isTyped && !frame?.untyped ? output : FAILED;
  };
}
