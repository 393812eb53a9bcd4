import { onSameValue } from '../model/exits.js';
import type { Scope } from '../model/model.js';
import { readerOf } from '../model/reader.js';
import { rootModelOf } from '../model/resolve-class.js';
import type { Class, Target } from '../model/rule-types.js';
import { bodyOf } from '../model/rule.js';
import { scopeOf } from '../model/scope.js';
import { demand } from '../result/errors.js';
import { classesIn, itemSpecs } from '../model/exit-table.js';
import { SENT_ONLY } from './members.js';
import { type Builder, createBuilder } from './named.js';
import { reported } from './shape-error.js';
import { slotOf } from './shape.js';
import { type Naming, parsingScope } from './write.js';

/** Gives the JSON data of a value. Throws a ShapeError for a value that does not have the shape of its target. */
export type Writer = (value: unknown) => unknown;

/** The choices that give a target another writer. */
export interface WriterOptions extends Naming {
  readonly io?: 'input' | 'output' | undefined;
  /** As Fastify's `schema.response`: a missing member, a null and a scalar of another type are no fault. */
  readonly lenient?: boolean | undefined;
}

function createWriter(target: Target, builder: Builder): Writer {
  const rule = bodyOf(target);
  const model = rootModelOf(target, builder.scope);
  const specs = rule ? onSameValue(readerOf(builder.parsing).read([target])) : [];
  const classes = classesIn([...specs, ...itemSpecs(specs)]).map(({ name }) => name);
  const name = rule ? `${rule.name}(${classes.join(', ')})` : (target as Class).name;
  const write = builder.slot(slotOf(model, specs));
  return (value) => {
    try {
      return write(value, 0);
    } catch (error) {
      throw reported(error, name);
    }
  };
}

/** By scope, and then for each way of writing. */
const variants = new WeakMap<Scope, { readonly builder: Builder; readonly writers: WeakMap<Target, Writer> }[]>();

/** The writer for a class or a rule, made on first use. */
export function writerOf(target: Target, options: WriterOptions = {}): Writer {
  const { io = 'output', lenient = false, wireCase } = options;
  demand(io === 'input' || io === 'output', "Use 'input' or 'output' for io.");
  const isInput = io === 'input';
  const parsing = parsingScope(options);
  const known = variants.get(parsing) ?? variants.set(parsing, []).get(parsing)!;
  const { builder, writers } = (known[+isInput * 2 + +lenient] ??= {
    builder: createBuilder({ scope: scopeOf('validate', undefined, SENT_ONLY, wireCase), parsing, isInput, lenient }),
    writers: new WeakMap(),
  });
  let writer = writers.get(target);
  if (!writer) {
    writer = createWriter(target, builder);
    writers.set(target, writer);
  }
  return writer;
}
