import type { Readable } from 'node:stream';
import { tap } from './tap.js';

const forms = new WeakMap<object, () => Buffer | undefined>();

/** Keeps the bytes of a URL-encoded body while one of Nest's parsers reads them. */
export const keepForm = (request: object, body: Readable, limit: number): void =>
  void forms.set(request, tap(body, limit));

function decodes(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The bytes of a form that those parsers misread without a word. They leave a value escaped when it is not UTF-8, and
 * on Express drop the end of a name such as `lines[0].sku`.
 */
export function misreadForm(request: object): Buffer | undefined {
  const bytes = forms.get(request)?.();
  const text = bytes?.toString('latin1') ?? '';
  return !decodes(text) || /(\]|%5d)(\.|%2e)/i.test(text.replace(/=[^&]*/g, '')) ? bytes : undefined;
}
