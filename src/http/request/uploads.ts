// multer and @fastify/multipart each show an upload in a form of their own. A class gets a `File` from both.
import { decodeWith } from '../../engine/decode.js';
import { demand } from '../../result/errors.js';
import { type Result, resultOf } from '../../result/result.js';
import { keysOf } from './field-name.js';
import { UTF_8 } from './fields.js';
import { isJsonType } from './media-type.js';
import { type Field, fileOf, takesJson } from './nest.js';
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

const shapeAt = (root: Shape, name: string) =>
  keysOf(name, root, 128).reduce<Shape | undefined>((outer, key) => outer?.child(key ?? '0'), root);

/** Whether the target has a place for a `File` under this name. */
function wantsFile(root: Shape, name: string): boolean {
  const shape = shapeAt(root, name);
  return hasType(shape, 'file') || (!!shape?.isList && hasType(shape.child('0'), 'file'));
}

/** Whether the target has a place for an upload: as a `File`, or as the JSON of a nested member. */
const wantsUpload = (root: Shape, name: string, type: string) =>
  wantsFile(root, name) || (isJsonType(type) && takesJson(shapeAt(root, name)));

/** multer reads names as Latin-1 by default, while browsers send UTF-8. Real Latin-1 is hardly ever valid UTF-8. */
function inUtf8(name: string): string {
  if (/[\u0100-\uffff]/.test(name)) return name;
  const decoded = decodeWith(
    UTF_8,
    Uint8Array.from(name, (character) => character.charCodeAt(0)),
  );
  return 'text' in decoded ? decoded.text : name;
}

function fromMulter({ fieldname, originalname, mimetype, buffer }: Upload): Field {
  demand(
    buffer,
    `multer has stored the upload "${fieldname}" where it cannot be checked. Use multer.memoryStorage(), or remove multer from this route.`,
  );
  return [fieldname, fileOf(buffer, inUtf8(originalname), mimetype)];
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

/** A part of @fastify/multipart refers back to the body, which no value from a client can do. */
const isPartOf = (body: object, value: unknown): value is AttachedPart =>
  (value as { fields?: unknown } | null | undefined)?.fields === body;

/** The fields of a multipart body that another parser has read. Undeclared uploads are left to the handler. */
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
  // The application may have made the `File` itself, or parsed the JSON in it.
  const isMade = (name: string) => typeof [(body as Record<string, unknown>)[name]].flat()[0] === 'object';
  const wanted = uploads.filter(
    ({ fieldname, mimetype }) => wantsUpload(shape, fieldname, mimetype) && !isMade(fieldname),
  );
  return resultOf([...fields, ...wanted.map(fromMulter)], []) as Result<Field[]>;
}
