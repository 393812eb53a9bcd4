import type { Target } from '../model/rule-types.js';
import { createDocument } from './document.js';
import type { JsonSchema, JsonSchemaOptions } from './options.js';

const META_SCHEMAS: Record<string, string> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};

/**
 * The JSON Schema of a class or a rule. The schema takes all the JSON that `parse` takes: a warning is described and not
 * enforced, and a rule that JSON Schema has no equal for is left out.
 *
 * @example
 * toJsonSchema(PlaceOrder); // draft 2020-12
 * toJsonSchema(User, { target: 'openapi-3.0', io: 'output' });
 */
export function toJsonSchema(target: Target, options: JsonSchemaOptions = {}): JsonSchema {
  const { target: dialect = 'draft-2020-12', ...usage } = options;
  const holder = dialect === 'draft-2020-12' ? '$defs' : 'definitions';
  const document = createDocument(dialect, { base: `#/${holder}` });
  const schema = document.expanded(target, usage);
  const definitions = document.definitions();
  const hasDefinitions = Object.keys(definitions).length > 0;
  // The older dialects ignore what stands beside a reference.
  const root = schema.$ref && holder === 'definitions' ? { allOf: [schema] } : schema;
  const $schema = META_SCHEMAS[dialect];
  return { ...($schema && { $schema }), ...root, ...(hasDefinitions && { [holder]: definitions }) };
}
