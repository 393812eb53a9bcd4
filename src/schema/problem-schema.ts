import { PARTS } from '../http/part.js';
import { KINDS } from '../result/message.js';
import type { JsonSchema } from './options.js';

/** Where an OpenAPI document keeps its schemas. */
export const COMPONENTS = '#/components/schemas';

const text = (description: string) => ({ type: 'string', description });

/** The schemas of the body that `toProblem` gives, in keywords that every dialect shares. */
export function problemSchemas(): Record<string, JsonSchema> {
  const entries = () => ({ type: 'array', items: { $ref: `${COMPONENTS}/ProblemEntry` } });
  return {
    Problem: {
      type: 'object',
      description: 'Why a request failed, as in RFC 9457.',
      properties: {
        type: { type: 'string', format: 'uri-reference', default: 'about:blank' },
        title: { type: 'string' },
        status: { type: 'integer', minimum: 100, maximum: 599 },
        errors: entries(),
        warnings: entries(),
        infos: entries(),
      },
      required: ['type', 'title', 'status', 'errors', 'warnings', 'infos'],
    },
    ProblemEntry: {
      type: 'object',
      properties: {
        kind: { type: 'string', enum: [...KINDS] },
        code: text('Stable, for programs.'),
        detail: text('For people.'),
        pointer: text('The place in the input as a JSON Pointer fragment, such as #/lines/0/sku.'),
        property: text('The same place for forms, such as lines[0].sku.'),
        params: { type: 'object', description: 'The arguments of the rule.', additionalProperties: true },
        part: { ...text('The part of the request that the pointer leads into.'), enum: [...PARTS] },
      },
      required: ['kind', 'code', 'detail', 'pointer', 'property', 'params'],
    },
  };
}

/** The response that has that body. */
export const problemResponse = () => ({
  description: 'The request failed.',
  content: { 'application/problem+json': { schema: { $ref: `${COMPONENTS}/Problem` } } },
});
