import type { Scope, Value } from '../model/model.js';
import { modelOf } from '../model/resolve-class.js';
import type { Class } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import type { Fields, ValidateOptions } from '../model/runtime.js';
import { inWireCase, scopeOf } from '../model/scope.js';
import { classesFor, operationsOn } from '../model/structure.js';
import { demand } from '../result/errors.js';
import { type InvalidResult, resultOf, ValidationError } from '../result/result.js';
import { Message, paramsOf, placed } from '../result/message.js';
import { isBlank } from './gate.js';
import { defaultOf, sampleOf } from './layout.js';
import { runSync, syncPlanOf } from './parse.js';
import { jsonIn } from './types/parts.js';

type EnvOptions = Omit<ValidateOptions, 'wireCase' | 'stopAtFirstError'>;

/** The environment, and what has been learned while reading it. */
interface Reading {
  readonly env: Fields;
  readonly scope: Scope;
  /** The variable of each member, by its path as JSON. */
  readonly names: Map<string, string>;
  /** The text of each variable that was used. */
  readonly values: [variable: string, text: string][];
  /** The variables that hold a whole group, though its members have variables too. */
  readonly twice: string[];
}

/** A member, or the tag of a union. `mayLack`: it is optional or has a default. */
interface Setting {
  readonly wireName: string;
  readonly name: string;
  readonly value?: Value;
  readonly mayLack?: boolean;
}

const variableOf = (key: string) => inWireCase(key, 'snake').toUpperCase();

function settingsOf(classes: readonly Class[], tags: readonly string[], scope: Scope): Setting[] {
  const members = classes.flatMap((target) =>
    modelOf(target, scope).members.map(({ key, wireName, value }) => ({
      wireName,
      name: value.traits.wireName ?? variableOf(key),
      value,
      mayLack: value.traits.optional || defaultOf(sampleOf(target), key) !== undefined,
    })),
  );
  return [...tags.map((tag) => ({ wireName: tag, name: variableOf(tag) })), ...members];
}

/** The input for some settings, and whether any variable went into it. `DB_HOST` fills `db.host`. */
function inputOf(
  settings: readonly Setting[],
  prefix: string,
  path: readonly string[],
  reading: Reading,
  outer: readonly Class[],
) {
  const { env, scope, names, values } = reading;
  const before = values.length;
  const entries = settings.flatMap(({ wireName, name, value, mayLack }): [string, unknown][] => {
    const variable = prefix + name;
    const text = Object.hasOwn(env, variable) ? env[variable] : undefined;
    names.set(JSON.stringify([...path, wireName]), variable);
    const classes = value ? classesFor([value]) : [];
    const isEndless = classes.some((target) => outer.includes(target));
    const isGroup = classes.length && (!isEndless || Object.keys(env).some((key) => key.startsWith(`${variable}_`)));
    const tags = isGroup ? operationsOn([value!]).flatMap((each) => (each.kind === 'union' ? each.tag : [])) : [];
    const inner = isGroup
      ? inputOf(settingsOf(classes, tags, scope), `${variable}_`, [...path, wireName], reading, [...outer, ...classes])
      : undefined;
    const isSet = text !== undefined && text !== null && !isBlank(text);
    if (isSet && !inner?.isGiven) {
      values.push([variable, typeof text === 'string' ? text.trim() : '']);
      return [[wireName, text]];
    }
    // Text that is no JSON cannot be meant for an object: a shell sets MAIL, whatever MAIL_HOST is for.
    if (isSet && (value!.type.name !== 'object' || jsonIn(text, '{'))) reading.twice.push(variable);
    // A group that must be there is given even when empty, so that the errors name its variables.
    return inner && (inner.isGiven || !mayLack) ? [[wireName, inner.input]] : [];
  });
  return { input: Object.fromEntries(entries), isGiven: values.length > before };
}

/** A value this long is sought anywhere in a text. A shorter one would be found by chance. */
const TELLING_LENGTH = 6;

/** A text without a value. A short value counts only as a word of its own. */
function without(text: string, value: string): string {
  if (!value || !text.toLowerCase().includes(value.toLowerCase())) return text;
  // A RegExp has a size limit, so long values are not put in one.
  if (value.length > 1000) return '***';
  const escaped = value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = value.length < TELLING_LENGTH ? `(?<![\\p{L}\\d])${escaped}(?![\\p{L}\\d])` : escaped;
  return text.replace(new RegExp(pattern, 'giu'), '***');
}

/** A message about a variable. The built-in texts show no value, but those of a program or of class-validator may. */
function aboutVariable(message: Message, { names, values }: Reading): Message {
  const { path, params } = message;
  const variable = path.map((_, index) => names.get(JSON.stringify(path.slice(0, index + 1)))).findLast(Boolean);
  // What a rule asks for is no secret, also where a variable happens to hold the same.
  const asked = [params.min, params.max, params.values].flat().map((operand) => String(operand).toLowerCase());
  const secrets = [...values]
    .filter(([name, value]) => name === (variable ?? name) || value.length >= TELLING_LENGTH)
    .map(([, value]) => value)
    .filter((value) => !asked.includes(value.toLowerCase()))
    .sort((a, b) => b.length - a.length);
  const text = secrets.reduce(without, message.message);
  return placed({ ...message, message: text, params: paramsOf() }, variable ? [variable] : []);
}

/**
 * Reads settings from environment variables: `HTTP_PORT` fills `httpPort`, and a blank is absent. Gives the instance, or
 * throws a ValidationError that lists the variables at fault and shows no value.
 *
 * @example
 * const settings = parseEnv(Settings, process.env);
 */
export function parseEnv<T extends object>(target: new () => T, env: object, options: EnvOptions = {}): T {
  demand(!bodyOf(target), 'parseEnv takes a class, whose members name the variables.');
  demand(typeof env === 'object' && env, 'Give parseEnv the variables, such as process.env.');
  const settings = { ...options, coerce: true, wireCase: undefined, stopAtFirstError: false };
  syncPlanOf(target, 'parse', settings);
  const scope = scopeOf('parse', options.groups, options.rules);
  const reading: Reading = { env: env as Fields, scope, names: new Map(), values: [], twice: [] };
  const { input } = inputOf(settingsOf([target], [], scope), '', [], reading, [target]);
  const result = runSync<T>(target, input, 'parse', settings);
  if (result.isValid && !reading.twice.length) return result.value;

  const setTwice = (variable: string) =>
    Message.error(`Set either this variable or those that start with ${variable}_.`, {
      code: 'setTwice',
      path: [variable],
    });
  const errors = [...reading.twice.map(setTwice), ...result.errors.map((error) => aboutVariable(error, reading))];
  const lines = errors.map(({ property, message }) => `- ${property && `${property}: `}${message}`);
  const error = new ValidationError(resultOf(undefined, errors) as InvalidResult<unknown>);
  const list = [`${target.name} cannot be read from the environment:`, ...lines].join('\n');
  // Node prints the stack, which starts with the message that the error was made with.
  throw Object.assign(error, { stack: error.stack?.replace(error.message, () => list), message: list });
}
