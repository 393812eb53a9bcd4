import { demand } from './errors.js';
import type { Message } from './message-factories.js';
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

// Declared beside the value of that name, as a program's declaration files cannot name a type behind a second alias.
export type { Message };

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

/** Checks a message that a program made, and freezes a copy unless it is whole already. */
export function adopt(message: unknown): Message {
  if (isMadeMessage(message)) return message as Message;
  demand(isMessage(message), 'That is not a Message. Make one with Message.error(text).');
  // Params travel to the client, and a program may put a whole DTO in them.
  return placed({ ...message, params: paramsOf(message.params, outbound.lens) }, [...message.path]);
}

/** Whether a message makes its Result invalid. */
export const isError = (message: Message): boolean => message.severity === 'error';
