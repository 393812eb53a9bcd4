// What both back ends do with the object whose members are being run.
import type { Fields, Frame, Run } from '../model/runtime.js';
import { isError } from '../result/message.js';
import { FAILED } from './run.js';

/** Makes an object the one that operations see as their parent. */
export const enterFrame = (run: Run, parent: Fields, input: Fields, depth: number): Frame =>
  (run.frame = {
    parent,
    input,
    messages: run.messages,
    start: run.messages.length,
    depth,
    untyped: undefined,
    pending: undefined,
  });

/** Notes that a member failed its presence or type check. */
export const markUntyped = (frame: Frame, key: string): void => void (frame.untyped ??= new Set()).add(key);

/** Shows a member's value to its siblings. One without its type is absent, and a pending one is left to its task. */
export function publish(frame: Frame, key: string, value: unknown): void {
  const { parent, input, pending } = frame;
  if (value === FAILED) markUntyped(frame, key);
  if (parent === input || value === undefined || pending?.has(key)) return;
  parent[key] = value === FAILED ? undefined : value;
  if (value === FAILED) delete parent[key];
}

/** Whether an operation must be skipped, as a sibling that it waits for lacks its type. */
export const isBlocked = ({ frame }: Run, waitsFor: readonly string[] | 'all' | undefined): boolean =>
  !!waitsFor && !!frame?.untyped && (waitsFor === 'all' || waitsFor.some((key) => frame.untyped!.has(key)));

/** Whether a member has an error so far. */
export const hasError = ({ messages, start, depth }: Frame, wireName: string): boolean =>
  messages.slice(start).some((message) => message.path[depth] === wireName && isError(message));
