import type { ClassModel, Engine } from '../../model/model.js';
import type { Fields, Runner } from '../../model/runtime.js';
import { enterFrame, hasError, markUntyped, moveUp, publish } from '../frame.js';
import { defaultOf, layoutOf, memberOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED } from '../run.js';
import { scheduleClass, type Stage } from '../schedule.js';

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
  const withRunner = (stage: Stage) => ({ ...stage, runner: engine.value(stage.value) });
  const [changing, checks] = [schedule.changes.map(withRunner), schedule.checks.map(withRunner)];
  const whole = schedule.whole && engine.value(schedule.whole);
  const wireNames = members.map(({ wireName }) => wireName);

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

    const runStages = (stages: typeof checks) => {
      for (const { index, when, value: part, changes, runner } of stages) {
        const { key, wireName } = members[index]!;
        const value = values[index];
        const state = value === undefined ? 'absent' : defaulted[index] ? 'default' : 'present';
        if (state !== when || value === FAILED || (value === null && !part.type.is(null))) continue;
        const added = run.messages.length;
        const isStopped = engine.stopInMember && hasError(frame, wireName);
        run.path[depth] = wireName;
        run.hasDefault = false;
        const result = isStopped ? (changes ? FAILED : value) : runner(value, run, depth + 1);
        if (changes) publish(frame, key, (values[index] = result));
        else if (result === FAILED) markUntyped(frame, key);
        if (run.messages.length > added) moveUp(frame, added, wireNames);
      }
    };
    runStages(changing);
    for (const key of layout?.undefinedFields ?? []) if (output[key] === undefined) delete output[key];
    runStages(checks);
    layout?.unknownKeys?.(input, output, run, depth);
    whole?.(output, run, depth);
    run.frame = outer;
    return frame.untyped ? FAILED : output;
  };
}
