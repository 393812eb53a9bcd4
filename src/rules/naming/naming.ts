import type { Traits } from '../../model/model.js';
import type { ClassRule, NeutralRule } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Spec } from '../../model/spec.js';
import { demand } from '../../result/errors.js';

function textSpec(text: unknown, traits: Traits): Spec {
  demand(typeof text === 'string', 'Give it a text.');
  return { traits };
}

/**
 * What messages call the value. By default a member's name is used: `firstName` reads "First name".
 *
 * @example
 * class Customer {
 *   @Label('VAT number') @NonEmpty() vat!: string;
 * }
 */
export const Label: (label: string) => ClassRule = /* @__PURE__ */ ruleFactory('Label', (label) =>
  textSpec(label, { label }),
);

/**
 * The member's key in input, paths, responses and schemas.
 *
 * @example
 * class Customer {
 *   @WireName('first_name') @NonEmpty() firstName!: string;
 * }
 */
export const WireName: (wireName: string) => NeutralRule = /* @__PURE__ */ ruleFactory('WireName', (wireName) =>
  textSpec(wireName, { wireName }),
);

/**
 * Describes a member or a class in JSON Schema and OpenAPI.
 *
 * @example
 * class Line {
 *   @Describe('The article number.', { example: 'TEA-0042' }) @NonEmpty() sku!: string;
 * }
 */
export const Describe: (description: string, options?: { readonly example?: unknown }) => ClassRule =
  /* @__PURE__ */ ruleFactory('Describe', (description, options) =>
    textSpec(description, { description, example: options?.example }),
  );
