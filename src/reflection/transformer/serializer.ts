import { Exclude } from 'class-transformer';
import { declaredOf } from '../../model/declared.js';
import { flatten, readerOf } from '../../model/reader.js';
import type { Class } from '../../model/rule-types.js';
import { scopeOf } from '../../model/scope.js';

const done = new WeakSet<Class>();

/** Makes `instanceToPlain` leave out the members of a class that have `WriteOnly()`. */
export function hideFromSerializer(target: Class): void {
  if (done.has(target)) return;
  done.add(target);
  for (const [key, { rules, exit }] of declaredOf(target).members) {
    const isWriteOnly = flatten(readerOf(scopeOf(false)).read(rules)).some((spec) => spec.traits?.writeOnly);
    if (isWriteOnly && !exit?.hidden) Exclude({ toPlainOnly: true })(target.prototype as object, key);
  }
}
