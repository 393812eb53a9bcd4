import { entityNotFoundReady, serviceUnavailableReady, versionMismatchReady } from '../locales/english.js';
import { translateMessage, worded } from '../locales/translate.js';
import { adopt, type Kind, type Message, type Params } from '../result/message.js';
import type { ErrorEntry, PlacementOptions } from './error-catalogue-types.js';

/** Fills a template. The params stay with the message, so that it can be translated later by its code. */
export function messageFrom(entry: ErrorEntry, params: Params, { path = [], locale }: PlacementOptions = {}): Message {
  return translateMessage(worded(adopt({ ...entry, params, path }), entry.message, undefined), locale);
}

/** An error with a shipped text. */
export const readyError = (
  kind: Kind,
  code: string,
  message: string,
  params: Params = {},
  options?: PlacementOptions,
) => messageFrom({ severity: 'error', kind, code, message }, params, options);

type Identifier = string | number | bigint;

/**
 * The `notFound` error (404) for an entity that has no such id.
 *
 * @example
 * must(orders.get(id)).exist(entityNotFound('Order', id)); // "Order 7 does not exist."
 */
export const entityNotFound = (entity: string, id: Identifier, options?: PlacementOptions): Message =>
  readyError('notFound', 'entityNotFound', entityNotFoundReady, { entity, id }, options);

/**
 * The `conflict` error (409) for a change that was made to an older version.
 *
 * @example
 * versionMismatch('Order', { expected: command.version, actual: order.version });
 */
export const versionMismatch = (
  entity: string,
  { expected, actual }: { readonly expected: Identifier; readonly actual: Identifier },
  options?: PlacementOptions,
): Message => readyError('conflict', 'versionMismatch', versionMismatchReady, { entity, expected, actual }, options);

/**
 * The `unavailable` error (503) for a service that did not answer.
 *
 * @example
 * Result.try(() => payments.charge(order), () => serviceUnavailable('Payments'));
 */
export const serviceUnavailable = (service: string, options?: PlacementOptions): Message =>
  readyError('unavailable', 'serviceUnavailable', serviceUnavailableReady, { service }, options);
