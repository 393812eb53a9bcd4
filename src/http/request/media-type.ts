import { demand } from '../../result/errors.js';
import type { BodyType, ReadOptions } from './options.js';

/** A header such as Content-Type or Content-Disposition. */
export interface Parameterized {
  /** In lower case, like the names of the parameters. */
  readonly value: string;
  readonly parameters: ReadonlyMap<string, string>;
  /** A parameter stands twice, so another reader may take the other value. */
  readonly isAmbiguous: boolean;
}

// Browsers do not escape backslashes in a quoted name, so `\"` counts as an escape only where it cannot end the value.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\"(?!\s*(?:;|$))|[^"])*)"|([^;]*))/g;

const NONE: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** The Content-Type of nearly every request to an API. */
const PLAIN_JSON: Parameterized = { value: 'application/json', parameters: NONE, isAmbiguous: false };

/** Splits a header into its value and its parameters (RFC 9110, section 5.6.6). */
export function parameterized(header = ''): Parameterized {
  if (header === PLAIN_JSON.value) return PLAIN_JSON;
  if (!header.includes(';')) return { value: header.trim().toLowerCase(), parameters: NONE, isAmbiguous: false };
  const parameters = new Map<string, string>();
  const matches = [...header.matchAll(PARAMETER)];
  for (const [, name, quoted, bare] of matches) {
    parameters.set(name!.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  }
  const value = header.split(';', 1)[0]!.trim().toLowerCase();
  return { value, parameters, isAmbiguous: parameters.size < matches.length };
}

const MEDIA_TYPES: Record<BodyType, string> = {
  json: 'application/json',
  urlencoded: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
};

/** The format that a media type stands for, if it is one that can be read. */
export function bodyTypeOf(mediaType: string): BodyType | undefined {
  if (mediaType === MEDIA_TYPES.json || /^[\w.+-]+\/[\w.+-]+\+json$/.test(mediaType)) return 'json';
  return (Object.keys(MEDIA_TYPES) as BodyType[]).find((type) => MEDIA_TYPES[type] === mediaType);
}

/** Whether a Content-Type names JSON. */
export const isJsonType = (header: string): boolean => bodyTypeOf(parameterized(header).value) === 'json';

/** The media types that these options take. */
export function acceptedMediaTypes({ bodyTypes }: ReadOptions): string[] {
  if (bodyTypes === undefined) return Object.values(MEDIA_TYPES);
  demand(
    Array.isArray(bodyTypes) && bodyTypes.length && bodyTypes.every((type) => Object.hasOwn(MEDIA_TYPES, type)),
    "Give bodyTypes as a list of 'json', 'urlencoded' and 'multipart'.",
  );
  return bodyTypes.map((type: BodyType) => MEDIA_TYPES[type]);
}

/** Whether these options take a format. */
export const accepts = (options: ReadOptions, type: BodyType): boolean =>
  options.bodyTypes === undefined || acceptedMediaTypes(options).includes(MEDIA_TYPES[type]);
