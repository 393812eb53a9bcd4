import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import { Message, parse, Result } from 'verdict-dto';
import { type ChangeOrder, Order, type PlaceOrder } from './dto.js';
import { refusals } from './locales.js';

const SCHEMA = `
  CREATE TABLE articles (sku TEXT PRIMARY KEY);
  CREATE TABLE blocked (email TEXT PRIMARY KEY COLLATE NOCASE);
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    reference TEXT NOT NULL UNIQUE,
    content TEXT NOT NULL
  );
  INSERT INTO articles VALUES ('TEA'), ('COFFEE'), ('COCOA');
  INSERT INTO blocked VALUES ('blocked@example.com');`;

const noSuchOrder = Message.notFound(refusals.orderNotFound, { code: 'orderNotFound' });
const blocked = Message.forbidden(refusals.blocked, { code: 'blocked', path: ['email'] });
const taken = Message.conflict(refusals.taken, { code: 'taken', path: ['reference'] });
const stale = Message.conflict(refusals.stale, { code: 'stale', path: ['version'] });
const noSuchArticle = (line: number) =>
  Message.notFound(refusals.articleNotFound, { code: 'articleNotFound', path: ['lines', line, 'sku'] });

const contentOf = ({ email, lines, note, delivery }: PlaceOrder) => JSON.stringify({ email, lines, note, delivery });

/** The orders in a SQLite database. Each method gives a Result, and none knows of HTTP. */
export class Orders {
  static async open(): Promise<Orders> {
    const { Database } = await initSqlJs();
    return new Orders(new Database().run(SCHEMA));
  }

  private constructor(private readonly db: Database) {}

  find(id: number): Result<Order> {
    const row = this.first('SELECT version, reference, content FROM orders WHERE id = ?', id);
    if (!row) return Result.fail(noSuchOrder);
    const [version, reference, content] = row;
    // The order's warnings were sent when it was placed.
    return Result.ok(parse(Order, { id, version, reference, ...JSON.parse(content as string) }).unwrap());
  }

  place(order: PlaceOrder): Result<Order> {
    const sql = 'INSERT INTO orders (reference, content) VALUES (?, ?) RETURNING id';
    return this.admit(order)
      .act(() => this.write(sql, order.reference, contentOf(order)))
      .act((row) => this.find(row![0] as number));
  }

  change(id: number, order: ChangeOrder): Result<Order> {
    const sql = `UPDATE orders SET reference = ?, content = ?, version = version + 1
      WHERE id = ? AND version = ? RETURNING id`;
    return this.find(id)
      .act(() => this.admit(order))
      .act(() => this.write(sql, order.reference, contentOf(order), id, order.version))
      .act((row) => (row ? this.find(id) : Result.fail(stale)));
  }

  cancel(id: number): Result<void> {
    return this.first('DELETE FROM orders WHERE id = ? RETURNING id', id) ? Result.ok() : Result.fail(noSuchOrder);
  }

  private admit({ email, lines }: PlaceOrder): Result<void> {
    if (this.first('SELECT 1 FROM blocked WHERE email = ?', email)) return Result.fail(blocked);
    const unknown = lines.flatMap(({ sku }, line) =>
      this.first('SELECT 1 FROM articles WHERE sku = ?', sku) ? [] : [noSuchArticle(line)],
    );
    return Result.of(undefined, ...unknown);
  }

  /** The database decides what is a duplicate: a look-up beforehand could be overtaken by another request. */
  private write(sql: string, ...values: SqlValue[]): Result<SqlValue[] | undefined> {
    try {
      return Result.ok(this.first(sql, ...values));
    } catch (error) {
      if (String(error).includes('UNIQUE constraint failed: orders.reference')) return Result.fail(taken);
      throw error;
    }
  }

  private first(sql: string, ...values: SqlValue[]): SqlValue[] | undefined {
    const statement = this.db.prepare(sql, values);
    try {
      return statement.step() ? statement.get() : undefined;
    } finally {
      statement.free();
    }
  }
}
