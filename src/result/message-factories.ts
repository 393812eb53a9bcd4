import { adopt, type Kind, type MessageOptions, type Params, type Severity } from './message.js';
import type { Path } from './path.js';

type Factory = (text: string, options?: MessageOptions) => Message;

/* @__NO_SIDE_EFFECTS__ */
function factory(severity: Severity, kind: Kind): Factory {
  return (message, { code = kind === 'validation' ? 'custom' : kind, path = [], params = {} } = {}) =>
    adopt({ severity, kind, code, path, message, params });
}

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
