import Ajv07 from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';

/** Ajv reads `nullable`, but not OpenAPI 3.0's way to make a bound exclusive. */
function withNumericBounds(_, schema) {
  if (schema?.exclusiveMinimum === true) schema = { ...schema, exclusiveMinimum: schema.minimum };
  if (schema?.exclusiveMaximum === true) schema = { ...schema, exclusiveMaximum: schema.maximum };
  return schema;
}

/** Ajv for a dialect. Its strict mode refuses a keyword that it does not know. */
export function createAjv(target = 'draft-2020-12') {
  const options = { strictTypes: false, strictTuples: false, logger: false, code: { optimize: false } };
  const ajv = target === 'draft-2020-12' ? new Ajv2020(options) : new Ajv07(options);
  addFormats(ajv);
  // Ajv has no check for this format, and `discriminator` is a hint beside `oneOf`.
  ajv.addFormat('idn-email', true).addKeyword('discriminator');
  if (target !== 'openapi-3.0') return ajv;
  ajv.addKeyword('example');
  return { compile: (schema) => ajv.compile(JSON.parse(JSON.stringify(schema), withNumericBounds)) };
}
