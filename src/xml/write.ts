import { classOf } from '../engine/engine.js';
import { engineFailure, messageOf } from '../engine/report.js';
import { type Shape, shapeOf } from '../http/request/shape.js';
import { cycle, depth } from '../locales/english.js';
import { declaredOf } from '../model/declared.js';
import { objectType } from '../model/resolve-class.js';
import type { Target } from '../model/rule-types.js';
import type { ParseOptions } from '../model/runtime.js';
import type { Message } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import type { Path } from '../result/path.js';
import { escaped, isName, lexicalOf } from './lexical.js';
import { xmlMessage } from './messages.js';
import { type Declaration, itemOf, type Outline, type Type, UNKNOWN } from './outline.js';
import { textKeyOf, TYPE } from './read.js';
import { expanded, type Name, XSI } from './tree.js';

/** A document, and the path of the value behind each of its elements in turn. */
export interface Written {
  readonly text: string;
  readonly paths: readonly Path[];
}

/** How members are named, and messages worded. */
export type WriteOptions = Pick<ParseOptions, 'locale' | 'wireCase'>;

/** A value on its way into a document. */
interface Field {
  readonly value: unknown;
  readonly path: Path;
  readonly shape?: Shape;
}

const MAX_DEPTH = 128;
const XML = 'http://www.w3.org/XML/1998/namespace';

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set;
const isObject = (value: unknown): value is object =>
  (value instanceof Map || objectType.is(value)) && lexicalOf(value) === undefined;
const isCalled = (key: string) => (one: Name) => key === one.name || key === expanded(one);

/** The shape of an object's own class, which may extend the declared one. */
function ownShape(object: object, options: WriteOptions): Shape | undefined {
  const target = classOf(object);
  return target && target !== Object && declaredOf(target).members.size
    ? shapeOf(target as Target, { wireCase: options.wireCase })
    : undefined;
}

/** The fields of an object by wire name: its members, and those of its other properties that the schema names. */
function fieldsOf(
  object: object,
  { path, shape: declared }: Field,
  { elements, attributes }: Type,
  options: WriteOptions,
): Map<string, Field> {
  const shape = ownShape(object, options) ?? declared;
  const members = shape?.members ?? [];
  const entries = (object instanceof Map ? [...object] : Object.entries(object)).map(
    ([key, value]) => [String(key), value as unknown] as const,
  );
  const isWanted = (key: string) =>
    !members.length ||
    (!members.some((member) => member.key === key) &&
      (key === TYPE || [...elements, ...attributes].some(isCalled(key))));
  const valueOf = (key: string) =>
    key in Object.prototype && !Object.hasOwn(object, key) ? undefined : (object as Record<string, unknown>)[key];
  return new Map(
    [
      ...entries.filter(([key]) => isWanted(key)),
      ...members.map(({ key, wireName }) => [wireName, valueOf(key)] as const),
    ]
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, { value, path: [...path, key], shape: shape?.child(key) }]),
  );
}

/** Ends the writing. */
class Refusal {
  constructor(readonly message: Message) {}
}

