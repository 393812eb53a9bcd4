import type { Message } from '../../result/message.js';
import type { Result } from '../../result/result.js';
import { inquire, type Inquiry } from './inquiry.js';
import type { Batch, Pass } from './pass.js';

/** Runs a form's async rules. Answers are matched to the values that were checked, so a stale one is ignored. */
export interface AsyncChecks {
  /** What a batch has answered; nothing while it is pending. */
  answerOf(batch: Batch, pass: Pass): readonly Message[] | undefined;
  /** Starts each batch with new values after a delay, and cancels the batches that this pass no longer has. */
  follow(pass: Pass, delay: number): void;
  /** Runs all async rules again, without delay. Later edits do not cancel them. */
  complete(pass: Pass): Promise<Result<unknown>>;
  stop(): void;
}

/** `onAnswer` is called whenever a batch has answered, and `onError` with what one threw. */
export function createAsyncChecks(onAnswer: () => void, onError: (error: unknown) => void): AsyncChecks {
  let current = new Map<string, { readonly inquiry: Inquiry; readonly cancel?: () => void }>();

  const find = (batch: Batch, pass: Pass) => {
    const entry = current.get(batch.key);
    return entry?.inquiry.holdsFor(batch, pass) ? entry : undefined;
  };

  function schedule(inquiry: Inquiry, delay: number) {
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => inquiry.start(signal).then(onAnswer, (e) => signal.aborted || onError(e)), delay);
    const cancel = () => {
      clearTimeout(timer);
      if (!inquiry.answer) controller.abort();
    };
    return { inquiry, cancel };
  }

  function replace(next: typeof current): void {
    for (const [key, entry] of current) if (next.get(key) !== entry) entry.cancel?.();
    current = next;
  }

  return {
    answerOf: (batch, pass) => find(batch, pass)?.inquiry.answer,
    follow(pass, delay) {
      const entryFor = (batch: Batch) => {
        const entry = find(batch, pass);
        entry?.inquiry.catchUp(batch, pass);
        return entry ?? schedule(inquire(batch, pass, current.get(batch.key)?.inquiry), delay);
      };
      replace(new Map(pass.batches.map((batch) => [batch.key, entryFor(batch)])));
    },
    async complete(pass) {
      const entries = new Map(pass.batches.map((batch) => [batch.key, { inquiry: inquire(batch, pass) }]));
      replace(entries);
      await Promise.all([...entries.values()].map(({ inquiry }) => inquiry.start().then(onAnswer))).catch((error) => {
        onError(error);
        throw error;
      });
      return pass.result((batch) => entries.get(batch.key)!.inquiry.answer);
    },
    stop: () => replace(new Map()),
  };
}
