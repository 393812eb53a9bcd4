import Ajv07 from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';

/** Ajv for a dialect. Its strict mode refuses a keyword that it does not know. */
export function createAjv(target = 'draft-2020-12') {
  const options = { strictTypes: false, strictTuples: false, logger: false };
  const ajv = target === 'draft-2020-12' ? new Ajv2020(options) : new Ajv07(options);
  addFormats(ajv);
  // Ajv has no check for this format, and `discriminator` is a hint beside `oneOf`.
  return ajv.addFormat('idn-email', true).addKeyword('discriminator');
}
