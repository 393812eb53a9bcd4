// What a schema says of names, order and simple types: all that is needed to map a document onto a class and back.
// libxml2 has accepted the schema by now, and does the validating.
import type { SchemaFile } from './schema-files.js';
import { attributeOf, type Element, expanded, isSameName, type Name, XS } from './tree.js';

/** An element or an attribute where it may stand. */
export interface Declaration extends Name {
  readonly repeats: boolean;
  /** The default or fixed value. */
  readonly fallback: string | undefined;
  type(): Type;
}

export interface Type {
  /** In the order in which they must stand. */
  readonly elements: readonly Declaration[];
  readonly attributes: readonly Declaration[];
  /** The built-in type that its text is derived from, or `list` or `union`; none where it has no text. */
  readonly simple?: string;
  readonly whiteSpace?: string;
}

export interface Outline {
  /** The global elements, any of which may be the root of a document. */
  readonly roots: readonly Declaration[];
  /** The global type of this name, in any namespace where none is given. */
  typeNamed(name: string, namespace?: string): (Name & Type) | undefined;
}

/** The type of what the schema does not describe. */
export const UNKNOWN: Type = { elements: [], attributes: [] };

/** A part of a schema file, and the namespace that the file defines its names in. */
interface Part {
  readonly node: Element;
  readonly root: Element;
  readonly namespace: string;
  /** The definition that this one redefines, which its own name refers to. */
  readonly original?: Global;
}

interface Global extends Part, Name {}

const valueOf = (node: Element, name: string) => attributeOf(node, name)?.value.trim();
const kindOf = (node: Element) => (node.name.endsWith('Type') ? 'type' : node.name);
const partsOf = (part: Part) =>
  part.node.children.filter((node) => node.namespace === XS).map((node) => ({ ...part, node }));

function builtIn(name: string): Type {
  if (name === 'anyType') return UNKNOWN;
  const whiteSpace = /^(string|anySimpleType)$/.test(name)
    ? 'preserve'
    : name === 'normalizedString'
      ? 'replace'
      : 'collapse';
  return { ...UNKNOWN, simple: /^(NMTOKENS|IDREFS|ENTITIES)$/.test(name) ? 'list' : name, whiteSpace };
}

/** The elements of two parts that both stand in a document; one that is in both is repeated. */
const inSequence = (first: readonly Declaration[], second: readonly Declaration[]) => [
  ...first.map((one) => (second.some((other) => isSameName(one, other)) ? { ...one, repeats: true } : one)),
  ...second.filter((other) => !first.some((one) => isSameName(one, other))),
];

/** The elements of two alternatives, in an order that suits both. */
function inChoice(first: readonly Declaration[], second: readonly Declaration[]): Declaration[] {
  const merged = [...first];
  const waiting: Declaration[] = [];
  for (const other of second) {
    const index = merged.findIndex((one) => isSameName(one, other));
    if (index < 0) waiting.push(other);
    else merged.splice(index, 1, ...waiting.splice(0), other.repeats ? other : merged[index]!);
  }
  return [...merged, ...waiting];
}

/** The global definitions of a schema, by their kind and name. */
function globalsOf(main: SchemaFile): Map<string, Global> {
  const globals = new Map<string, Global>();
  const visited = new Map<SchemaFile, Set<string>>();
  (function visit(file: SchemaFile, includer: string) {
    const { root } = file;
    // A file without a namespace takes that of the file which includes it.
    const namespace = valueOf(root, 'targetNamespace') ?? includer;
    if (visited.get(file)?.has(namespace)) return;
    visited.set(file, (visited.get(file) ?? new Set<string>()).add(namespace));
    for (const link of file.links) visit(link.file, link.isImport ? '' : namespace);
    const parts = partsOf({ node: root, root, namespace });
    for (const part of parts.flatMap((top) => (top.node.name === 'redefine' ? partsOf(top) : top))) {
      const name = valueOf(part.node, 'name');
      const key = kindOf(part.node) + expanded({ name: name ?? '', namespace });
      if (name) globals.set(key, { ...part, name, original: globals.get(key) });
    }
  })(main, '');
  return globals;
}

