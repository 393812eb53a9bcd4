import { interpretObject } from '../engine/interpret/object.js';
import { engineFailure, reporter } from '../engine/report.js';
import { recall } from '../engine/run.js';
import { overridden, typeObject } from '../locales/english.js';
import type { ClassModel, Engine } from '../model/model.js';
import { modelOf, objectType, rootModelOf } from '../model/resolve-class.js';
import type { AnyRule, Class, Target } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { Fields, Runner } from '../model/runtime.js';
import { demand } from '../result/errors.js';

/** The parts of a request. */
export interface Sources {
  /** The program's own values, by member. A key that holds undefined still keeps the other parts out. */
  readonly route?: object | undefined;
  /** As a framework has parsed it, or `URLSearchParams`. */
  readonly query?: unknown;
  /** Parsed already. */
  readonly body?: unknown;
}

/** Where a run notes the keys whose values came as text. */
const TEXT_KEYS = 'textKeys';

/** Runs a class, with or without coercion for each member by where its value came from. */
function mixedRunner(model: ClassModel, engine: Engine): Runner {
  const coercing = engine.coerce ? engine : engine.with({ coerce: true });
  const mixed: Engine = {
    ...engine,
    value(value) {
      const [asGiven, asText] = [engine.value(value), coercing.value(value)];
      return (input, run, depth) => {
        const isText = (run.memory?.get(TEXT_KEYS) as Set<unknown> | undefined)?.has(run.path[depth - 1]);
        return (isText ? asText : asGiven)(input, run, depth);
      };
    },
  };
  return interpretObject(model, mixed);
}

/** A key that is repeated gives a list, so that a member which takes one value refuses it. */
function fieldsOf(query: URLSearchParams): Fields {
  const fields = Object.create(null) as Record<string, string | string[]>;
  for (const [key, value] of query) {
    const earlier = fields[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else fields[key] = earlier === undefined ? value : [earlier, value];
  }
  return fields;
}

/** The route's values under their wire names. A misspelt key throws, as the client could then fill its member. */
function routeFields({ target, members }: ClassModel, route: object): [string, unknown][] {
  demand(objectType.is(route), 'Give route as an object of values by member.');
  return Object.entries(route).map(([name, value]) => {
    const member = members.find(({ wireName }) => wireName === name) ?? members.find(({ key }) => key === name);
    demand(member, `${target.name} has no member for the route value "${name}". Rename it, or leave it out.`);
    return [member.wireName, value];
  });
}

const isScalar = (value: unknown) => Object(value) !== value;
const readsTheSame = (a: unknown, b: unknown) => a === b || (isScalar(a) && isScalar(b) && String(a) === String(b));

function bindCommand(target: Class, engine: Engine): Runner {
  const model = modelOf(target, engine.scope);
  const runMembers = mixedRunner(model, engine);
  const wireNames = new Set(model.members.map((member) => member.wireName));
  const notAnObject = reporter(engineFailure({ typeObject }, { code: 'type', params: { expected: 'object' } }));
  const losesOut = reporter(engineFailure({ overridden }, { options: { severity: 'warning' } }));

  return (sources, run, depth) => {
    const { route = {}, query: given = {}, body = {} } = sources as Sources;
    const fromRoute = routeFields(model, route);
    const query = given instanceof URLSearchParams ? fieldsOf(given) : given;
    if (!objectType.is(body) || !objectType.is(query)) return notAnObject(run, depth);

    const merged = Object.create(null) as Fields;
    const textKeys = recall(run, TEXT_KEYS, () => new Set<string>());
    const take = (key: string, value: unknown, isText: boolean) => {
      if (!(key in merged)) {
        merged[key] = value;
        if (isText) textKeys.add(key);
      } else if (wireNames.has(key) && !readsTheSame(merged[key], value)) {
        run.path[depth] = key;
        losesOut(run, depth + 1);
      }
    };
    const takeAll = (fields: Fields, isText: boolean) => {
      for (const key of Object.keys(fields)) if (fields[key] !== undefined) take(key, fields[key], isText);
    };
    for (const [key, value] of fromRoute) take(key, value, true);
    takeAll(body as Fields, false);
    takeAll(query as Fields, true);
    return runMembers(merged, run, depth);
  };
}

/** The rule that takes the parts of a request, and gives an instance of `target`. */
export const commandRule = (target: Class): AnyRule =>
  createRule(target.name || 'The command', () => ({
    type: objectType,
    operation: ({ scope }) => ({
      // The engine looks in `inner` for the class's async rules.
      kind: 'all',
      inner: rootModelOf(target as Target, scope),
      bind: (engine) => bindCommand(target, engine),
    }),
  }));
