const FIRST = Symbol();
const SECOND = Symbol();

/**
 * Makes V8 keep an object's properties in a hash table, and changes nothing that a program can see.
 *
 * Express swaps the prototype of each request and response. From then on, each added property gives that one object a new
 * hidden class, so every property read in Express and Node misses its cache. Objects in table form share a hidden class.
 * This saves about a fifth of a request's CPU time in `bench/request`.
 */
export function toHashed(object: object): void {
  const properties = object as Record<symbol, unknown>;
  properties[FIRST] = properties[SECOND] = undefined;
  // Deleting any property but the last one added switches the object to a table.
  delete properties[SECOND];
  delete properties[FIRST];
}
