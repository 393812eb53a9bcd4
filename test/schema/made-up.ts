/** A request as a tool makes it up: from an example where there is one, and else from the bare type. */
export function madeUp(schema, named?) {
  const inner = (part) => madeUp(part, named);
  const [given] = schema.examples ?? schema.enum ?? [];
  if (given !== undefined) return given;
  if (schema.$ref) return inner(named[schema.$ref.split('/').at(-1)]);
  if (schema.properties)
    return Object.fromEntries(Object.entries(schema.properties).map(([key, part]) => [key, inner(part)]));
  if (schema.oneOf ?? schema.anyOf) return inner((schema.oneOf ?? schema.anyOf)[0]);
  if (schema.type === 'array') return (schema.prefixItems ?? [schema.items]).map(inner);
  return { string: 'string', number: 0, integer: 0, boolean: true }[schema.type];
}
