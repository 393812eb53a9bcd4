import { defaultOf, sampleOf } from '../engine/layout.js';
import type { Value } from '../model/model.js';
import { classesFor } from '../model/structure.js';
import type { Shape } from '../http/request/shape.js';
import { type Declaration, itemOf, type Outline, type Type, UNKNOWN } from './outline.js';
import { type Attribute, attributeOf, type Element, expanded, isSameName, XSI } from './tree.js';

/** A value for `parse`, with the node that it and each of its parts came from. */
export interface Reading {
  readonly value: unknown;
  readonly node: Element | Attribute;
  readonly parts?: ReadonlyMap<string | number, Reading>;
}

/** The wire names that stand for something other than a name. */
const TEXT = '#text';
export const TYPE = 'xsi:type';

const isBlank = (text: string) => !/[^ \t\n\r]/.test(text);
const isNil = (element: Element) => /^\s*(true|1)\s*$/.test(attributeOf(element, 'nil', XSI)?.value ?? '');

/** Text as the schema judged it: XSD part 2, section 4.3.6. */
function normalized(text: string, { whiteSpace }: Type): string {
  if (whiteSpace === 'collapse') return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
  return whiteSpace === 'replace' ? text.replace(/[\t\n\r]/g, ' ') : text;
}

const DAY_WITH_OFFSET = /^(\d{4}-\d\d-\d\d)(?:Z|[+-]\d\d:\d\d)$/;

const takesDay = ({ type, operations }: Value) =>
  type.name === 'date' || operations.some(({ schema }) => schema?.format === 'date');

/** An `xs:date` may name its zone. A `Date` and an `IsoDate` take the day as it was written, which has none. */
function withoutZone(text: string, shape?: Shape): string {
  const day = DAY_WITH_OFFSET.exec(text)?.[1];
  return day && shape?.models.some(takesDay) ? day : text;
}

function readText(node: Element | Attribute, text: string, type: Type, shape?: Shape): Reading {
  const value = normalized(text, type);
  if (shape?.isList && type.simple === 'list') {
    const items = value.split(' ').filter(Boolean);
    return { node, value: items.map((item) => withoutZone(item, shape.child('0'))) };
  }
  return { node, value: type.simple === 'date' || type.simple === 'union' ? withoutZone(value, shape) : value };
}

const listOf = (node: Element, items: readonly Reading[]): Reading => ({
  node,
  value: items.map((item) => item.value),
  parts: new Map(items.entries()),
});

/**
 * The key of a node. A name that the schema declares here is not lent to a namesake from another namespace, which a
 * wildcard may have let in unchecked.
 */
function keyOf(node: Element | Attribute, declared: readonly Declaration[], shape?: Shape): string {
  const namesakes = declared.filter(({ name }) => name === node.name);
  const isForeign = namesakes.length > 0 && !namesakes.some((namesake) => isSameName(namesake, node));
  return isForeign || shape?.names.has(expanded(node)) ? expanded(node) : node.name;
}

const listsByShape = new WeakMap<Shape, string[]>();

/** The wire names of the lists that may not be absent and have no default. */
function requiredLists(shape: Shape): string[] {
  if (!listsByShape.has(shape)) {
    const samples = classesFor(shape.models).map(sampleOf);
    const lists = shape.members.filter(
      ({ key, wireName, value }) =>
        shape.child(wireName)?.isList &&
        !value.traits.optional &&
        samples.every((sample) => defaultOf(sample, key) === undefined),
    );
    listsByShape.set(
      shape,
      lists.map(({ wireName }) => wireName),
    );
  }
  return listsByShape.get(shape)!;
}

