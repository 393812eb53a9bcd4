import { eligibility, settle } from '../../engine/async/settle.js';
import type { Task } from '../../engine/async/task.js';
import type { Frame } from '../../model/runtime.js';
import type { Message } from '../../result/message.js';
import { areEqual } from '../../rules/values/fingerprint.js';
import { allSame, type Batch, type Pass } from './pass.js';

/** Something that a rule reads from the object around its value. */
type SiblingRead = (frame: Frame) => unknown;

/** One run of a batch of async rules. */
export interface Inquiry {
  /** The rules' messages, once they have finished. */
  answer?: readonly Message[];
  /** The siblings that the rules read. Until the rules start, those of the previous run. */
  readings: SiblingRead[];
  /** Whether another pass gives the rules the same values, so that this answer is valid there too. */
  holdsFor(batch: Batch, pass: Pass): boolean;
  /** Switches to a later pass if the rules have not started, so that they read the newest siblings. */
  catchUp(batch: Batch, pass: Pass): void;
  start(signal?: AbortSignal): Promise<void>;
}

const CONCURRENCY = 16;

/** A frame that notes what is read from it. Custom rules do not declare the siblings that they read. */
function watched(frame: Frame, readings: SiblingRead[]): Frame {
  const note = <T>(read: (frame: Frame) => T) => {
    readings.push(read);
    return read(frame);
  };
  return {
    ...frame,
    parent: new Proxy(frame.parent, {
      get: (_, key) => note(({ parent }) => Reflect.get(parent, key) as unknown),
      has: (_, key) => note(({ parent }) => key in parent),
      ownKeys: () => note(({ parent }) => Reflect.ownKeys(parent)),
      getOwnPropertyDescriptor: (_, key) => note(({ parent }) => Reflect.getOwnPropertyDescriptor(parent, key)),
    }),
    untyped: Object.assign(new Set(frame.untyped), {
      has: (key: string) => note(({ untyped }) => !!untyped?.has(key)),
    }),
  };
}

/** Prepares a run of a batch. */
export function inquire({ tasks }: Batch, pass: Pass, before?: Inquiry): Inquiry {
  const isReusable = tasks.every((task) => task.question);
  let hasStarted = false;

  function asksTheSame({ question, frame }: Task, index: number): boolean {
    const own = tasks[index]!;
    return (
      question?.rule === own.question!.rule &&
      areEqual(question!.value, own.question!.value) &&
      inquiry.readings.every((read) => areEqual(read(frame!), read(own.frame!)))
    );
  }

  const inquiry: Inquiry = {
    readings: before?.readings ?? [],
    holdsFor: (other, { origin, run }) =>
      other.tasks.length === tasks.length &&
      // Comparing origins first stops endless reruns for a value that always differs, such as a default of `new Date()`.
      (allSame(origin, pass.origin) ||
        (isReusable && run.options.locale?.tag === pass.run.options.locale?.tag && other.tasks.every(asksTheSame))),
    catchUp(batch, later) {
      if (!hasStarted) [tasks, pass] = [batch.tasks, later];
    },
    async start(signal) {
      hasStarted = true;
      const readings = (inquiry.readings = []);
      const queue = isReusable ? tasks.map((task) => ({ ...task, frame: watched(task.frame!, readings) })) : tasks;
      const run = { ...pass.run, messages: queue as unknown as Message[], options: { ...pass.run.options, signal } };
      inquiry.answer = (await settle(run, CONCURRENCY, eligibility(pass.run.messages))).messages;
    },
  };
  return inquiry;
}
