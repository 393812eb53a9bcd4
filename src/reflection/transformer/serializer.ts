import { Exclude } from 'class-transformer';
import type { Class } from '../../model/rule-types.js';
import { exitTableOf } from '../../model/exit-table.js';
import { decoratorsOf, isOutbound } from './metadata.js';

const done = new WeakSet<Class>();

/** Where a Mongoose document, and a copy of one, keeps every member. */
const DOCUMENT_FIELDS = ['_doc', '$__'];

/** Makes `instanceToPlain` leave out the secrets of a class that it does not know of, and their backing fields. */
export function hideFromSerializer(target: Class): void {
  if (done.has(target)) return;
  done.add(target);
  const { exits } = exitTableOf(target);
  const known = decoratorsOf(target);
  const secrets = [...exits].flatMap(([name, { hidden, key, wireName }]) =>
    hidden && (name === key || name !== wireName) ? name : [],
  );
  const stores = secrets.length ? DOCUMENT_FIELDS.filter((name) => !exits.has(name)) : [];
  for (const name of [...secrets, ...stores]) {
    // A second `@Exclude` would take the place of the first, which may hold for input too.
    const excludes = [...(known.get(name)?.values() ?? [])].flatMap((decorators) => decorators.excludes ?? []);
    if (!excludes.some(isOutbound))
      Exclude(excludes.length ? {} : { toPlainOnly: true })(target.prototype as object, name);
  }
}
