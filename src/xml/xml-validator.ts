import { parseAsync } from '../engine/async/parse-async.js';
import { classOf } from '../engine/engine.js';
import { parse, syncPlanOf } from '../engine/parse.js';
import { shapeOf } from '../http/request/shape.js';
import type { Infer, Target } from '../model/rule-types.js';
import type { ParseOptions } from '../model/runtime.js';
import { demand } from '../result/errors.js';
import { type AsyncResult, chainable, type Result, resultOf } from '../result/result.js';
import type { Path } from '../result/path.js';
import { checkDocument, type CheckOptions } from './check.js';
import { compileSchema } from './compile-schema.js';
import { loadLibxml } from './libxml.js';
import type { Locator } from './locator.js';
import { xmlMessage } from './messages.js';
import { type Declaration, outlineOf } from './outline.js';
import { readDocument, type Reading } from './read.js';
import { textOf, type XmlSource } from './source.js';
import { type Attribute, type Element, expanded, isSameName } from './tree.js';
import { writeDocument, type WriteOptions } from './write.js';

/**
 * The options of `createXmlValidator`.
 *
 * @example
 * await createXmlValidator(orderXsd, { imports: { 'common.xsd': commonXsd }, maxBytes: 5_000_000 });
 */
export interface XmlValidatorOptions {
  /** The schemas that it imports or includes, by their `schemaLocation` or their namespace. */
  readonly imports?: Readonly<Record<string, XmlSource>> | undefined;
  /** The largest document that is read or written; 1 MiB by default. */
  readonly maxBytes?: number | undefined;
}

interface RootOption {
  /** The root element, as `name` or `{namespace}name`, where the schema has several that could be. */
  readonly root?: string | undefined;
}

type XmlParseOptions = Omit<ParseOptions, 'coerce'> & RootOption;

/**
 * A compiled XSD. A message about a place in a document has its `line` and `xpath` in `params`.
 *
 * @example
 * const result = xml.parse(Order, await readFile('order.xml'));
 */
export interface XmlValidator {
  /** Checks a document against the schema. */
  validate(source: XmlSource, options?: CheckOptions & RootOption): Result<void>;
  /** Checks a document against the schema, then maps it onto a class and runs the rules of that. */
  parse<T extends Target>(target: T, source: XmlSource, options?: XmlParseOptions): Result<Infer<T>>;
  /** `parse`, for a class that may have async rules. */
  parseAsync<T extends Target>(target: T, source: XmlSource, options?: XmlParseOptions): AsyncResult<Infer<T>>;
  /** Writes an instance as XML and checks that against the schema. The rules of its class do not run. */
  validateModel<T extends object>(instance: T, options?: CheckOptions & RootOption & WriteOptions): Result<T>;
  /** Frees the schema now, which the garbage collector would do later. */
  dispose(): void;
}

/** The node that a path leads to; for an absent member, the element that should have held it. */
function nodeAt(reading: Reading, [key, ...rest]: Path): Element | Attribute {
  const part = key === undefined ? undefined : reading.parts?.get(key);
  return part ? nodeAt(part, rest) : reading.node;
}

/** The path of each node; of a list and its first item, which have one node, that of the item. */
function pathsOf({ node, parts }: Reading, path: Path = [], paths = new Map<Element | Attribute, Path>()) {
  if (!paths.has(node) || typeof path.at(-1) === 'number') paths.set(node, path);
  parts?.forEach((part, key) => pathsOf(part, [...path, key], paths));
  return paths;
}

const withPlaces = <T>(result: Result<T>, reading: Reading, locator: () => Locator) =>
  result.mapMessages(({ path, params }) => ({ params: { ...params, ...locator().placeOf(nodeAt(reading, path)) } }));

/**
 * Compiles an XSD 1.0 schema, given as text or bytes. Nothing is ever fetched or read from disk. A schema that cannot be
 * compiled rejects with a `DefinitionError`.
 *
 * @example
 * const xml = await createXmlValidator(await readFile('order.xsd'));
 * const result = xml.parse(Order, body);
 */