/** The outline of a schema. Types are worked out on first use, as they may refer to one another. */
export function outlineOf(main: SchemaFile): Outline {
  const globals = globalsOf(main);
  const elements = [...globals.values()].filter(({ node }) => node.name === 'element');

  function referenceOf({ node, root, namespace }: Part, attribute: string): Name | undefined {
    const name = attributeOf(node, attribute)?.refersTo;
    return name && !name.namespace && !attributeOf(root, 'targetNamespace') ? { ...name, namespace } : name;
  }

  function follow(part: Part, attribute: string, kind: string): Global | undefined {
    const name = referenceOf(part, attribute);
    const { original } = part;
    if (name && original && kindOf(original.node) === kind && isSameName(name, original)) return original;
    return name && globals.get(kind + expanded(name));
  }

  function typeAt(part: Part, attribute: string): Type | undefined {
    const global = follow(part, attribute, 'type');
    const name = referenceOf(part, attribute);
    // An inline type is part of a redefinition, and no longer the place where its name means the original.
    const inline = partsOf(part).find(({ node }) => kindOf(node) === 'type');
    return global ? namedType(global) : name ? builtIn(name.name) : inline && contentOf(inline);
  }

  function declare(part: Part, use: Part = part): Declaration {
    const { node, root } = part;
    const form =
      node.parent === root ? 'qualified' : (valueOf(node, 'form') ?? valueOf(root, `${node.name}FormDefault`));
    const fallbackIn = (holder: Element) => (attributeOf(holder, 'default') ?? attributeOf(holder, 'fixed'))?.value;
    const head = follow(part, 'substitutionGroup', 'element');
    let type: Type | undefined;
    return {
      name: valueOf(node, 'name')!,
      namespace: form === 'qualified' ? part.namespace : '',
      repeats: false,
      fallback: fallbackIn(use.node) ?? fallbackIn(node),
      type: () =>
        (type ??= typeAt({ ...part, original: undefined }, 'type') ?? (head ? declare(head).type() : UNKNOWN)),
    };
  }

  const substitutes = new Map<Global, Global[]>();
  for (const element of elements) {
    const head = follow(element, 'substitutionGroup', 'element');
    if (head) substitutes.set(head, substitutes.get(head)?.concat(element) ?? [element]);
  }
  const withSubstitutes = (head: Global): Global[] => [head, ...(substitutes.get(head) ?? []).flatMap(withSubstitutes)];

  function combine(part: Part, start: Type): Type {
    const merge = part.node.name === 'choice' ? inChoice : inSequence;
    return partsOf(part)
      .map(contentOf)
      .reduce(
        (all, next) => ({
          elements: merge(all.elements, next.elements),
          attributes: [
            ...all.attributes.filter((one) => !next.attributes.some((other) => isSameName(one, other))),
            ...next.attributes,
          ],
          simple: next.simple ?? all.simple,
          whiteSpace: next.whiteSpace ?? all.whiteSpace,
        }),
        start,
      );
  }

  function onceOf(part: Part): Type {
    const { node } = part;
    const target = follow(part, 'ref', node.name);
    switch (node.name) {
      case 'element':
        return { ...UNKNOWN, elements: (target ? withSubstitutes(target) : [part]).map((one) => declare(one)) };
      case 'attribute':
        // XSD's own attributes, such as xsi:type, can be referred to without being declared.
        if (!target && !valueOf(node, 'name')) return UNKNOWN;
        return {
          ...UNKNOWN,
          attributes: [
            valueOf(node, 'use') === 'prohibited'
              ? { ...declare(target ?? part), fallback: undefined }
              : declare(target ?? part, part),
          ],
        };
      case 'extension':
        return combine(part, typeAt(part, 'base') ?? UNKNOWN);
      case 'restriction':
        return combine(part, { ...(typeAt(part, 'base') ?? UNKNOWN), elements: [] });
      case 'list':
        return { ...UNKNOWN, simple: 'list', whiteSpace: 'collapse' };
      case 'union':
        return { ...UNKNOWN, simple: 'union' };
      case 'whiteSpace':
        return { ...UNKNOWN, whiteSpace: valueOf(node, 'value') };
      default:
        return combine(target ?? part, UNKNOWN);
    }
  }

  /** What a part of a definition adds to the type that it stands in. */
  function contentOf(part: Part): Type {
    const type = onceOf(part);
    const repeats = !/^0*[01]$/.test(valueOf(part.node, 'maxOccurs') ?? '1');
    return repeats ? { ...type, elements: type.elements.map((element) => ({ ...element, repeats })) } : type;
  }

  const named = new Map<Global, Name & Type>();
  function namedType(global: Global): Name & Type {
    if (!named.has(global)) named.set(global, { ...contentOf(global), name: global.name, namespace: global.namespace });
    return named.get(global)!;
  }

  const types = [...globals.values()].filter(({ node }) => kindOf(node) === 'type');
  return {
    roots: elements.map((element) => declare(element)),
    typeNamed(name, namespace) {
      if (namespace === XS) return { name, namespace, ...builtIn(name) };
      const global = types.find((type) => isSameName(type, { name, namespace: namespace ?? type.namespace }));
      return global && namedType(global);
    },
  };
}

/** The element that a declaration holds a list of, where it is no more than a wrapper around that list. */
export function itemOf(wrapper: Declaration | undefined, itemNames?: ReadonlySet<string>): Declaration | undefined {
  const [item, ...others] = wrapper?.type().elements ?? [];
  return item?.repeats && !others.length && !itemNames?.has(item.name) ? item : undefined;
}