/** Writes an instance as the element `root`. The schema says what is an attribute, and in which order and namespace. */
export function writeDocument(
  instance: object,
  root: Declaration,
  outline: Outline,
  maxBytes: number,
  options: WriteOptions,
): Result<Written> {
  const { locale } = options;
  const paths: Path[] = [];
  const open: unknown[] = [];
  const prefixes = new Map([[XSI, 'xsi']]);
  let size = 0;

  function refuse(code: 'xmlName' | 'xmlValue' | 'tooLarge', path: Path): never {
    throw new Refusal(xmlMessage(code, code === 'tooLarge' ? { maxBytes } : {}, { path, locale }));
  }

  /** Counts text as it is made: a few objects that share their parts can stand for a document of any size. */
  const counted = (text: string) => ((size += text.length) > maxBytes ? refuse('tooLarge', []) : text);

  function prefixed({ name, namespace }: Name): string {
    if (!namespace) return name;
    if (namespace !== XML && !prefixes.has(namespace)) prefixes.set(namespace, `n${prefixes.size}`);
    return `${prefixes.get(namespace) ?? 'xml'}:${name}`;
  }

  function textOf({ value, path }: Field, { simple }: Type): string {
    const texts = (simple === 'list' && isList(value) ? [...value] : [value]).map((item) => lexicalOf(item, simple));
    const text = texts.includes(undefined) ? undefined : escaped(texts.join(' '));
    return counted(text ?? refuse('xmlValue', path));
  }

  /** A name that the schema does not have here is written all the same, for a wildcard to take or libxml2 to refuse. */
  function undeclared(key: string, { path }: Field, namespace: string): Declaration {
    const [, given = namespace, name = ''] = /^(?:\{(.*)\})?(.*)$/s.exec(key)!;
    if (!isName(name) || escaped(given) === undefined) refuse('xmlName', path);
    return { name, namespace: given, repeats: true, fallback: undefined, type: () => UNKNOWN };
  }

  function itemsOf({ value, path, shape }: Field): Field[] {
    return Array.from(value as Iterable<unknown>, (item, index) => ({
      value: item ?? null,
      path: [...path, index],
      shape: shape?.child('0'),
    }));
  }

  function writeMember(field: Field, declaration: Declaration, outer: string): string {
    const holdsList =
      !declaration.repeats &&
      (declaration.type().simple === 'list' || itemOf(declaration, field.shape?.child('0')?.names));
    return (isList(field.value) && !holdsList ? itemsOf(field) : [field])
      .map((item) => writeElement(item, declaration, outer))
      .join('');
  }

  function writeObject(field: Field, declared: Type, namespace: string): [attributes: string, content: string] {
    const object = field.value as object;
    const typeName = fieldsOf(object, field, declared, options).get(TYPE);
    const named = typeName && (outline.typeNamed(String(typeName.value)) ?? refuse('xmlName', typeName.path));
    const type = named ?? declared;
    const fields = fieldsOf(object, field, type, options);
    const textKey = textKeyOf(type, new Set(fields.keys()));
    let attributes = named ? ` xsi:type="${named.namespace === namespace ? named.name : prefixed(named)}"` : '';
    let text = '';
    const children: [Declaration, Field][] = [];
    for (const [key, part] of fields) {
      const element = type.elements.find(isCalled(key));
      const name = key.replace(/^@/, '');
      const attribute = type.attributes.find(isCalled(name)) ?? (name === key ? undefined : undeclared(name, part, ''));
      if (element) children.push([element, part]);
      else if (key === TYPE || (part.value === null && (attribute ?? key === textKey))) continue;
      else if (key === textKey) text = textOf(part, type);
      else if (attribute) attributes += ` ${prefixed(attribute)}="${textOf(part, attribute.type())}"`;
      else {
        const global = outline.roots.find(isCalled(key));
        children.push([global ?? undeclared(key, part, type.elements[0]?.namespace ?? namespace), part]);
      }
    }
    const rankOf = (one: Declaration) => type.elements.indexOf(one) + 1 || Number.MAX_SAFE_INTEGER;
    children.sort(([a], [b]) => rankOf(a) - rankOf(b));
    return [
      attributes,
      text + children.map(([declaration, part]) => writeMember(part, declaration, namespace)).join(''),
    ];
  }

  function writeInside(field: Field, declaration: Declaration): [attributes: string, content: string] {
    const { value } = field;
    const item = itemOf(declaration);
    if (value === null) return [' xsi:nil="true"', ''];
    if (isList(value) && item) return ['', writeMember(field, item, declaration.namespace)];
    return isObject(value)
      ? writeObject(field, declaration.type(), declaration.namespace)
      : ['', textOf(field, declaration.type())];
  }

  function writeElement(field: Field, declaration: Declaration, outer: string): string {
    const { value, path } = field;
    if (open.includes(value)) throw new Refusal(messageOf(engineFailure({ cycle }), path, locale));
    if (open.length >= MAX_DEPTH) {
      throw new Refusal(messageOf(engineFailure({ depth }, { params: { maxDepth: MAX_DEPTH } }), path, locale));
    }
    const { name, namespace } = declaration;
    const start = counted(`<${name}${namespace === outer ? '' : ` xmlns="${escaped(namespace)}"`}`);
    paths.push(path);
    open.push(value);
    const [attributes, content] = writeInside(field, declaration);
    open.pop();
    const declarations = open.length ? [] : [...prefixes].map(([uri, prefix]) => ` xmlns:${prefix}="${escaped(uri)}"`);
    return `${start}${declarations.join('')}${attributes}>${content}</${name}>`;
  }

  try {
    return resultOf({ text: writeElement({ value: instance, path: [] }, root, ''), paths }, []);
  } catch (error) {
    if (error instanceof Refusal) return resultOf(undefined as never, [error.message]);
    throw error;
  }
}
