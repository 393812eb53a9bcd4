import type { TransformMetadata } from 'class-transformer';
import { markPending, resolvePending } from '../../engine/async/defer.js';
import { queueTask } from '../../engine/async/task.js';
import { isData } from '../../engine/limits.js';
import { reporter } from '../../engine/report.js';
import { convert } from '../../locales/english.js';
import { anyType } from '../../model/infer-type.js';
import type { Engine, Member, Operation, Scope, Transform, Value } from '../../model/model.js';
import { readerOf } from '../../model/reader.js';
import { reachable } from '../../model/resolve-class.js';
import { resolveValue } from '../../model/resolve-value.js';
import type { Fields, Runner } from '../../model/runtime.js';
import { partOf } from '../../model/walk.js';
import { DefinitionError, sync } from '../../result/errors.js';
import { choose } from '../../rules/combining/choose.js';
import { builder } from './build.js';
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

/** What `@Type` makes of a member's input before a transform gets it. */
interface Typing {
  readonly element: Element;
  /** The name of the member's declared type. */
  readonly declared: string | undefined;
  readonly takesInstances?: boolean;
}

/** The values that convert an input as `@Type` says: one for a lone item or a record, and one for a list. */
const typedValues = ({ element, declared }: Typing, { label }: Value, scope: Scope): Value[] =>
  [declared === 'map' ? declared : '', declared === 'set' ? declared : 'array'].map((container) => {
    const specs = readerOf(scope).read([contained(element.rule, container)]);
    const value = resolveValue(specs, { scope, label, role: 'item' });
    return { ...value, traits: { ...value.traits, optional: true, nullable: true } };
  });

const building = (typed: readonly Value[], { takesInstances }: Typing): Operation => ({
  kind: 'read',
  bind(engine) {
    // Whoever takes instances deals with their unknown keys, which may be those of a subclass that a transform picks.
    const typing = takesInstances ? engine.with({ unknownKeys: 'keep' }) : engine;
    const [single, list] = typed.map((value) => builder(value, typing));
    return (input, run, depth) => (Array.isArray(input) || input instanceof Set ? list : single)!(input, run, depth);
  },
});

function transforming(transforms: readonly TransformMetadata[], { key, value }: Member, scope: Scope): Operation {
  const refuse = reporter({ code: 'convert', text: { convert }, label: value.label });
  const options = { groups: [...scope.groups] };
  const runner: Runner = (input, run, depth) => {
    try {
      return transformed(copyOf(input), transforms, { key, obj: run.frame!.input, type: TO_CLASS, options });
    } catch (error) {
      if (error instanceof DefinitionError) throw error;
      return refuse(run, depth);
    }
  };
  return { kind: 'read', bind: () => runner };
}

/** Runs `rest` on a member once the async conversions inside it are done. */
const afterConversions = (rest: Value, { key }: Member): Operation => ({
  kind: 'read',
  bind(engine) {
    const work = engine.value(rest);
    return (input, run, depth) => {
      const frame = run.frame!;
      const terms = { objectDepth: depth, converts: true };
      queueTask(run, depth, (own) => resolvePending(frame, key, () => work(input, own, depth)), terms);
      markPending(frame, key);
      return input;
    };
  },
});

/** As in class-transformer, the transforms get what `@Type` made of the input, and the rules get what they give. */
export const transformOf = (transforms: readonly TransformMetadata[], always: boolean, typing?: Typing): Transform => ({
  always,
  precede(parsed, validated, member, scope) {
    const input: Value = { ...parsed, type: { ...anyType, is: () => true } };
    const isGiven: Runner = (_, run) => always || Object.hasOwn(run.frame!.input, member.wireName);
    const transform = transforming(transforms, member, scope);
    const parse: Operation = { kind: 'output', value: parsed };
    const typed = typing ? typedValues(typing, parsed, scope) : [];
    const build = typing ? [building(typed, typing)] : [];
    if (!typing || typing.element.scalar) return partOf(input, [choose(input, isGiven, [...build, transform]), parse]);

    const validate = (engine: Engine) =>
      engine.with({ mode: 'validate' }).value({ ...validated(), traits: parsed.traits, mayDefault: true });
    const rest: Operation[] = [transform, typing.takesInstances ? parse : { kind: 'read', bind: validate }];
    const waits = reachable(typed[0]!.operations, scope).some((each) => each.kind === 'convert' && each.deferral);
    const built = [...build, ...(waits ? [afterConversions(partOf(input, rest), member)] : rest)];
    // Text for a class is for the transform to read, as with JSON in a query.
    const isObject: Runner = (value) => typeof value === 'object' && value !== null;
    return partOf(input, [choose(input, isObject, built, [choose(input, isGiven, [transform]), parse])]);
  },
});
