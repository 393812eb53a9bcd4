import { engineFailure, messageOf } from '../engine/report.js';
import { DEFAULT_MAX_MESSAGES } from '../engine/run.js';
import { tooManyMessages } from '../locales/english.js';
import type { ValidateOptions } from '../model/runtime.js';
import type { Message, Params } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import type { Path } from '../result/path.js';
import type { CompiledSchema } from './compile-schema.js';
import { schemaFault, syntaxFault } from './diagnostics.js';
import type { Libxml } from './libxml.js';
import { type Locator, locatorOf } from './locator.js';
import { xmlMessage } from './messages.js';
import { doctypeLine } from './source.js';
import { type Attribute, type Element, expanded, namespacesIn, treeOf } from './tree.js';

/** A limit on namespace declarations: libxml2 searches all that are in force for each prefix in a value. */
const MAX_NAMESPACES = 1000;

/** The options of a check against the schema. */
export type CheckOptions = Pick<ValidateOptions, 'locale' | 'maxMessages' | 'stopAtFirstError'>;

/** A well-formed document, of which nothing is left in wasm memory. */
export interface Checked {
  /** Absent when the caller needs no tree and there is no fault to locate. */
  readonly root?: Element;
  locator(): Locator;
  /** The document's schema violations, under the path and with the params that `place` gives each node. */
  faults(place?: (node: Element | Attribute) => { readonly path?: Path; readonly params?: Params }): Message[];
}

/** Parses a document and validates it. Only bad syntax makes the Result invalid. */
export function checkDocument(
  text: string,
  { api, parse, faultsOf }: Libxml,
  schema: CompiledSchema,
  { locale, maxMessages = DEFAULT_MAX_MESSAGES, stopAtFirstError }: CheckOptions,
  needsTree: boolean,
): Result<Checked> {
  const refuse = (code: 'xml' | 'xmlDoctype' | 'xmlNamespaces', params: Params) =>
    resultOf(undefined as never, [xmlMessage(code, params, { locale })]);
  const line = doctypeLine(text);
  if (line) return refuse('xmlDoctype', { line });

  let document;
  try {
    document = parse(text);
  } catch (error) {
    if (!(error instanceof api.XmlParseError)) throw error;
    // libxml2's later syntax errors mostly follow from the first.
    const first = error.details.find(({ level }) => level > 1);
    return refuse('xml', {
      line: first?.line || 1,
      column: first?.col || 1,
      detail: syntaxFault(first?.message ?? 'Document is empty'),
    });
  }

  try {
    const declaresMany = text.split('xmlns', MAX_NAMESPACES + 2).length > MAX_NAMESPACES + 1;
    if (declaresMany && namespacesIn(document.root, api) > MAX_NAMESPACES)
      return refuse('xmlNamespaces', { max: MAX_NAMESPACES });
    const room = stopAtFirstError === true ? 1 : maxMessages;
    const details = faultsOf(document, schema.validator, room);
    const root = needsTree || details.length ? treeOf(document, api) : undefined;
    let located: Locator | undefined;
    const locator = () => (located ??= locatorOf(root!, text));

    const faults: Checked['faults'] = (place) => {
      const messages = details.slice(0, room).map(({ message, level, xpath }) => {
        const { detail, attribute } = schemaFault(message);
        const element = locator().find(xpath);
        const node =
          (attribute && element.attributes.find((one) => attribute === (one.namespace ? expanded(one) : one.name))) ||
          element;
        const { path = locator().pathOf(node), params } = place?.(node) ?? {};
        const severity = level > 1 ? 'error' : 'warning';
        return xmlMessage('xsd', { ...locator().placeOf(node), detail, ...params }, { path, locale, severity });
      });
      // Dropped messages never make a bad document valid.
      const isCut = details.length > room && (stopAtFirstError !== true || details[0]!.level <= 1);
      return isCut
        ? [...messages, messageOf(engineFailure({ tooManyMessages }, { params: { maxMessages } }), [], locale)]
        : messages;
    };
    const warnings = document.warnings.map(({ line, message }) =>
      xmlMessage('xmlWarning', { line, detail: syntaxFault(message) }, { locale, severity: 'warning' }),
    );
    return resultOf({ root, locator, faults }, warnings);
  } finally {
    document.dispose();
  }
}
