import { decode } from '../../engine/decode.js';
import { type Result, resultOf } from '../../result/result.js';
import type { Path } from '../../result/path.js';
import { isIndex, keysOf, NEXT } from './field-name.js';
import { isJsonType } from './media-type.js';
import type { ReadOptions } from './options.js';
import { refuseBytes, refuseDepth, refuseIndex, refuseSize } from './refusals.js';
import type { Shape } from './shape.js';

/** A field of a form or a query. `invalid` names the encoding that its value's bytes were not valid in. */
export type Field = readonly [name: string, value: unknown, invalid?: string];

/** The bytes of uploads of a JSON type. A script can give a field that type only by sending it as a file. */
const jsonFiles = /* @__PURE__ */ new WeakMap<object, Uint8Array>();

/** The `File` for an upload. One of a JSON type can also fill a nested member. */
export function fileOf(bytes: Uint8Array, name: string, type: string): File {
  const file = new File([bytes as BlobPart], name, { type });
  if (isJsonType(type)) jsonFiles.set(file, bytes);
  return file;
}

const hasMembers = (shape: Shape | undefined) => !!shape && (shape.isObject || shape.members.length > 0);

/** Whether a place takes an object or a list of objects, which a form can send as JSON. */
export const takesJson = (shape: Shape | undefined): boolean =>
  hasMembers(shape) || (!!shape?.isList && hasMembers(shape.child('0')));

/** A field's value, with a JSON upload turned into text where the target expects an object. */
function placed(value: unknown, shape: Shape | undefined, { newlines }: ReadOptions): unknown {
  // The engine converts line breaks in declared members. This covers the others.
  if (typeof value === 'string') return !shape && newlines === 'lf' ? value.replaceAll('\r\n', '\n') : value;
  const bytes = jsonFiles.get(value as object);
  if (!bytes || !takesJson(shape)) return value;
  const decoded = decode(bytes);
  return 'text' in decoded ? decoded.text : value;
}

/** All that was sent under one name. Keys go in a Map, where `__proto__` is a key like any other. */
interface Node {
  readonly values: unknown[];
  children?: Map<string, Node>;
  /** One past the highest index among the children. */
  length: number;
  invalid?: string;
}

// A few bytes of a name can ask for an object or for a long list, so both are counted over the whole input.
const MAX_GROUPS = 50_000;
const MAX_GAPS = 1000;
/** Applies even under a higher `maxDepth`, because the data is built by recursion. */
const MAX_DEPTH = 512;

function treeOf(fields: Iterable<Field>, shape: Shape, options: ReadOptions): Result<Node> {
  const maxDepth = Math.min(options.maxDepth ?? 128, MAX_DEPTH);
  const root: Node = { values: [], children: new Map(), length: 0 };
  let groups = 0;
  for (const [name, value, invalid] of fields) {
    const keys = keysOf(name, shape, maxDepth);
    if (keys.length > maxDepth) return refuseDepth(options, maxDepth);
    let node = root;
    for (const written of keys) {
      if (!node.children && ++groups > MAX_GROUPS) return refuseSize(options);
      const children = (node.children ??= new Map<string, Node>());
      const key = written === NEXT ? String(node.length) : written;
      if (isIndex(key)) node.length = Math.max(node.length, Math.min(Number(key), 2 ** 32) + 1);
      if (!children.has(key)) children.set(key, { values: [], length: 0 });
      node = children.get(key)!;
    }
    node.values.push(value);
    node.invalid ??= invalid;
  }
  return resultOf(root, []);
}

function dataOf(root: Node, rootShape: Shape, options: ReadOptions): Result<unknown> {
  let refused: Result<never> | undefined;
  let gaps = 0;

  function isList({ children, length }: Node, shape: Shape | undefined, path: Path): boolean {
    // Where the target says nothing, the root is an object, and any other group is a list if all its keys are indexes.
    if (!shape?.isList && (shape?.isObject || !path.length)) return false;
    if (![...children!.keys()].every(isIndex)) return false;
    const missing = length - children!.size;
    if (gaps + missing > MAX_GAPS) {
      if (shape?.isList) refused ??= refuseIndex(options, [...path]);
      return false;
    }
    gaps += missing;
    return true;
  }

  function group(node: Node, shape: Shape | undefined, path: (string | number)[]): unknown {
    const build = (key: string | number, child: Node) => {
      path.push(key);
      const data = value(child, shape?.child(String(key)), path);
      path.pop();
      return data;
    };
    if (!isList(node, shape, path)) {
      return Object.fromEntries(Array.from(node.children!, ([key, child]) => [key, build(key, child)]));
    }
    // A gap is kept, and is reported as a missing item: closing it would move the paths of all later items.
    const list: unknown[] = Array.from({ length: node.length });
    for (const [key, child] of node.children!) list[Number(key)] = build(Number(key), child);
    return list;
  }

  function value(node: Node, shape: Shape | undefined, path: (string | number)[]): unknown {
    if (node.invalid) refused ??= refuseBytes(options, node.invalid, [...path]);
    // A name that is both a value and a group gives both, which no single value's type accepts.
    const all = node.values.map((each) => placed(each, shape, options));
    if (node.children) all.push(group(node, shape, path));
    return all.length === 1 ? all[0] : all;
  }

  const data = group(root, rootShape, []);
  return refused ?? resultOf(data, []);
}

/** The fast path, for fields that are each the one text of a declared member. Gives nothing for any others. */
function flatData(fields: readonly Field[], shape: Shape): object | undefined {
  if (shape.isList) return undefined;
  const data: Record<string, string> = {};
  for (const field of fields) {
    const key = shape.wireName(field[0]);
    if (key === undefined || key in data || typeof field[1] !== 'string' || field[2]) return undefined;
    data[key] = field[1];
  }
  return data;
}

/** The data in the fields of a form or a query: a repeated name gives a list, and `a.b`, `a[b]` and `a[0].b` nest. */
export function nest(fields: readonly Field[], shape: Shape, options: ReadOptions): Result<unknown> {
  const flat = flatData(fields, shape);
  return flat ? resultOf(flat, []) : treeOf(fields, shape, options).act((root) => dataOf(root, shape, options));
}
