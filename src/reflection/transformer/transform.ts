import type { TransformMetadata } from 'class-transformer';
import type { Fields } from '../../engine/layout.js';
import { isData } from '../../engine/limits.js';
import { reporter } from '../../engine/report.js';
import { FAILED } from '../../engine/run.js';
import { release, trial } from '../../engine/trial.js';
import { convert } from '../../locales/english.js';
import { anyType } from '../../model/infer-type.js';
import type { Preparation, Step, ValueModel } from '../../model/model.js';
import { readerOf } from '../../model/reader.js';
import { modelOf } from '../../model/resolve-class.js';
import { resolveValue } from '../../model/resolve-value.js';
import type { Engine, Runner } from '../../model/runtime.js';
import { stepsWithin } from '../../model/walk.js';
import { DefinitionError, sync } from '../../result/errors.js';
import { contained, type Element } from './type.js';

/** The values of class-transformer's `TransformationType`. */
const TO_CLASS = 0;
export const TO_PLAIN = 1;

/** What a transform is told besides the value. */
interface Occasion {
  readonly key: string;
  readonly obj: object;
  readonly type: typeof TO_CLASS | typeof TO_PLAIN;
  readonly options: { readonly groups?: string[] };
}

/** Runs a value through `@Transform` functions. */
export const transformed = (value: unknown, transforms: readonly TransformMetadata[], occasion: Occasion): unknown =>
  transforms.reduce(
    (current, { transformFn }) =>
      sync(transformFn({ ...occasion, value: current }), 'ConvertAsync in place of @Transform'),
    value,
  );

/** Data as class-transformer hands it on: a copy, without the two keys that lead to a prototype. */
export function copyOf(value: unknown, copies = new Map<unknown, Fields>()): unknown {
  if (!isData(value)) return value instanceof Date ? new Date(value) : value;
  let copy = copies.get(value);
  if (!copy) {
    copies.set(value, (copy = (Array.isArray(value) ? Array(value.length) : {}) as Fields));
    for (const key of Object.keys(value)) {
      if (key !== '__proto__' && key !== 'constructor') copy[key] = copyOf(value[key], copies);
    }
  }
  return copy;
}

/** Converts a value, or each item of a container, as `@Type` says. */
function typeRunner({ rule }: Element, declared: string | undefined, { label }: ValueModel, engine: Engine): Runner {
  const { scope } = engine;
  const [single, list] = [declared === 'map' ? declared : '', declared === 'set' ? declared : 'array'].map((kind) => {
    const model = resolveValue(readerOf(scope).read([contained(rule, kind)]), { scope, label, role: 'item' });
    return engine.value({ ...model, traits: { ...model.traits, optional: true, nullable: true } });
  });
  return (value, run, depth) => (Array.isArray(value) || value instanceof Set ? list : single)!(value, run, depth);
}

/** The steps that need no sibling. The class runs the others itself, later. */
function stepsAlone({ steps }: ValueModel): readonly Step[] {
  const late = steps.findIndex((step) => stepsWithin(step).some((inner) => inner.stager && !inner.async));
  return late < 0 ? steps : steps.slice(0, late);
}

/** As in class-transformer, the transforms get what `@Type` made of the input, and the rules get what they give. */
export function preparation(
  transforms: readonly TransformMetadata[],
  always: boolean,
  element: Element | undefined,
  declared: string | undefined,
  takesInstances?: boolean,
): Preparation {
  return {
    always,
    wrap(runner, { key, wireName, value: model }, { target }, engine) {
      const failed = reporter({ code: 'convert', text: { convert }, label: model.label });
      const options = { groups: [...engine.scope.groups] };
      // Whoever takes instances deals with their unknown keys, which may be those of a subclass that a transform picks.
      const typing = takesInstances ? engine.with({ unknownKeys: 'keep' }) : engine;
      const typed = element && typeRunner(element, declared, model, typing);
      const checking = engine.with({ checking: true });
      const built =
        element &&
        !element.scalar &&
        !takesInstances &&
        modelOf(target, checking.scope).members.find((own) => own.key === key);
      const check = built && checking.value({ ...built.value, traits: model.traits, steps: stepsAlone(built.value) });

      return (value, run, depth, obj) => {
        if (!always && !Object.hasOwn(obj, wireName)) return runner(value, run, depth);
        // Text for a class is for the transform to read, as with JSON in a query.
        const isTyped = typed && (element.scalar || (anyType.is(value) && typeof value === 'object'));
        if (isTyped) {
          const { output, messages } = trial(typed, value, run, depth);
          if (output === FAILED) return (release(messages, run), FAILED);
          // What the rules say now, they say again of the transform's answer; unknown keys are gone by then.
          release(
            messages.filter((message) => message.code === 'unknownKey'),
            run,
          );
          value = output;
        }
        try {
          value = transformed(copyOf(value), transforms, { key, obj, type: TO_CLASS, options });
        } catch (error) {
          if (error instanceof DefinitionError) throw error;
          return failed(run, depth);
        }
        return ((isTyped && check) || runner)(value, run, depth);
      };
    },
  };
}
