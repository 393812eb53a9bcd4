import type { ClassModel, Engine } from '../../model/model.js';
import type { Fields, Run, Runner } from '../../model/runtime.js';
import { enterFrame, publish } from '../frame.js';
import { defaultOf, layoutOf, memberOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import { FAILED, isFailed } from '../run.js';
import { scheduleClass } from '../schedule.js';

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
    return (value: unknown, output: Fields, defaulted: boolean[] | undefined, run: Run, depth: number) => {
      run.path[depth] = wireName;
      run.hasDefault = !!layout && (mayLack || value === undefined) && defaultOf(output, key) !== undefined;
      value = runner(value, run, depth + 1);
      const isDefault = layout && value === undefined && (value = defaultOf(output, key)) !== undefined;
      if (isDefault) value = checkDefault(value, run, depth + 1);
      if (defaulted) {
        defaulted[index] = !!isDefault;
        if (!isHidden || isDefault || value === FAILED || value === null) publish(run.frame!, key, value);
      } else if (layout && value !== undefined && !isFailed(value)) output[key] = value;
      return value;
    };
  });

  return (object, run, depth) => {
    if (depth >= run.maxDepth) return tooDeep(run, depth);
    const input = object as Fields;
    const output = layout ? new Instance() : input;
    const outer = run.frame;
    const frame = schedule.needsFrame ? enterFrame(run, output, input, depth) : undefined;
    const values = frame && ([] as unknown[]);
    const defaulted = frame && ([] as boolean[]);
    let isTyped = true;
    let index = 0;
    const start = (given: unknown) => {
      const value = starts[index++]!(given, output, defaulted, run, depth);
      if (values) values.push(value);
      else if (isFailed(value)) isTyped = false;
    };
    // Keys mostly come in the order of the members, and within `for in` V8 reads them without a search.
    for (const key in input) {
      if (key !== names[index] || !Object.prototype.hasOwnProperty.call(input, key)) break;
      start(input[key]);
    }
    while (index < names.length) {
      start(!layout || Object.hasOwn(input, names[index]!) ? memberOf(input, names[index]!) : undefined);
    }

    changes?.(values!, defaulted!, run, depth);
    if (layout) for (const key of layout.undefinedFields) if (output[key] === undefined) delete output[key];
    checks?.(values!, defaulted!, run, depth);
    layout?.unknownKeys?.(input, output, run, depth);
    whole?.(output, run, depth);
    run.frame = outer;
    return isTyped && !frame?.untyped ? output : FAILED;
  };
}
