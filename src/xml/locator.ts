import type { Path } from '../result/path.js';
import { tagsIn } from './source.js';
import type { Attribute, Element } from './tree.js';

/** Says where the parts of one document are. */
export interface Locator {
  /** The line of a node's start tag, and its XPath with the names as the document writes them. */
  placeOf(node: Element | Attribute): { readonly line: number; readonly xpath: string };
  /** The local names down to a node, with an index where a name is repeated. */
  pathOf(node: Element | Attribute): Path;
  /** The element at an XPath of libxml2's, which has `*` for a name in a default namespace. */
  find(xpath?: string): Element;
}

const written = ({ prefix, name }: Element | Attribute) => (prefix ? `${prefix}:${name}` : name);
const groupOf = (element: Element) => (element.namespace && !element.prefix ? `:${element.name}` : written(element));

/** The locator of a document. Lines come from its text, as libxml2 counts those of elements only up to 65,535. */
export function locatorOf(root: Element, text: string): Locator {
  const lines = Array.from(tagsIn(text), ({ line }) => line);
  const groups = new Map<Element, Map<string, Element[]>>();
  const indexes = new Map<Element, number>();

  function childrenOf(parent: Element, group: string): Element[] {
    let byName = groups.get(parent);
    if (!byName) {
      groups.set(parent, (byName = new Map<string, Element[]>()));
      for (const child of parent.children) {
        if (!byName.has(groupOf(child))) byName.set(groupOf(child), []);
        indexes.set(child, byName.get(groupOf(child))!.push(child) - 1);
      }
    }
    return byName.get(group) ?? [];
  }

  /** An element's index among its namesakes, as a list that is empty where it has none. */
  const indexOf = (element: Element) =>
    element.parent && childrenOf(element.parent, groupOf(element)).length > 1 ? [indexes.get(element)!] : [];

  function xpathOf(node: Element | Attribute): string {
    const step =
      'value' in node
        ? `@${written(node)}`
        : written(node) +
          indexOf(node)
            .map((index) => `[${index + 1}]`)
            .join('');
    return `${node.parent ? xpathOf(node.parent) : ''}/${step}`;
  }

  const pathOf = (node: Element | Attribute): Path =>
    node.parent ? [...pathOf(node.parent), node.name, ...('value' in node ? [] : indexOf(node))] : [];

  return {
    pathOf,
    placeOf: (node) => ({ line: lines[('value' in node ? node.parent : node).order]!, xpath: xpathOf(node) }),
    find(xpath = '') {
      let element = root;
      for (const step of xpath.split('/').slice(2)) {
        const [name = '', position = 1] = step.split(/[[\]]/);
        const child = (name === '*' ? element.children : childrenOf(element, name))[Number(position) - 1];
        if (!child) break;
        element = child;
      }
      return element;
    },
  };
}
