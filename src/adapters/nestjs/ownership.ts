// Under `fallback` these decide what the module takes on. They resolve no model, which an old class may not have.
import type { Class } from '../../model/rule-types.js';
import { bodyOf } from '../../model/rule.js';
import { store } from '../../model/store.js';
import { classesNamedBy, hasRules } from '../../reflection/outline.js';
import { markOf } from './decorators.js';

/** Remembers an answer for each class, until `defineRules` changes any. */
export function perClass<Answer>(find: (target: Class) => Answer): (target: Class) => Answer {
  let [revision, answers] = [store.revision, new WeakMap<Class, Answer>()];
  return (target) => {
    if (revision !== store.revision) [revision, answers] = [store.revision, new WeakMap()];
    if (!answers.has(target)) answers.set(target, find(target));
    return answers.get(target)!;
  };
}

const reachesRules = perClass((target) => {
  const reached = new Set([target]);
  for (const one of reached) for (const other of classesNamedBy(one)) reached.add(other);
  return [...reached].some((one) => !!bodyOf(one) || hasRules(one));
});

/** Whether a type is a rule, or a class that has or reaches a rule of this package. */
export const isOurs = (type: unknown): boolean => typeof type === 'function' && reachesRules(type as Class);

/** Whether a parameter has `@CheckedAs`, or comes from the client with a class of ours. */
export function isOurParameter({ part, metatype }: { readonly part?: string; readonly metatype: unknown }): boolean {
  const mark = markOf(metatype);
  return mark ? !!mark.target : !!part && isOurs(metatype);
}
