import type { Run } from '../../model/runtime.js';
import { isError, type Message } from '../../result/message.js';
import { boundedPath, type Path } from '../../result/path.js';
import { createRun, DEFAULT_MAX_MESSAGES, FAILED, HALT } from '../run.js';
import { isTask, type Task } from './task.js';

/** One path, as a node in a tree. A string for each task would cost the path's length, which the input controls. */
interface PathNode {
  below?: Map<unknown, PathNode>;
}

/** The nodes of a path and of all those above it, from `root` down. */
function ancestry(root: PathNode, path: Path): PathNode[] {
  const places = [root];
  for (const key of path) {
    const below = (places.at(-1)!.below ??= new Map<unknown, PathNode>());
    if (!below.has(key)) below.set(key, {});
    places.push(below.get(key)!);
  }
  return places;
}

type Eligibility = (task: Task) => boolean;

/** Whether a task should still run, given the errors of the sync rules. */
export function eligibility(messages: readonly Message[]): Eligibility {
  const errors = messages.filter(isError);
  const root = {};
  const trails = errors.map((error) => ancestry(root, error.path));
  const atOrAboveError = new Set(trails.flat());
  const atError = new Set(trails.map((trail) => trail.at(-1)));
  return ({ gated, path }) => {
    if (!gated || !errors.length) return true;
    // Truncated like a message's path, so that the two can be compared.
    const places = ancestry(root, boundedPath(path));
    // A list that is itself refused, for its size say, must not cost a query for each item.
    const inRefusedList = path.some((key, index) => typeof key === 'number' && atError.has(places[index]));
    return !inRefusedList && !atOrAboveError.has(places.at(-1)!);
  };
}

/** The outcome of a task. */
interface Done {
  readonly messages: readonly Message[];
  /** A value was left without the type that a conversion should have given it. */
  readonly unconverted?: boolean;
  /** A sync rule that had been put off gave an error. */
  readonly refused?: boolean;
}

async function perform(task: Task, run: Run, isEligible: Eligibility): Promise<Done> {
  // A task keeps all its messages: the limits are applied when those of all tasks are put together.
  const state = { path: [...task.path], room: Infinity, halts: false, frame: task.frame, async: true };
  const own = Object.assign(createRun(run.options), state);
  let output: unknown = FAILED;
  try {
    output = await task.start(own, task.path.length);
  } catch (error) {
    if (error !== HALT) throw error;
  }
  const isStillEligible = eligibility(own.messages);
  // The task holds one of the call's places already, so what it queued in turn goes one at a time.
  const inner = await settle(own, 1, (queued) => isEligible(queued) && isStillEligible(queued));
  const unconverted = task.converts && (output === FAILED || inner.unconverted);
  return {
    messages: task.rewrite?.(inner.messages, own, !unconverted) ?? inner.messages,
    unconverted,
    refused: !task.gated && own.errors > 0,
  };
}

/** A task and its place in the order of work. */
interface Job {
  readonly task: Task;
  /** How many jobs it still waits for. */
  waiting: number;
  readonly followers: Job[];
  messages: readonly Message[];
  /** The job follows an error, at its own path, of a job before it. */
  afterError: boolean;
  /** The job follows a conversion that failed or never ran. */
  unconverted?: boolean;
  /** The job follows the error of a sync rule that had been put off, which holds async rules back like any other. */
  refused?: boolean;
}

function jobsOf(tasks: readonly Task[]): Job[] {
  const root = {};
  const jobsUnder = new Map<PathNode, Job[]>();
  const places = tasks.map((task) => ancestry(root, task.waitsFor).at(-1)!);
  const awaited = new Set(places);
  return tasks.map((task, index) => {
    const place = places[index]!;
    const isOwnPlace = task.waitsFor.length === task.path.length;
    const earlier = (jobsUnder.get(place) ?? []).filter((other) => isOwnPlace || other.task.converts);
    const job: Job = { task, waiting: earlier.length, followers: [], messages: [], afterError: false };
    for (const other of earlier) other.followers.push(job);
    // A job that waits for this one now waits for those too.
    if (isOwnPlace) jobsUnder.delete(place);
    for (const above of ancestry(root, task.path).filter((key) => awaited.has(key))) {
      if (!jobsUnder.has(above)) jobsUnder.set(above, []);
      jobsUnder.get(above)!.push(job);
    }
    return job;
  });
}

/** Runs the queued tasks, `concurrency` at a time, and gives the run's messages with theirs in place. */
export async function settle(
  run: Run,
  concurrency: number,
  isEligible = eligibility(run.messages),
): Promise<Done & { readonly messages: Message[] }> {
  const { signal, stopAtFirstError, maxMessages = DEFAULT_MAX_MESSAGES } = run.options;
  const tasks = run.messages.filter(isTask);
  const jobs = jobsOf(tasks.sort((a, b) => a.order - b.order));
  let isAnyUnconverted = false;
  const ready = jobs.filter((job) => !job.waiting);

  await new Promise<void>((resolve, reject) => {
    let next = 0;
    let active = 0;
    let stopped = false;
    // Sets remove duplicates: each failed task of a combinator gives that combinator's one message.
    const errors = new Set<Message>();
    const abort = () => stop(signal!.reason);
    const stop = (reason: unknown) => {
      stopped = true;
      signal?.removeEventListener('abort', abort);
      reject(reason as Error);
    };
    const finish = (job: Job, { messages, unconverted, refused }: Done) => {
      job.messages = messages;
      isAnyUnconverted ||= !!unconverted;
      const failed = job.afterError || messages.some(isError);
      for (const message of messages) if (isError(message)) errors.add(message);
      stopped ||= errors.size > (stopAtFirstError === true ? 0 : maxMessages);
      for (const follower of job.followers) {
        const { path } = follower.task;
        const isAtOrAbove = path.every((key, at) => key === job.task.path[at]);
        follower.afterError ||= failed && isAtOrAbove && path.length === job.task.path.length;
        follower.unconverted ||= job.unconverted || unconverted;
        follower.refused ||= (job.refused || refused) && isAtOrAbove;
        if (!--follower.waiting) ready.push(follower);
      }
      active--;
      advance();
    };
    const advance = () => {
      while (!stopped && active < concurrency && next < ready.length) {
        const job = ready[next++]!;
        active++;
        const { task } = job;
        const mayRun = (each: Task) => !(job.refused && each.gated) && isEligible(each);
        const isSkipped = job.unconverted || (job.afterError && stopAtFirstError) || !mayRun(task);
        const work = isSkipped
          ? Promise.resolve({ messages: [], unconverted: task.converts })
          : perform(task, run, mayRun);
        work.then((done) => finish(job, done), stop);
      }
      if (active) return;
      signal?.removeEventListener('abort', abort);
      resolve();
    };
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    else advance();
  });

  const found = new Map<unknown, readonly Message[]>(jobs.map((job) => [job.task, job.messages]));
  const messages = [...new Set(run.messages.flatMap((entry) => (isTask(entry) ? found.get(entry)! : entry)))];
  return { messages, unconverted: isAnyUnconverted };
}
