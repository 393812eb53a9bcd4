import { ValidationError } from 'class-validator';
import type { Result } from '../../result/result.js';

/** class-validator's names for what the engine reports. */
const OLD_CODES = new Map([['unknownKey', 'whitelistValidation']]);

function nodeAt(
  siblings: ValidationError[],
  nodes: Map<string, ValidationError>,
  path: readonly unknown[],
): ValidationError {
  const id = JSON.stringify(path);
  let node = nodes.get(id);
  if (!node) {
    node = Object.assign(new ValidationError(), { children: [] });
    if (path.length) node.property = String(path.at(-1));
    nodes.set(id, node);
    (path.length > 1 ? nodeAt(siblings, nodes, path.slice(0, -1)).children! : siblings).push(node);
  }
  return node;
}

/**
 * The errors of a Result as the tree that class-validator's `validate` gives, for clients that depend on that shape.
 * The tree holds no `target` and no `value`, as a Result never keeps the input.
 *
 * @example
 * toValidationErrors(parse(CreateUserDto, {}));
 * // [{ property: 'email', constraints: { isEmail: 'email must be an email' }, children: [] }]
 */
export function toValidationErrors(result: Result<unknown>): ValidationError[] {
  const roots: ValidationError[] = [];
  const nodes = new Map<string, ValidationError>();
  for (const { path, code, message, params } of result.errors) {
    const node = nodeAt(roots, nodes, path);
    const name = OLD_CODES.get(code) ?? code;
    const text = code === 'unknownKey' ? `property ${node.property} should not exist` : message;
    node.constraints = { ...node.constraints, [name]: text };
    if (params.context !== undefined) node.contexts = { ...node.contexts, [name]: params.context };
  }
  return roots;
}
