/**
 * A source that reads a rule file, in UTF-8 or UTF-16, on each load.
 *
 * @example
 * const tenants = await createTenantRules({ models: { SignUp }, source: jsonFile('rules.json') });
 */
export function jsonFile(path: string | URL): () => Promise<Uint8Array> {
  // Imported on use, so that the entry point also loads where there is no file system.
  return async () => (await import('node:fs/promises')).readFile(path);
}
