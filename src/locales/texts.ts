import type * as english from './english.js';

/** Any text that has each placeholder of `Source`. Plural forms are not asked for, as some languages have none. */
type WithPlaceholders<Source> = Source extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${string}|${string}` ? string : `${string}{${Name}}${string}`) & WithPlaceholders<Rest>
  : string;

/** What a shipped language must hold. A missing text or placeholder is a type error, and so fails the build. */
export type Texts = { readonly [Name in keyof typeof english]: WithPlaceholders<(typeof english)[Name]> };
