import type * as Api from 'libxml2-wasm';
import { DefinitionError, demand } from '../result/errors.js';
import type { Libxml } from './libxml.js';
import { demandLoaded, type SchemaFile, titleOf } from './schema-files.js';
import { textOf, type XmlSource } from './source.js';
import { treeOf, XS } from './tree.js';

/** A schema in wasm memory, and its files as plain data. */
export interface CompiledSchema {
  readonly validator: Api.XsdValidator;
  readonly main: SchemaFile;
  dispose(): void;
}

/** Every location in a schema is rewritten to this scheme, so libxml2 never asks for a real file or address. */
const SCHEME = 'verdict-dto:/';

/** The files of the schema that is being compiled, by their rewritten locations. */
const served = new Map<string, Uint8Array>();
let isServing = false;

const ANNOTATIONS = '/*//xs:annotation[not(ancestor::xs:annotation)]';

function serve(api: typeof Api): void {
  api.xmlRegisterInputProvider({
    match: (url) => served.has(url) && (isServing = true),
    open: (url) => api.openBuffer(served.get(url)!),
    read: api.readBuffer,
    close: (handle) => (api.closeBuffer(handle), true),
  });
}

/** The root element as bytes. `toString` would break a character that lies across two chunks. */
function bytesOfRoot(document: Api.XmlDocument): Uint8Array {
  const chunks: Uint8Array[] = [];
  const write = (chunk: Uint8Array) => (chunks.push(chunk.slice()), chunk.length);
  document.root.save({ write, close: () => true }, { format: false });
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** A location as seen from the main schema, when it is written in the file at `base`. */
function resolve(location: string, base: string): string {
  if (/^[a-z][a-z\d+.-]*:|^\//i.test(location)) return location;
  const parts = base.split('/').slice(0, -1);
  for (const part of location.split('/')) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/**
 * Compiles a schema with all that it imports and includes. A fault in any of them is a programmer's mistake.
 */
export function compileSchema(
  xsd: XmlSource,
  imports: Readonly<Record<string, XmlSource>>,
  { api, parse, setAttribute }: Libxml,
): CompiledSchema {
  const opened: { key: string; text: string; url: string; document: Api.XmlDocument; file: SchemaFile }[] = [];

  function explained<T>(key: string, work: () => T): T {
    try {
      return work();
    } catch (cause) {
      const fault = cause instanceof api.XmlLibError && cause.details.find(({ level }) => level > 1);
      if (!fault) throw cause;
      const culprit = opened.find(({ url }) => url === fault.file)?.key ?? key;
      // An imported file reaches the schema compiler rewritten, with lines of its own.
      const line = culprit === key && fault.line ? `, line ${fault.line}` : '';
      throw new DefinitionError(`${titleOf(culprit)}${line}: ${fault.message.trim()}`, { cause });
    }
  }

  function open(key: string, source: XmlSource): (typeof opened)[number] {
    const read = textOf(source, Infinity);
    demand(read.isValid, `${titleOf(key)}: ${read.errors[0]?.message}`);
    const text = read.value;
    // The main schema may be listed too, for the files that refer back to it.
    const known = opened.find((other) => other.key === key || (!other.key && other.text === text));
    if (known) return known;
    demand(/^\s*(<|$)/.test(text), `${titleOf(key)}: Give its text or bytes, not its path.`);

    const url = SCHEME + opened.length;
    const document = explained(key, () => parse(text, url));
    // Documentation is most of a published schema. Without it, libxml2 has far less to parse a second time.
    for (const annotation of document.find(ANNOTATIONS, { xs: XS })) annotation.remove();
    const file: SchemaFile = { key, root: treeOf(document, api), links: [] };
    const entry = { key, text, url, document, file };
    opened.push(entry);
    const links = document.find('xs:import | xs:include | xs:redefine', { xs: XS }) as Api.XmlElement[];
    for (const link of links) {
      const location = link.attr('schemaLocation')?.value.trim();
      const names = [location && resolve(location, key), location, link.attr('namespace')?.value];
      const found = names.find((name) => name && Object.hasOwn(imports, name));
      demand(found ?? !location, `${titleOf(key)} refers to "${names[0]}". Nothing is fetched: give it in imports.`);
      if (!found) continue;
      const linked = open(found, imports[found]!);
      setAttribute(link, 'schemaLocation', linked.url);
      file.links.push({ file: linked.file, isImport: link.name === 'import' });
    }
    return entry;
  }

  function compile(document: Api.XmlDocument): Api.XsdValidator {
    for (const { url, document } of opened.slice(1)) served.set(url, bytesOfRoot(document));
    // libxml2 has room for few providers, and any code may remove them all: ours is added when it does not answer.
    isServing = false;
    if (served.size) probe();
    if (served.size && !isServing) serve(api);
    return api.XsdValidator.fromDoc(document);
  }

  function probe(): void {
    const document = parse(`<schema xmlns="${XS}"><include schemaLocation="${SCHEME}probe"/></schema>`, SCHEME);
    served.set(`${SCHEME}probe`, new TextEncoder().encode(`<schema xmlns="${XS}"/>`));
    try {
      api.XsdValidator.fromDoc(document).dispose();
    } catch {
      // The probe was not served, so `isServing` stays false.
    } finally {
      document.dispose();
    }
  }

  try {
    const { document, file } = open('', xsd);
    demandLoaded(file);
    const validator = explained('', () => compile(document));
    // The compiled schema points into the main document, which must live as long.
    opened.shift();
    return { validator, main: file, dispose: () => (validator.dispose(), document.dispose()) };
  } finally {
    served.clear();
    for (const { document } of opened) document.dispose();
  }
}
