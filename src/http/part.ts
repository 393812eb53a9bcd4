import type { Message } from '../result/message.js';

/** The parts of a request, in the order in which their messages are listed. */
export const PARTS = ['body', 'query', 'params', 'headers'] as const;

/**
 * A part of a request.
 *
 * @example
 * const ofPart = (problem: Problem, part: Part) => problem.errors.filter((entry) => entry.part === part);
 */
export type Part = (typeof PARTS)[number];

/** A message that says which part it is about. The copy is a Message too, and so fits in a Result. */
export const about = (part: Part, message: Message): Message => Object.freeze({ ...message, part });

/** The part that a message is about, if it says so. */
export const partOf = (message: Message): Part | undefined => (message as { part?: Part }).part;

/** Messages by part, so that their order does not depend on which part a framework checks first. */
export const inPartOrder = (messages: readonly Message[]): Message[] =>
  messages.toSorted((a, b) => PARTS.indexOf(partOf(a)!) - PARTS.indexOf(partOf(b)!));
