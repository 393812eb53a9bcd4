import type { ClassRule } from '../model/rule-types.js';
import { ruleFactory } from '../model/rule.js';
import { demand } from '../result/errors.js';

/**
 * The name of a class among the schemas of a document, for a build that minifies class names or for two classes with
 * one name. A subclass does not inherit it.
 *
 * @example
 * @SchemaName('Order')
 * class OrderDto {
 *   @Email() email!: string;
 * }
 */
export const SchemaName: (name: string) => ClassRule = /* @__PURE__ */ ruleFactory('SchemaName', (schemaName) => {
  demand(
    typeof schemaName === 'string' && /^[\w.-]+$/.test(schemaName),
    'Give it a name of ASCII letters, digits, dots, hyphens and underscores.',
  );
  return { traits: { schemaName } };
});
