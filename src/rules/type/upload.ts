import { reporter } from '../../engine/report.js';
import { instanceType } from '../../engine/types/of-value.js';
import { uploadSize, uploadType } from '../../locales/english.js';
import type { Keywords } from '../../model/model.js';
import type { Rule, RuleOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import { demand } from '../../result/errors.js';

interface UploadOptions extends RuleOptions {
  /** The largest size. The limit on the whole request holds as well. */
  readonly maxBytes?: number | undefined;
  /** Media types, such as `application/pdf` or `image/*`. */
  readonly types?: readonly string[] | undefined;
}

// The names of RFC 6838 section 4.2.
const MEDIA_RANGE = /^(?:\*\/\*|[\w!#$&^.+-]+\/(?:\*|[\w!#$&^.+-]+))$/;

/** Whether a file's declared type lies in one of the ranges. Case and parameters such as a charset do not count. */
function typeTest(ranges: readonly string[]): (file: File) => boolean {
  const allowed = new Set(ranges.map((range) => range.toLowerCase()));
  return ({ type }) => {
    // A browser sends a file of unknown type as application/octet-stream.
    const essence = type.split(';', 1)[0]!.trim().toLowerCase() || 'application/octet-stream';
    if (allowed.has('*/*')) return true;
    const isType = MEDIA_RANGE.test(essence) && !essence.includes('*');
    return isType && (allowed.has(essence) || allowed.has(`${essence.split('/')[0]}/*`));
  };
}

/** In OpenAPI the length of binary data is in bytes. */
function keywordsOf({ maxBytes, types }: UploadOptions): Keywords {
  const mediaTypes = types?.map((contentMediaType) => ({ contentMediaType })) ?? [];
  return { maxLength: maxBytes, ...(mediaTypes.length > 1 ? { anyOf: mediaTypes } : mediaTypes[0]) };
}

/**
 * Takes a `File` of at most `maxBytes` and of one of the `types`. The type is the one that the sender declared: the
 * contents are not read.
 *
 * @example
 * class Profile {
 *   @Upload({ maxBytes: 500_000, types: ['image/*'] }) photo!: File;
 * }
 */
export const Upload: (options?: UploadOptions) => Rule<File, Blob> = /* @__PURE__ */ ruleFactory(
  'Upload',
  (options) => {
    const { maxBytes, types } = options ?? {};
    demand(
      maxBytes === undefined || (Number.isInteger(maxBytes) && maxBytes >= 0),
      'Give maxBytes a whole number from 0 up.',
    );
    demand(
      types === undefined || (Array.isArray(types) && types.length && types.every((type) => MEDIA_RANGE.test(type))),
      "Give types a list of media types, such as ['application/pdf', 'image/*'].",
    );
    const fits = (file: File) => file.size <= (maxBytes ?? Infinity);
    const hasType = typeTest(types ?? ['*/*']);
    return {
      options,
      type: instanceType(File),
      operation({ failure }) {
        if (maxBytes === undefined && !types) return undefined;
        const oversize = failure({ uploadSize }, { maxBytes, types });
        const mistyped = failure({ uploadType }, { maxBytes, types });
        const [refuseSize, refuseType] = [reporter(oversize), reporter(mistyped)];
        return {
          kind: 'report',
          failure: types ? mistyped : oversize,
          schema: keywordsOf({ maxBytes, types }),
          passes: (file: File) => hasType(file) && fits(file),
          // One message: a smaller file of the wrong type would not help.
          bind: () => (file, run, depth) => {
            if (!hasType(file as File)) refuseType(run, depth);
            else if (!fits(file as File)) refuseSize(run, depth);
            return file;
          },
        };
      },
    };
  },
);
