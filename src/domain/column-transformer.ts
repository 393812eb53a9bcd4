import { humanize } from '../locales/label.js';
import { rootModelOf } from '../model/resolve-class.js';
import { bodyOf } from '../model/rule.js';
import { scopeOf } from '../model/scope.js';
import { demand } from '../result/errors.js';
import { AllOf } from '../rules/combining/all-of.js';
import { Label } from '../rules/naming/naming.js';
import { type Primitive, rechecker, type ValueType } from './value-type.js';

type Nothing = null | undefined;

/** What an ORM calls on the way to a column and back. Null and undefined pass, as the column decides on those. */
type ColumnTransformer<T> = {
  to(value: T): T;
  to(value: T | Nothing): T | Nothing;
  from(stored: unknown): T | Nothing;
};

/** The parts of a TypeORM `DataSource` that `allowConditions` uses. */
interface DataSource {
  readonly isInitialized: boolean;
  readonly driver: { preparePersistentValue(value: unknown, column: never): unknown };
  readonly entityMetadatas: readonly {
    readonly columns: readonly { transformer?: Transformer | Transformer[] | undefined }[];
  }[];
}

interface Transformer {
  to(value: unknown): unknown;
  from(stored: unknown): unknown;
}

const made = /* @__PURE__ */ new WeakSet<Transformer>();

/**
 * Checks the values of a value type on their way into a database and out of it, and throws for one that fails. The
 * result fits TypeORM's `transformer` option. For conditions such as `MoreThan(0)`, call `allowConditions` too.
 *
 * @example
 * class Article {
 *   @Column({ type: 'text', transformer: columnTransformer(Sku) }) sku!: Sku;
 * }
 */
export function columnTransformer<T extends Primitive>(type: ValueType<T>): ColumnTransformer<T> {
  demand(bodyOf(type) && typeof type.is === 'function', 'columnTransformer takes a value type, as valueType makes.');
  const primitive = rootModelOf(type, scopeOf('validate')).type;
  const recheck = rechecker(AllOf(Label(humanize(type.name)), type));

  /** Drivers give a decimal or a bigint as text, a small bigint as a number and a boolean as 0 or 1. */
  function restore(stored: unknown): unknown {
    // SQLite gives a decimal as a number, in which only 15 digits are sure to have survived.
    const isExact = typeof stored === 'bigint' || (typeof stored === 'number' && +stored.toPrecision(15) === stored);
    if (isExact && primitive.scale?.name === 'decimal') return String(stored);
    const isSpelt = typeof stored === 'string' || typeof stored === 'bigint' || Number.isSafeInteger(stored);
    const read = isSpelt && !primitive.is(stored) ? primitive.read?.(String(stored), true) : undefined;
    return primitive.is(read) ? read : stored;
  }

  const transformer: ColumnTransformer<T> = {
    to: (value) => (value === null || value === undefined ? value : recheck(value).unwrap()) as T,
    from(stored) {
      if (stored === null || stored === undefined) return stored;
      const result = recheck(restore(stored));
      if (result.isValid) return result.value as T;
      // No ValidationError, which adapters answer with 400: a bad row is not the client's fault.
      const reasons = result.errors.map((error) => error.message).join(' ');
      throw new TypeError(`The database holds a value that is no ${type.name}. ${reasons}`, { cause: result });
    },
  };
  made.add(transformer);
  return transformer;
}

/**
 * Lets the conditions of a TypeORM data source hold any operand, as in `MoreThan(0)` or `Like('A%')`, while its
 * `columnTransformer`s go on checking what is written. Call it after `initialize`.
 *
 * @example
 * const source = allowConditions(await new DataSource(options).initialize());
 */
export function allowConditions<Source extends DataSource>(source: Source): Source {
  demand(source?.isInitialized, 'allowConditions takes a TypeORM DataSource, after await source.initialize().');
  // TypeORM calls `to` alike for an operand and for a value to store. Only the latter goes through the driver.
  const { driver } = source;
  const prepare = driver.preparePersistentValue.bind(driver);
  let isWriting = false;
  driver.preparePersistentValue = (value, column) => {
    isWriting = true;
    try {
      return prepare(value, column);
    } finally {
      isWriting = false;
    }
  };

  const forWrites = (transformer: Transformer): Transformer =>
    made.has(transformer)
      ? { ...transformer, to: (value) => (isWriting ? transformer.to(value) : value) }
      : transformer;
  for (const column of source.entityMetadatas.flatMap(({ columns }) => columns)) {
    const { transformer } = column;
    if (transformer)
      column.transformer = Array.isArray(transformer) ? transformer.map(forWrites) : forWrites(transformer);
  }
  return source;
}
