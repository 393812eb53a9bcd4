import { isThenable } from '../result/errors.js';

/** A value that is a promise only when something had to be waited for. */
export type Eventually<T> = T | Promise<T>;

/** Goes on with a value: at once, or when its promise is fulfilled. */
export const after = <T, U>(value: T | PromiseLike<T>, next: (value: T) => Eventually<U>): Eventually<U> =>
  isThenable(value) ? Promise.resolve(value).then(next) : next(value);

/** Runs work, and hands what it throws or rejects with to `recover`. */
export function attempt<T>(work: () => Eventually<T>, recover: (error: unknown) => Eventually<T>): Eventually<T> {
  try {
    const value = work();
    return isThenable(value) ? Promise.resolve(value).catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}
