import { Exclude } from 'class-transformer';
import { declaredOf } from '../../model/declared.js';
import { isSecret } from '../../model/exits.js';
import type { Class } from '../../model/rule-types.js';
import { decoratorsOf, isOutbound } from './metadata.js';

const done = new WeakSet<Class>();

/** Makes `instanceToPlain` leave out the secrets of a class that it does not know of, such as those with `WriteOnly()`. */
export function hideFromSerializer(target: Class): void {
  if (done.has(target)) return;
  done.add(target);
  const { members, omitted } = declaredOf(target);
  const known = decoratorsOf(target);
  for (const [key, member] of [...members, ...omitted]) {
    // A second `@Exclude` would take the place of the first, which may hold for input too.
    const excludes = [...(known.get(key)?.values() ?? [])].flatMap((decorators) => decorators.excludes ?? []);
    if (excludes.some(isOutbound) || !isSecret(member, key)) continue;
    Exclude(excludes.length ? {} : { toPlainOnly: true })(target.prototype as object, key);
  }
}
