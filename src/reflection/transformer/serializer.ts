import { Exclude } from 'class-transformer';
import type { Class } from '../../model/rule-types.js';
import { exitTableOf } from '../../model/exit-table.js';
import { decoratorsOf, isOutbound } from './metadata.js';

const done = new WeakSet<Class>();

/** Where a Mongoose document, and a copy of one, keeps every member. */
const DOCUMENT_FIELDS = ['_doc', '$__'];

/** The options of an `@Exclude` that we put on a backing field, which needs no backing fields excluded in turn. */
const ON_BACKING_FIELD = { toPlainOnly: true };

/** Makes `instanceToPlain` leave out the secrets of a class that it does not know of, and their backing fields. */
export function hideFromSerializer(target: Class): void {
  if (done.has(target)) return;
  done.add(target);
  const { exits } = exitTableOf(target);
  const known = decoratorsOf(target);
  const excludesOn = (name: string) => [...(known.get(name)?.values() ?? [])].flatMap(({ excludes }) => excludes ?? []);
  const secrets = [...exits].filter(([, { hidden, key }]) => hidden && !excludesOn(key).includes(ON_BACKING_FIELD));
  const stores = secrets.length ? DOCUMENT_FIELDS.filter((name) => !exits.has(name)) : [];
  for (const name of [...secrets.map(([name]) => name), ...stores]) {
    const excludes = excludesOn(name);
    if (excludes.some(isOutbound)) continue;
    // A second `@Exclude` takes the place of the first, which holds for input.
    const options = excludes.length ? {} : exits.get(name)?.key === name ? { toPlainOnly: true } : ON_BACKING_FIELD;
    Exclude(options)(target.prototype as object, name);
  }
}