/** Turns a document into data of the shape that a target expects. What it has no member for becomes an unknown key. */
export function readDocument(root: Element, rootShape: Shape, outline: Outline): Reading {
  function declarationOf(element: Element, parent: Type): Declaration | undefined {
    const isIts = (declaration: Declaration) => isSameName(declaration, element);
    return parent.elements.find(isIts) ?? outline.roots.find(isIts);
  }

  function readNamesakes(elements: readonly Element[], parent: Type, shape?: Shape): Reading {
    const [first] = elements as [Element];
    const declaration = declarationOf(first, parent);
    const item = shape?.isList ? shape.child('0') : shape;
    const holdsList =
      !declaration?.repeats &&
      (isNil(first) || declaration?.type().simple === 'list' || itemOf(declaration, item?.names));
    if (elements.length === 1 && (!shape?.isList || holdsList)) return readElement(first, parent, shape);
    return listOf(
      first,
      elements.map((element) => readElement(element, parent, item)),
    );
  }

  function readObject(element: Element, text: string, type: Type, shape?: Shape): Reading {
    const parts = new Map<string, Reading>();
    const groups = new Map<string, Element[]>();
    for (const child of element.children) {
      const key = keyOf(child, type.elements, shape);
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(child);
    }
    for (const [key, elements] of groups) parts.set(key, readNamesakes(elements, type, shape?.child(key)));

    const defaults = type.attributes
      .filter(({ name, namespace, fallback }) => fallback !== undefined && !attributeOf(element, name, namespace))
      .map(({ name, namespace, fallback }): Attribute => ({
        name,
        namespace,
        prefix: '',
        value: fallback!,
        parent: element,
      }));
    for (const attribute of [...element.attributes, ...defaults]) {
      if (attribute.namespace === XSI) {
        if (attribute.refersTo && shape?.names.has(TYPE))
          parts.set(TYPE, { node: attribute, value: attribute.refersTo.name });
        continue;
      }
      const plain = keyOf(attribute, type.attributes, shape);
      const isElement = parts.has(plain) || type.elements.some(({ name }) => name === plain);
      const key =
        [`@${expanded(attribute)}`, `@${plain}`].find((name) => shape?.names.has(name)) ??
        (isElement ? `@${plain}` : plain);
      // A default was not sent, and so is no unknown key.
      if (defaults.includes(attribute) && !shape?.names.has(key)) continue;
      const declared = type.attributes.find((declaration) => isSameName(declaration, attribute));
      parts.set(
        parts.has(key) ? `@${expanded(attribute)}` : key,
        readText(attribute, attribute.value, declared?.type() ?? UNKNOWN, shape?.child(key)),
      );
    }

    const textKey = textKeyOf(type, shape?.names);
    if (!isBlank(text) || (type.simple && shape?.names.has(textKey))) {
      parts.set(parts.has(textKey) ? TEXT : textKey, readText(element, text, type, shape?.child(textKey)));
    }
    // XML has no way to write an empty list but to leave it out.
    for (const name of shape ? requiredLists(shape) : []) {
      const isRepeated = type.elements.some((one) => one.repeats && [one.name, expanded(one)].includes(name));
      if (isRepeated && !parts.has(name)) parts.set(name, listOf(element, []));
    }
    return { node: element, parts, value: Object.fromEntries([...parts].map(([key, { value }]) => [key, value])) };
  }

  function readElement(element: Element, parent: Type, shape?: Shape): Reading {
    if (isNil(element)) return { node: element, value: null };
    const declaration = declarationOf(element, parent);
    const actual = attributeOf(element, 'type', XSI)?.refersTo;
    const type = (actual && outline.typeNamed(actual.name, actual.namespace)) ?? declaration?.type() ?? UNKNOWN;
    const text = element.text || (declaration?.fallback ?? '');

    if (shape?.isList && itemOf(declaration)) {
      return listOf(
        element,
        element.children.map((child) => readElement(child, type, shape.child('0'))),
      );
    }
    const isOpen = !shape || shape.models.some((model) => model.type.name === 'any');
    const isObject = isOpen ? element.attributes.some(({ namespace }) => namespace !== XSI) : shape.isObject;
    return isObject || element.children.length
      ? readObject(element, text, type, shape)
      : readText(element, text, type, shape);
  }

  return readElement(root, UNKNOWN, rootShape);
}

/** The key of the text of an element that is an object: `value`, unless that means something else. */
export function textKeyOf({ elements, attributes }: Type, names: ReadonlySet<string> = new Set()): string {
  const isTaken = !names.has('@value') && [...elements, ...attributes].some(({ name }) => name === 'value');
  return names.has('value') && !names.has(TEXT) && !isTaken ? 'value' : TEXT;
}
