// libxml2 skips an import that it cannot or need not load, with a warning at most. A lax wildcard then lets anything from
// that namespace pass, so the imports are checked here.
import { demand } from '../result/errors.js';
import { attributeOf, type Element, XS, XSI } from './tree.js';

/** A file of a schema, and the files that it brings in. */
export interface SchemaFile {
  /** The file's name in `imports`; empty for the main schema. */
  readonly key: string;
  readonly root: Element;
  readonly links: { readonly file: SchemaFile; readonly isImport: boolean }[];
}

/** A file as an error names it. */
export const titleOf = (key: string): string => (key ? `The schema "${key}"` : 'The schema');

const namespaceOf = ({ root }: SchemaFile) => attributeOf(root, 'targetNamespace')?.value.trim() ?? '';

/** A file and those that it includes, at any depth. */
function withIncludes(file: SchemaFile): SchemaFile[] {
  const files = new Set([file]);
  for (const { links } of files) for (const link of links) if (!link.isImport) files.add(link.file);
  return [...files];
}

const definitionsIn = (file: SchemaFile) =>
  withIncludes(file)
    .flatMap(({ root }) => root.children)
    .flatMap((node) => {
      const name = attributeOf(node, 'name')?.value.trim();
      return name ? `${node.name} "${name}"` : [];
    });

/** The files that libxml2 reads, and the one that it takes for each namespace: the first that it comes to. */
function loadOrder(main: SchemaFile) {
  const files = new Set<SchemaFile>();
  const byNamespace = new Map([[namespaceOf(main), main]]);
  (function load(file: SchemaFile) {
    if (files.has(file)) return;
    files.add(file);
    for (const link of file.links) {
      if (link.isImport && byNamespace.has(namespaceOf(link.file))) continue;
      if (link.isImport) byNamespace.set(namespaceOf(link.file), link.file);
      load(link.file);
    }
  })(main);
  return { files, byNamespace };
}

/** Throws unless every import is loaded: its namespace, and all that its file defines. */
export function demandLoaded(main: SchemaFile): void {
  const { files, byNamespace } = loadOrder(main);
  for (const { key, root, links } of files) {
    const imports = root.children.filter(({ name, namespace }) => name === 'import' && namespace === XS);
    for (const node of imports) {
      const namespace = attributeOf(node, 'namespace')?.value.trim() ?? '';
      const name = namespace ? `the namespace "${namespace}"` : 'the empty namespace';
      demand(
        byNamespace.has(namespace) || namespace === XS || namespace === XSI,
        `${titleOf(key)} imports ${name}, and no file has that as its targetNamespace. Give one in imports.`,
      );
    }
    for (const { file } of links.filter((link) => !files.has(link.file))) {
      const first = byNamespace.get(namespaceOf(file))!;
      const loaded = new Set(definitionsIn(first));
      const lost = definitionsIn(file).find((definition) => !loaded.has(definition));
      demand(
        !lost,
        `${titleOf(key)} imports "${file.key}", whose ${lost} would be skipped: only the first file of a namespace is ` +
          `loaded, here ${first.key ? `"${first.key}"` : 'the main schema'}. Let that file include "${file.key}".`,
      );
    }
  }
}
