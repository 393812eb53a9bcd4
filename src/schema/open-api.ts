import { bodyOf } from '../model/rule.js';
import { demand } from '../result/errors.js';
import { createDocument } from './document.js';
import type { JsonSchema, JsonSchemaOptions } from './options.js';
import { COMPONENTS, problemResponse, problemSchemas } from './problem-schema.js';

type Dto = new (...args: never[]) => object;

/**
 * The `components` of an OpenAPI document.
 *
 * @example
 * const { schemas, responses }: OpenApiComponents = openApiComponents(PlaceOrder);
 */
export interface OpenApiComponents {
  /** By class name, with `Problem` and `ProblemEntry`. A name that is taken gets a number: `Address2`. */
  schemas: Record<string, JsonSchema>;
  responses: { Problem: { description: string; content: Record<string, { schema: JsonSchema }> } };
}

/**
 * The `components` of an OpenAPI 3.1 document: these classes, all that they use, and the problem body. Options go last;
 * `{ target: 'openapi-3.0' }` writes for OpenAPI 3.0.
 *
 * @example
 * const document = { openapi: '3.1.0', info, paths, components: openApiComponents(PlaceOrder, Order) };
 */
export function openApiComponents(...classes: readonly Dto[]): OpenApiComponents;
export function openApiComponents(...classes: readonly [...Dto[], JsonSchemaOptions]): OpenApiComponents;
export function openApiComponents(...args: readonly unknown[]): OpenApiComponents {
  const hasOptions = (args.at(-1) as object | null | undefined)?.constructor === Object;
  const { target = 'draft-2020-12', ...usage } = (hasOptions ? args.at(-1) : {}) as JsonSchemaOptions;
  const classes = (hasOptions ? args.slice(0, -1) : args) as Dto[];
  demand(
    classes.every((dto) => typeof dto === 'function' && dto.prototype && !bodyOf(dto)),
    'openApiComponents takes classes, then options. For a rule, use toJsonSchema.',
  );

  const problems = problemSchemas();
  const document = createDocument(target, { base: COMPONENTS, namesAll: true, taken: Object.keys(problems) });
  for (const dto of classes) document.reserve(dto, usage);
  for (const dto of classes) document.schemaOf(dto, usage);
  return { schemas: { ...document.definitions(), ...problems }, responses: { Problem: problemResponse() } };
}
