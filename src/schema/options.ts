import type { ParseOptions } from '../model/runtime.js';

/**
 * A schema as plain JSON data.
 *
 * @example
 * const schema: JsonSchema = toJsonSchema(PlaceOrder);
 */
export type JsonSchema = Record<string, unknown>;

/** The flavours of JSON Schema that can be written. */
export type Dialect = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/**
 * The options of `toJsonSchema` and `openApiComponents`. Those that `parse` has too say which call the schema describes.
 *
 * @example
 * toJsonSchema(User, { target: 'openapi-3.0', io: 'output', groups: ['admin'] });
 */
export interface JsonSchemaOptions extends Pick<
  ParseOptions,
  'groups' | 'rules' | 'unknownKeys' | 'locale' | 'timeZone' | 'wireCase'
> {
  /** `'draft-2020-12'` by default, which is also the dialect of OpenAPI 3.1. */
  readonly target?: Dialect | undefined;
  /** `'input'`, the default, is what `parse` takes. `'output'` is its value as a response holds it. */
  readonly io?: 'input' | 'output' | undefined;
  /** Whether input gets made-up examples that pass its rules. `toJsonSchema` gives none by default. */
  readonly examples?: boolean | undefined;
}
