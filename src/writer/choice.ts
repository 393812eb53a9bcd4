// `AnyOf` tells its alternatives apart by their rules, which the writer does not run. So the value's shape decides.
import type { Class } from '../model/rule-types.js';
import type { Fields } from '../model/runtime.js';
import { exitTableOf } from '../model/exit-table.js';
import { valueOf } from './members.js';
import type { Builder } from './named.js';
import { type ClassWriter, isKeyed } from './objects.js';
import { scalarJson, scalarWriter } from './scalars.js';
import { refuse } from './shape-error.js';
import type { Shape, Slot } from './shape.js';
import type { Write } from './write.js';

const flattened = (shape: Shape): Shape[] => (shape.kind === 'choice' ? shape.options.flatMap(flattened) : [shape]);

/** The slot that takes what any of these takes. */
const eitherOf = (slots: readonly Slot[]): Slot => ({
  shape: { kind: 'choice', options: slots.map((slot) => slot.shape) },
  optional: slots.some((slot) => slot.optional),
  nullable: slots.some((slot) => slot.nullable),
});

/** How well a row fits a class: by the members that it has, and below zero where it lacks a required one. */
function fitOf(row: Fields, { members }: ClassWriter): number {
  const lacking = members.filter((member) => valueOf(row, member) === undefined);
  return lacking.some((member) => !member.optional) ? -1 - lacking.length : members.length - lacking.length;
}

/** The names under which a row may hold a secret of a class. */
const secretsOf = (target: Class): string[] =>
  [...exitTableOf(target).exits].flatMap(([name, exit]) => (exit.hidden ? name : []));

function keyedWriter(options: readonly Shape[], otherwise: Write | undefined, builder: Builder): Write {
  const classes = options.flatMap((shape) => (shape.kind === 'object' ? shape.target : []));
  const unions = options.flatMap((shape) => (shape.kind === 'union' ? builder.union(shape) : []));
  const cases = options.flatMap((shape) => (shape.kind === 'union' ? [...shape.cases.values()] : []));
  const secrets = builder.isInput ? [] : [...classes, ...cases].flatMap(secretsOf);

  return (value, depth) => {
    const row = value as Fields;
    const own = classes.find((target) => row.constructor === target) ?? classes.find((target) => row instanceof target);
    const certain = own ? builder.class(own) : unions.find((union) => union.caseOf(row) !== undefined);
    if (certain) return certain.write(row, depth);

    const [best] = classes
      .map((target) => ({ ...builder.class(target), fit: fitOf(row, builder.class(target)) }))
      .sort((a, b) => b.fit - a.fit);
    const chosen = best && (best.fit >= 0 || !otherwise) ? best : undefined;
    const write = chosen?.write ?? otherwise ?? unions[0]?.write;
    const output = write ? (write(row, depth) as Fields) : refuse(row, 'one of its alternatives');
    // A row may belong to any of the classes, so the secrets of each are removed.
    for (const name of secrets) {
      const member = chosen?.members.find(({ key }) => key === name);
      if (typeof output === 'object' && output) delete output[member?.wireName ?? name];
    }
    return output;
  };
}

/** The writer for a value that may have any of these shapes. */
export function choiceWriter(choice: Shape, builder: Builder): Write {
  const options = flattened(choice);
  if (options.length === 1) return builder.shape(options[0]!);
  const scalars = options.flatMap((shape) => (shape.kind === 'scalar' ? shape.type : []));
  const items = options.flatMap((shape) =>
    shape.kind === 'list' ? shape.item : shape.kind === 'tuple' ? shape.items : [],
  );
  const entries = options.flatMap((shape) => (shape.kind === 'record' ? shape.item : []));
  const opens = options.filter((shape) => shape.kind === 'open');

  const is = (value: unknown) => opens.some((shape) => shape.is?.(value) ?? true);
  const open = opens.length
    ? builder.shape({ kind: 'open', specs: opens.flatMap(({ specs }) => specs), is })
    : undefined;
  const scalar = open ?? (scalars.length ? scalarWriter(scalars, builder.lenient) : undefined);
  const anyItem = opens.filter((shape) => !shape.is).map((shape) => ({ shape, optional: true, nullable: true }));
  const list = items.length ? builder.shape({ kind: 'list', item: eitherOf([...items, ...anyItem]) }) : open;
  const record = entries.length ? builder.shape({ kind: 'record', item: eitherOf([...entries, ...anyItem]) }) : open;
  const keyed = keyedWriter(options, record, builder);

  return (value, depth) => {
    const isList = Array.isArray(value) || value instanceof Set;
    const isRow = isKeyed(value) && scalarJson(value) === undefined;
    const write = isList ? list : value instanceof Map ? record : isRow ? keyed : scalar;
    return write ? write(value, depth) : refuse(value, 'one of its alternatives');
  };
}
