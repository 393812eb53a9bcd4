import type * as Api from 'libxml2-wasm';

export const XS = 'http://www.w3.org/2001/XMLSchema';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** A name with its namespace, which is empty for none. */
export interface Name {
  readonly name: string;
  readonly namespace: string;
}

export interface Attribute extends Name {
  readonly prefix: string;
  readonly value: string;
  /** What its value names, for the attributes by which XSD refers to a type or a declaration. */
  readonly refersTo?: Name;
  readonly parent: Element;
}

/** An element as plain data, which outlives the wasm memory that it was read from. */
export interface Element extends Name {
  readonly prefix: string;
  readonly attributes: Attribute[];
  readonly children: Element[];
  /** The element's own text, without that of its children. */
  text: string;
  readonly parent?: Element;
  /** How many start tags come before its own. */
  readonly order: number;
}

/** A name as `{namespace}name`, which no prefix can change. */
export const expanded = ({ name, namespace }: Name): string => `{${namespace}}${name}`;

export const isSameName = (a: Name, b: Name): boolean => a.name === b.name && a.namespace === b.namespace;

/** The attribute of this name, by default in no namespace. */
export const attributeOf = (element: Element, name: string, namespace = ''): Attribute | undefined =>
  element.attributes.find((attribute) => isSameName(attribute, { name, namespace }));

function referenceIn(value: string, element: Api.XmlElement): Name {
  const [name = '', prefix = ''] = value.trim().split(':').reverse();
  return { name, namespace: element.namespaceForPrefix(prefix) ?? '' };
}

/** The nodes directly in an element. A processing instruction has no `next` of its own, and would end the walk. */
function* nodesIn(element: Api.XmlElement, { XmlTreeNode }: typeof Api): Generator<Api.XmlNode> {
  for (let node = element.firstChild; node; node = Reflect.get(XmlTreeNode.prototype, 'next', node)) yield node;
}

/** The most namespace declarations that are in force at one place in an element. */
export function namespacesIn(element: Api.XmlElement, api: typeof Api): number {
  let most = 0;
  for (const node of nodesIn(element, api))
    if (node instanceof api.XmlElement) most = Math.max(most, namespacesIn(node, api));
  return most + Object.keys(element.nsDeclarations).length;
}

/** Copies a document out of libxml2, which lets none be deeper than 256 elements. */
export function treeOf(document: Api.XmlDocument, api: typeof Api): Element {
  const { XmlElement, XmlText, XmlCData } = api;
  let order = 0;

  function copy(source: Api.XmlElement, parent?: Element): Element {
    const { name, prefix, namespaceUri: namespace } = source;
    const element: Element = {
      name,
      namespace,
      prefix,
      attributes: [],
      children: [],
      text: '',
      parent,
      order: order++,
    };
    for (const { name, prefix, namespaceUri: namespace, value } of source.attrs) {
      const refers =
        element.namespace === XS
          ? /^(ref|type|base|substitutionGroup)$/.test(name)
          : namespace === XSI && name === 'type';
      const refersTo = refers ? referenceIn(value, source) : undefined;
      element.attributes.push({ name, namespace, prefix, value, refersTo, parent: element });
    }
    for (const node of nodesIn(source, api)) {
      if (node instanceof XmlText || node instanceof XmlCData) element.text += node.content;
      else if (node instanceof XmlElement) element.children.push(copy(node, element));
    }
    return element;
  }
  return copy(document.root);
}
