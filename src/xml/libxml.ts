import type * as Api from 'libxml2-wasm';
import type * as Bindings from 'libxml2-wasm/lib/libxml2.mjs';
import { DefinitionError } from '../result/errors.js';

/** libxml2, loaded. */
export interface Libxml {
  readonly api: typeof Api;
  /** Parses text that is already decoded, and follows no reference out of it. Throws an `XmlParseError`. */
  parse(text: string, schemaUrl?: string): Api.XmlDocument;
  /** Sets an attribute in no namespace. The library's `setAttr` would put it in the element's default namespace. */
  setAttribute(element: Api.XmlElement, name: string, value: string): void;
  /** Validates, and gives what is wrong. Validation stops soon after `wanted` faults, and only those have an XPath. */
  faultsOf(document: Api.XmlDocument, validator: Api.XsdValidator, wanted: number): Api.ErrorDetail[];
}

/**
 * Ends a validation after so many errors, until the function that it gives is called. Each error costs a count of the
 * element's siblings and a listing of the allowed values, so a megabyte of bad siblings would take minutes, and libxml2
 * has no way to stop. This hooks into the reading of each error, and takes the rest of the document away.
 */
function limitErrors(bindings: typeof Bindings, wanted: number): () => void {
  const { XmlErrorStruct, XmlTreeCommonStruct: tree, xmlAddChild, xmlUnlinkNode } = bindings;
  const { node: nodeOf } = XmlErrorStruct;
  const taken: [parent: number, child: number][] = [];
  XmlErrorStruct.node = (error) => {
    if (wanted-- > 0) return nodeOf(error);
    // The validator is at this node and has no pointer to later ones, so those can be unlinked.
    for (let node = nodeOf(error); node; node = tree.parent(node)) {
      for (let next = tree.next(node); next; next = tree.next(node)) {
        taken.push([tree.parent(node), next]);
        xmlUnlinkNode(next);
      }
    }
    return 0;
  };
  return () => {
    XmlErrorStruct.node = nodeOf;
    for (const [parent, child] of taken) xmlAddChild(parent, child);
  };
}

/** Loads libxml2-wasm, which CommonJS can only do with `import()`. */
export async function loadLibxml(): Promise<Libxml> {
  const [api, bindings] = await Promise.all([import('libxml2-wasm'), import('libxml2-wasm/lib/libxml2.mjs')]).catch(
    (cause: unknown) => {
      throw new DefinitionError('verdict-dto/xml could not load libxml2-wasm. Install it.', { cause });
    },
  );
  const { XML_PARSE_IGNORE_ENC, XML_PARSE_NO_XXE, XML_PARSE_NOENT, XML_PARSE_NONET } = api.ParseOption;
  const sealed = XML_PARSE_IGNORE_ENC | XML_PARSE_NO_XXE | XML_PARSE_NONET;

  return {
    api,
    parse: (text, url) =>
      api.XmlDocument.fromBuffer(new TextEncoder().encode(text), {
        url,
        encoding: 'utf-8',
        // Published schemas, such as that of XML signatures, declare entities for their own use.
        option: url ? sealed | XML_PARSE_NOENT : sealed,
      }),

    setAttribute(element, name, value) {
      bindings.xmlSetNsProp((element as unknown as { _nodePtr: number })._nodePtr, 0, name, value);
    },

    faultsOf(document, validator, wanted) {
      const restore = limitErrors(bindings, wanted);
      try {
        validator.validate(document);
        return [];
      } catch (error) {
        if (!(error instanceof api.XmlError)) throw error;
        // An internal error of libxml2's comes without details, and must not pass for a valid document.
        const details = error instanceof api.XmlLibError ? error.details : [];
        return details.some(({ level }) => level > 1) ? details : [{ message: '', level: 2, line: 1, col: 0 }];
      } finally {
        restore();
      }
    },
  };
}
