import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { AllOf, ArrayOf, Check, Integer, MustAsync, parseAsync } from 'verdict-dto';
import { describe, expect, test } from 'vitest';
import { codes } from '../support.js';

const never = (options?) => MustAsync(async () => false, options);

/** An async check that the test answers when it chooses. */
function manual() {
  const calls = [];
  const rule = MustAsync((value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject })));
  return { rule, calls };
}

describe('cancellation', () => {
  const reason = new Error('gone');

  test('a signal that is already aborted rejects before any rule', async () => {
    await expect(parseAsync(Integer(), 1, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  test('an abort rejects at once, starts nothing more, and leaves no listener or rejection behind', async () => {
    const { rule, calls } = manual();
    const controller = new AbortController();
    const pending = parseAsync(ArrayOf(Integer(), rule), [1, 2, 3], {
      signal: controller.signal,
      concurrency: 2,
      onRuleError: 'report',
    });
    controller.abort(reason);
    await expect(pending).rejects.toBe(reason);
    calls[0].resolve(true);
    calls[1].reject(new Error('late'));
    await tick();
    expect([calls.length, getEventListeners(controller.signal, 'abort')]).toEqual([2, []]);
  });

  test.each([[[]], [[never()]]])('an abort during the sync rules rejects too (%#)', async (later) => {
    const controller = new AbortController();
    const rule = AllOf(
      Check(() => controller.abort(reason)),
      ...later,
    );
    await expect(parseAsync(rule, 1, { signal: controller.signal })).rejects.toBe(reason);
  });

  test('a finished call leaves no listener', async () => {
    const { signal } = new AbortController();
    await parseAsync(never(), 1, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test('a rejection rejects the call once, or on request is an unexpected error', async () => {
  const rule = ArrayOf(
    Integer(),
    MustAsync(async (n) => Promise.reject(new Error(`down ${n}`))),
  );
  await expect(parseAsync(rule, [1, 2])).rejects.toThrow('down 1');
  expect(codes(await parseAsync(rule, [1, 2], { onRuleError: 'report' }))).toEqual([
    'unexpected@[0]',
    'unexpected@[1]',
  ]);
});
