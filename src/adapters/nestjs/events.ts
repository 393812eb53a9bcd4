// Server-sent events, and a gateway's `{ event, data }`.
import type { Refusal } from './refusal.js';

const EVENT_KEYS = /^(data|event|type|id|retry|comment)$/;

/** A row may have a column named `data`, but then has others too. */
const isEvent = (value: unknown): value is { readonly data: unknown } =>
  typeof value === 'object' && !!value && 'data' in value && Object.keys(value).every((key) => EVENT_KEYS.test(key));

/** Changes the data of an event, or any other value as a whole. */
export const mapData = (value: unknown, change: (data: unknown) => unknown): unknown =>
  isEvent(value) ? { ...value, data: change(value.data) } : change(value);

/** The value of a Result as a server-sent event, unless it is one. */
export const eventOf = (value: unknown): unknown => (isEvent(value) ? value : { data: value });

/** A refusal as a server-sent event, shaped like an error of GraphQL. */
export function errorEvent({ message, extensions: { kind, problem } }: Refusal): object {
  return { type: 'error', data: { message, extensions: { kind, problem } } };
}
