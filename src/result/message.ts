import { demand } from './errors.js';
import { boundedPath, type Path, propertyOf } from './path.js';
import { freezeDeep, type Lens, outbound, toPlain } from './plain.js';

export const SEVERITIES = ['error', 'warning', 'info'] as const;

export const KINDS = [
  'validation',
  'unauthorized',
  'forbidden',
  'notFound',
  'conflict',
  'unavailable',
  'rateLimited',
  'tooLarge',
  'unsupportedMediaType',
  'unexpected',
] as const;

/**
 * How much a message weighs. Only an error makes a Result invalid.
 *
 * @example
 * const severity: Severity = 'warning';
 */
export type Severity = (typeof SEVERITIES)[number];

/**
 * What went wrong, in terms that map to an HTTP status.
 *
 * @example
 * const kind: Kind = 'conflict'; // 409
 */
export type Kind = (typeof KINDS)[number];

/** A rule's arguments by name. */
export type Params = Readonly<Record<string, unknown>>;

/**
 * One finding about a value: plain, frozen data.
 *
 * @example
 * const [first]: readonly Message[] = parse(MinLength(3), 'ab').errors;
 */
export interface Message {
  readonly severity: Severity;
  readonly kind: Kind;
  /** Stable, for programs: a rule's name in lowerCamelCase unless overridden. */
  readonly code: string;
  /** Keys as the client sent them; empty for the whole value. */
  readonly path: Path;
  /** The path for people and forms, such as `lines[0].sku`. */
  readonly property: string;
  readonly message: string;
  /** The rule's arguments as JSON, never the input. */
  readonly params: Params;
}

/**
 * What a Message factory takes after its text.
 *
 * @example
 * Message.conflict('Already taken.', { code: 'emailTaken', path: ['email'] });
 */
export interface MessageOptions {
  /** By default the kind, or `custom` for the kind `validation`. */
  readonly code?: string | undefined;
  readonly path?: Path | undefined;
  readonly params?: Params | undefined;
}

/** Params as frozen JSON data. */
export const paramsOf = (params: Params = {}, lens?: Lens): Params => freezeDeep(toPlain(params, lens)) as Params;

/** A copy of `message` at `path`, which it takes over and freezes. Every Message is made here, so all have one shape. */
export function placed(message: Omit<Message, 'path' | 'property'>, path: Path): Message {
  // One huge key would otherwise be spelt out in each of a thousand messages below it.
  path = boundedPath(path);
  return Object.freeze({
    severity: message.severity,
    kind: message.kind,
    code: message.code,
    path: Object.freeze(path),
    property: propertyOf(path),
    message: message.message,
    params: message.params,
  });
}

/** Whether a value has every field of a Message. */
export function isMessage(value: unknown): value is Message {
  const { severity, kind, code, path, message, params } = (value ?? {}) as Message;
  return (
    SEVERITIES.includes(severity) &&
    KINDS.includes(kind) &&
    typeof code === 'string' &&
    typeof message === 'string' &&
    typeof params === 'object' &&
    params !== null &&
    Array.isArray(path) &&
    path.every((key) => typeof key === 'string' || typeof key === 'number')
  );
}

/** Whether a value was made as a Message. Data from outside that has the same fields is not frozen. */
export const isMadeMessage = (value: unknown): boolean =>
  isMessage(value) &&
  [value, value.path, value.params].every(Object.isFrozen) &&
  value.property === propertyOf(value.path);

/** Checks a message that a program made, and gives a frozen copy unless it is a proper Message already. */
export function adopt(message: unknown): Message {
  if (isMadeMessage(message)) return message as Message;
  demand(isMessage(message), 'That is not a Message. Make one with Message.error(text).');
  // Params travel to the client, and a program may put a whole DTO in them.
  return placed({ ...message, params: paramsOf(message.params, outbound.lens) }, [...message.path]);
}

/** Whether a message makes its Result invalid. */
export const isError = (message: Message): boolean => message.severity === 'error';

type Factory = (text: string, options?: MessageOptions) => Message;

/* @__NO_SIDE_EFFECTS__ */
function factory(severity: Severity, kind: Kind): Factory {
  return (message, { code = kind === 'validation' ? 'custom' : kind, path = [], params = {} } = {}) =>
    adopt({ severity, kind, code, path, message, params });
}

/**
 * Makes messages: one factory for each severity, and an error for each other kind.
 *
 * @example
 * Message.warning('Delivery may take longer.', { path: ['address'] });
 * Message.notFound('Order 7 does not exist.', { code: 'orderNotFound', params: { id: 7 } });
 */
export const Message = {
  error: factory('error', 'validation'),
  warning: factory('warning', 'validation'),
  info: factory('info', 'validation'),
  unauthorized: factory('error', 'unauthorized'),
  forbidden: factory('error', 'forbidden'),
  notFound: factory('error', 'notFound'),
  conflict: factory('error', 'conflict'),
  unavailable: factory('error', 'unavailable'),
  rateLimited: factory('error', 'rateLimited'),
  tooLarge: factory('error', 'tooLarge'),
  unsupportedMediaType: factory('error', 'unsupportedMediaType'),
  unexpected: factory('error', 'unexpected'),
} as const;
