import type { MessageText } from '../locales/locale.js';
import { demand } from '../result/errors.js';
import { KINDS, type Params, SEVERITIES } from '../result/message.js';
import type {
  Catalogue,
  CatalogueMethods,
  Definitions,
  ErrorDefinition,
  ErrorEntry,
  PlacementOptions,
} from './error-catalogue-types.js';
import { messageFrom } from './ready-messages.js';

type Listing = Pick<CatalogueMethods<string>, 'list'>;

/** `{label}` is no param: it is filled from the path. */
const paramsIn = (template: string): string[] =>
  [...template.matchAll(/\{(\w+)(?:\|[^{}]*)?\}/g)].map(([, name]) => name!).filter((name) => name !== 'label');

function factoryOf(code: string, definition: ErrorDefinition): ErrorEntry {
  const { message, kind = 'validation', severity = 'error', ...others } = definition;
  demand(
    KINDS.includes(kind) && SEVERITIES.includes(severity) && !Object.keys(others).length,
    `${code}: Give it a message, and at most a kind (${KINDS.join(', ')}) and a severity (${SEVERITIES.join(', ')}).`,
  );
  const entry = { code, kind, severity, message };
  const needed = paramsIn(message);
  const factory = (params: Params = {}, options?: PlacementOptions) => {
    const missing = needed.filter((name) => !Object.hasOwn(params, name) || params[name] === undefined);
    demand(!missing.length, `${code}: Give it a value for ${missing.join(' and ')}.`);
    return messageFrom(entry, params, options);
  };
  return Object.freeze(Object.assign(factory, entry));
}

function demandTranslation(entries: readonly ErrorEntry[], texts: Readonly<Record<string, MessageText>>): void {
  for (const { code, message } of entries) {
    const text = texts[code];
    demand(typeof text === 'string' || typeof text === 'function', `Add a text for ${code}.`);
    const stray = typeof text === 'string' && paramsIn(text).find((name) => !paramsIn(message).includes(name));
    demand(!stray, `${code} has no param ${stray}. Use the placeholders of "${message}"`);
  }
  const unknown = Object.keys(texts).find((code) => !entries.some((entry) => entry.code === code));
  demand(unknown === undefined, `There is no error ${unknown} in this catalogue. Remove its text.`);
}

function methodsOf(entries: readonly ErrorEntry[]): CatalogueMethods<string> {
  const codes = new Set<string | undefined>();
  for (const { code } of entries) {
    demand(!codes.has(code), `Two errors have the code ${code}. Rename one.`);
    codes.add(code);
  }
  return {
    list: () => entries.map(({ code, kind, severity, message }) => ({ code, kind, severity, message })),
    has: (message): message is never => codes.has(message?.code),
    translate(texts) {
      demandTranslation(entries, texts);
      return Object.freeze({ ...texts });
    },
  };
}

function memberOf(code: string, definition: unknown): ErrorEntry | Listing {
  demand(
    typeof definition === 'object' && definition && Object.keys(definition).length,
    `${code}: Write an error as { kind, message }, and a group as an object of errors.`,
  );
  if (typeof (definition as Listing).list === 'function') return definition as Listing;
  const isError = typeof (definition as ErrorDefinition).message === 'string';
  return isError ? factoryOf(code, definition as ErrorDefinition) : groupOf(code, definition);
}

function groupOf(prefix: string, definitions: object): Listing {
  const members = Object.entries(definitions).map(([name, definition]) => {
    demand(
      !/^(list|has|translate)$/.test(name),
      `${prefix}.${name}: A catalogue has a method of that name. Rename it.`,
    );
    return [name, memberOf(`${prefix}.${name}`, definition)] as const;
  });
  const group = Object.fromEntries(members);
  const methods = methodsOf(members.flatMap(([, member]) => ('list' in member ? member.list() : member)));
  // Not enumerable, so that `Object.keys` gives the names of the errors.
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(group, name, { value });
  return Object.freeze(group) as unknown as Listing;
}

/**
 * Makes a catalogue: a Message factory for each error, with the code `Prefix.Name` and params typed from its template.
 * An object of errors is a group, and another catalogue keeps its own codes.
 *
 * @example
 * const OrderErrors = defineErrors('Order', {
 *   NotFound: { kind: 'notFound', message: 'Order {id} does not exist.' },
 *   Payment: { Declined: { kind: 'conflict', message: 'The payment was declined.' } },
 * });
 * Result.fail(OrderErrors.NotFound({ id: 7 }));
 */
export function defineErrors<const Prefix extends string, const D extends Definitions>(
  prefix: Prefix,
  definitions: D,
): Catalogue<Prefix, D> {
  demand(
    typeof prefix === 'string' && prefix && typeof definitions === 'object' && definitions,
    "Give defineErrors a prefix and its errors: defineErrors('Order', { NotFound: { kind, message } }).",
  );
  return groupOf(prefix, definitions) as Catalogue<Prefix, D>;
}
