// A member whose type is a type parameter is still held to its rules.
import { Email, Nested, Optional } from 'verdict-dto';

export function Page<T extends object>(Item: new () => T) {
  class Paged {
    // @ts-expect-error no room for absence
    @Optional() wrong1!: T;
    // @ts-expect-error it applies to text
    @Email() wrong2!: T;
    // @ts-expect-error a list of them
    @Nested(() => Item) wrong3!: T[];
  }
  return Paged;
}