export async function createXmlValidator(xsd: XmlSource, options: XmlValidatorOptions = {}): Promise<XmlValidator> {
  const { imports = {}, maxBytes = 1024 * 1024 } = options;
  demand(maxBytes >= 1, 'createXmlValidator: Give maxBytes a number from 1 up.');
  const libxml = await loadLibxml();
  const schema = compileSchema(xsd, imports, libxml);
  const outline = outlineOf(schema.main);
  let isDisposed = false;

  function theRoot(candidates: readonly Declaration[]): Declaration {
    const names = outline.roots.map((root) => (root.namespace ? expanded(root) : root.name)).join(', ');
    demand(candidates.length === 1, `Give the option root one of the schema's global elements: ${names}.`);
    return candidates[0]!;
  }
  const rootNamed = (name: string) =>
    theRoot(outline.roots.filter((root) => [root.name, expanded(root)].includes(name)));

  function check(source: XmlSource, options: CheckOptions & RootOption, needsTree: boolean) {
    const { locale, maxMessages = 0 } = options;
    demand(!isDisposed, 'This XML validator was disposed. Create a new one.');
    demand(maxMessages >= 0, 'maxMessages must be a number from 0 up.');
    const expected = options.root === undefined ? undefined : rootNamed(options.root);
    return textOf(source, maxBytes, locale)
      .act((text) => checkDocument(text, libxml, schema, options, needsTree || !!expected))
      .check(({ root, locator }) =>
        expected && !isSameName(root!, expected)
          ? xmlMessage('xmlRoot', { expected: options.root, ...locator().placeOf(root!) }, { locale })
          : [],
      );
  }

  function read(target: Target, source: XmlSource, options: XmlParseOptions) {
    const shape = shapeOf(target, options);
    return check(source, options, true).act(({ root, locator, faults }) => {
      const reading = readDocument(root!, shape, outline);
      let paths: ReturnType<typeof pathsOf> | undefined;
      return resultOf(
        { reading, locator },
        faults((node) => ({ path: (paths ??= pathsOf(reading)).get(node) })),
      );
    });
  }

  return {
    validate: (source, options = {}) =>
      check(source, options, false).act(({ faults }) => resultOf(undefined, faults())),

    parse(target, source, options = {}) {
      const coercing = { ...options, coerce: true };
      // A mistake in the target must show on the first call, also when the document is bad.
      syncPlanOf(target, 'parse', coercing);
      return read(target, source, options).act(({ reading, locator }) =>
        withPlaces(parse(target, reading.value, coercing), reading, locator),
      );
    },

    parseAsync(target, source, options = {}) {
      const start = async () =>
        read(target, source, options).actAsync(async ({ reading, locator }) =>
          withPlaces(await parseAsync(target, reading.value, { ...options, coerce: true }), reading, locator),
        );
      return chainable(start());
    },

    validateModel(instance, { root: rootName, ...options } = {}) {
      demand(
        typeof instance === 'object' && instance,
        'validateModel takes an instance. For a document, use validate.',
      );
      const { roots } = outline;
      const isNamesake = ({ name }: Declaration) => name.toLowerCase() === classOf(instance)?.name.toLowerCase();
      const root =
        rootName === undefined ? theRoot(roots.length === 1 ? roots : roots.filter(isNamesake)) : rootNamed(rootName);
      return writeDocument(instance, root, outline, maxBytes, options).act(({ text, paths }) => {
        const pathOf = (node: Element | Attribute) =>
          'value' in node ? [...paths[node.parent.order]!, node.name] : paths[node.order];
        // The caller never sees the generated document, so line numbers would not help.
        const place = (node: Element | Attribute) => ({ path: pathOf(node), params: { line: undefined } });
        return check(text, options, false).act(({ faults }) => resultOf(instance, faults(place)));
      });
    },

    dispose() {
      isDisposed = true;
      schema.dispose();
    },
  };
}
