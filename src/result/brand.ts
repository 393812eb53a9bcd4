// Registered symbols, not `instanceof`: the ESM and the CJS copy of this package must recognise each other's objects.

/** The key under which a Result or an error says what it is. */
export const BRAND = /* @__PURE__ */ Symbol.for('verdict-dto.brand');

/** Whether `value` carries the given brand. */
export const hasBrand = (value: unknown, brand: string): boolean =>
  (value as { [BRAND]?: string } | null | undefined)?.[BRAND] === brand;

/** Makes the instances of a class, and `instanceof` on it, work across copies of this package. */
export function brand(target: { prototype: object }, name: string): void {
  Object.defineProperty(target.prototype, BRAND, { value: name });
  Object.defineProperty(target, Symbol.hasInstance, {
    value(this: { prototype: object }, value: object) {
      return this === target ? hasBrand(value, name) : {}.isPrototypeOf.call(this.prototype, value);
    },
  });
}
