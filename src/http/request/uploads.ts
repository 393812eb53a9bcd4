// multer and @fastify/multipart each show an upload in a form of their own. A class gets a `File` from both.
import { demand } from '../../result/errors.js';
import { resultOf } from '../../result/outcome.js';
import type { Result } from '../../result/result-types.js';
import { keysOf } from './field-name.js';
import type { Field } from './nest.js';
import type { ReadOptions } from './options.js';
import { refuseSize } from './refusals.js';
import type { Shape } from './shape.js';

/** A file as multer gives it. Only its memory storage has `buffer`. */
export interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Uint8Array;
}

/** A field or a file as @fastify/multipart attaches it to the body. */
interface AttachedPart {
  readonly type: 'field' | 'file';
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly filename?: string;
  readonly mimetype: string;
  readonly file?: { readonly truncated: boolean };
  readonly _buf?: Uint8Array | null;
}

/** The files that multer has put on a request: one, a list, or lists by field. */
export function multerUploads(request: object): Upload[] {
  const { file, files } = request as { file?: unknown; files?: unknown };
  if (!file && !files) return [];
  const all = [file, ...Object.values(typeof files === 'object' ? (files ?? {}) : {})].flat() as (Upload | undefined)[];
  return all.filter((upload): upload is Upload => typeof upload?.fieldname === 'string' && 'originalname' in upload);
}

const hasType = (shape: Shape | undefined, name: string) => !!shape?.models.some(({ type }) => type.name === name);

/** Whether the target has a place for a `File` under this name. */
function wantsFile(root: Shape, name: string): boolean {
  const shape = keysOf(name, root, 128).reduce<Shape | undefined>((outer, key) => outer?.child(key ?? '0'), root);
  return hasType(shape, 'file') || (!!shape?.isList && hasType(shape.child('0'), 'file'));
}

const fileOf = (bytes: Uint8Array, name: string, type: string) => new File([bytes as BlobPart], name, { type });

function fromMulter({ fieldname, originalname, mimetype, buffer }: Upload): Field {
  demand(
    buffer,
    `multer has stored the upload "${fieldname}" where it cannot be checked. Use multer.memoryStorage(), or remove multer from this route.`,
  );
  return [fieldname, fileOf(buffer, originalname, mimetype)];
}

function fromPart(name: string, part: AttachedPart, shape: Shape): unknown {
  if (part.type === 'field' || (part.value !== undefined && !wantsFile(shape, name))) return part.value;
  // A file input that was left empty is a blank, like any other empty field.
  if (!part.filename && !part._buf?.length) return '';
  if (part._buf) return fileOf(part._buf, part.filename ?? '', part.mimetype);
  demand(
    !wantsFile(shape, name),
    `onFile of @fastify/multipart has taken the upload "${name}", so it cannot be checked. Let it call part.toBuffer().`,
  );
  return part;
}

/** A part points back at the body, which no value from a client can do. */
const isPartOf = (body: object, value: unknown): value is AttachedPart =>
  (value as { fields?: unknown } | null | undefined)?.fields === body;

/** The fields of a multipart body that another parser has read. Uploads that the target has no place for stay the parser's. */
export function withUploads(body: object, uploads: readonly Upload[], shape: Shape, options: ReadOptions) {
  const fields: Field[] = [];
  for (const [name, value] of Object.entries(body) as [string, unknown][]) {
    const items = [value].flat();
    if (items.length && items.every((item) => isPartOf(body, item))) {
      if (items.some((part) => part.valueTruncated || part.file?.truncated)) return refuseSize(options);
      for (const part of items) fields.push([name, fromPart(name, part, shape)]);
      continue;
    }
    demand(
      !items.some((item) => ArrayBuffer.isView(item)) || !wantsFile(shape, name),
      `The upload "${name}" has lost its name and type. Give @fastify/multipart attachFieldsToBody: true, not 'keyValues'.`,
    );
    fields.push([name, value]);
  }
  // The application may have made the `File` itself.
  const isMade = (name: string) => [(body as Record<string, unknown>)[name]].flat()[0] instanceof Blob;
  const wanted = uploads.filter(({ fieldname }) => wantsFile(shape, fieldname) && !isMade(fieldname));
  return resultOf([...fields, ...wanted.map(fromMulter)], []) as Result<Field[]>;
}
