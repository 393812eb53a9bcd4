export { openApiComponents, type OpenApiComponents } from './open-api.js';
export type { JsonSchema, JsonSchemaOptions } from './options.js';
export { standardSchema, type StandardSchema } from './standard-schema.js';
export { toJsonSchema } from './to-json-schema.js';
