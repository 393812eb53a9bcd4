import type { ClassModel, Engine } from '../../model/model.js';
import type { Fields, Runner } from '../../model/runtime.js';
import { enterFrame, publish } from '../frame.js';
import { defaultOf, layoutOf, memberOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED } from '../run.js';
import { scheduleClass } from '../schedule.js';

/** Runs a class without generated code. */
export function interpretObject(model: ClassModel, engine: Engine): Runner {
  const { members } = model;
  const Instance = model.target as new () => Fields;
  const layout = engine.scope.mode === 'parse' ? layoutOf(model, engine) : undefined;
  const schedule = scheduleClass(model, engine);
  const starts = schedule.starts.map((start, index) => {
    const { key, wireName } = members[index]!;
    const read = key in Object.prototype ? memberOf : (holder: Fields) => holder[key];
    return { ...start, key, wireName, read, runner: engine.value(start.value) };
  });
  const [changes, checks] = [schedule.changes?.interpret(), schedule.checks?.interpret()];
  const whole = schedule.whole && engine.value(schedule.whole);

  return (object, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = object as Fields;
    const output = layout ? new Instance() : input;
    const outer = run.frame;
    const frame = enterFrame(run, output, input, depth);
    const values: unknown[] = [];
    const defaulted: boolean[] = [];

    for (const [index, { key, wireName, read, runner, checkDefault, isHidden }] of starts.entries()) {
      const initial = layout && output[key] !== undefined ? defaultOf(output, key) : undefined;
      let value = layout ? (Object.hasOwn(input, wireName) ? input[wireName] : undefined) : read(input, key);
      run.path[depth] = wireName;
      run.hasDefault = initial !== undefined;
      value = runner(value, run, depth + 1);
      if (value === undefined && initial !== undefined) {
        value = checkDefault(initial, run, depth + 1);
        defaulted[index] = true;
      }
      if (!isHidden || defaulted[index] || value === FAILED || value === null) publish(frame, key, value);
      values.push(value);
    }

    changes?.(values, defaulted, run, depth);
    for (const key of layout?.undefinedFields ?? []) if (output[key] === undefined) delete output[key];
    checks?.(values, defaulted, run, depth);
    layout?.unknownKeys?.(input, output, run, depth);
    whole?.(output, run, depth);
    run.frame = outer;
    return frame.untyped ? FAILED : output;
  };
}
