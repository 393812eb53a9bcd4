/**
 * `{ ...base, ...more }`, for code that runs on each request. In Node 20 a spread that adds a property gives every copy a
 * new hidden class, which slows down all code that reads it.
 */
export const merged = <Base extends object, More extends object>(base: Base | undefined, more: More): Base & More =>
  Object.assign({}, base, more);
