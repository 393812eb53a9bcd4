// Every reason for which a request cannot be read, so that all frameworks word them alike.
import { engineFailure, messageOf } from '../../engine/report.js';
import {
  depth,
  encoding,
  form,
  formIndex,
  jsonAsForm,
  tooLarge,
  tooLargeUnsized,
  typeUnreadable,
  unsupportedCharset,
  unsupportedEncoding,
  unsupportedMediaType,
} from '../../locales/english.js';
import type { Wording } from '../../locales/locale.js';
import type { Kind, Params } from '../../result/message.js';
import { type Result, resultOf } from '../../result/result.js';
import type { Path } from '../../result/path.js';
import { acceptedMediaTypes, accepts } from './media-type.js';
import type { ReadOptions } from './options.js';

interface Details {
  readonly code?: string;
  readonly kind?: Kind;
  readonly params?: Params;
  readonly path?: Path;
}

/** A Result with one error, whose code is the name of its text unless given. */
export function refusal(text: Wording, options: ReadOptions, details: Details = {}): Result<never> {
  const { code = Object.keys(text)[0]!, kind, params, path = [] } = details;
  const failure = engineFailure(text, { code, params, options: { kind } });
  return resultOf(undefined as never, [messageOf(failure, path, options.locale)]);
}

/** The body is over a limit, which is named where it is known. */
export const refuseSize = (options: ReadOptions, maxBytes?: number) =>
  maxBytes === undefined
    ? refusal({ tooLargeUnsized }, options, { code: 'tooLarge', kind: 'tooLarge' })
    : refusal({ tooLarge }, options, { kind: 'tooLarge', params: { maxBytes } });

/** The body is in none of the accepted formats. */
export const refuseMediaType = (options: ReadOptions) =>
  refusal({ unsupportedMediaType }, options, {
    kind: 'unsupportedMediaType',
    params: { mediaTypes: acceptedMediaTypes(options) },
  });

/** JSON was sent under the media type of a form. Where JSON is not taken either, the text says what is. */
export const refuseJsonAsForm = (options: ReadOptions) =>
  accepts(options, 'json')
    ? refusal({ jsonAsForm }, options, {
        code: 'unsupportedMediaType',
        kind: 'unsupportedMediaType',
        params: { mediaTypes: ['application/json'] },
      })
    : refuseMediaType(options);

/** The declared character set is unknown. */
export const refuseCharset = (options: ReadOptions) =>
  refusal({ unsupportedCharset }, options, { kind: 'unsupportedMediaType' });

/** The body is compressed or otherwise encoded. */
export const refuseContentEncoding = (options: ReadOptions) =>
  refusal({ unsupportedEncoding }, options, { kind: 'unsupportedMediaType' });

/** Bytes are not valid in their encoding. */
export const refuseBytes = (options: ReadOptions, name: string, path?: Path) =>
  refusal({ encoding }, options, { params: { encoding: name }, path });

/** A multipart body breaks its syntax. */
export const refuseForm = (options: ReadOptions) => refusal({ form }, options);

/** A field's name holds a list index far past the items that were sent. */
export const refuseIndex = (options: ReadOptions, path: Path) => refusal({ formIndex }, options, { path });

/** A field's name nests too deeply. */
export const refuseDepth = (options: ReadOptions, maxDepth?: number) =>
  refusal({ depth }, options, { params: { maxDepth } });

/** The body broke off. */
export const refuseUnreadable = (options: ReadOptions) => refusal({ typeUnreadable }, options, { code: 'unreadable' });
