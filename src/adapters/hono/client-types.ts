// The types that Hono's client `hc` gets for a route. Types cannot see decorators, so they follow the class's members.
import type { ClientErrorStatusCode, ServerErrorStatusCode, SuccessStatusCode } from 'hono/utils/http-status';
import type { Raw, Returning } from '../../http/adapter.js';
import type { ProblemEntry } from '../../http/answer/entry.js';
import type { Problem } from '../../http/answer/problem.js';
import type { Target } from '../../model/rule-types.js';

type Method = (...args: never[]) => unknown;
type DataKey<T, K extends keyof T> = K extends symbol
  ? never
  : 0 extends 1 & T[K]
    ? K
    : T[K] extends Method
      ? never
      : K;

/** A value once it has been JSON. */
type Json<T> = unknown extends T
  ? T
  : T extends string | number | boolean | null | undefined
    ? T
    : T extends bigint | Date
      ? string
      : T extends ReadonlyMap<unknown, infer Item>
        ? Record<string, Json<Item>>
        : T extends ReadonlySet<infer Item>
          ? Json<Item>[]
          : T extends readonly unknown[]
            ? { -readonly [K in keyof T]: Json<T[K]> }
            : T extends { toJSON(): infer Data }
              ? Json<Data>
              : { -readonly [K in keyof T as DataKey<T, K>]: Json<T[K]> };

type Text<T> = T extends undefined | Blob ? T : T extends string ? T : string;
type Texts<T> = {
  -readonly [K in keyof T as DataKey<T, K>]: T[K] extends infer V
    ? V extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Text<Item>[]
      : Text<V>
    : never;
};

/** What a client may send for each source. Hono itself types the parameters, from the path. */
interface Loose {
  json: unknown;
  form: Record<string, string | Blob | (string | Blob)[]>;
  query: Record<string, string | string[]>;
  header: Record<string, string>;
}

/** A source of a request, as Hono names it. */
export type Source = keyof Loose | 'param';

/** The input of a route that checks a source: loose, or with `typedInput` by the members of `T`. */
export type Sent<S extends Source, T, IsTyped> = S extends keyof Loose
  ? Record<S, [IsTyped] extends [true] ? (S extends 'json' ? Json<T> : Texts<T>) : Loose[S]>
  : Record<never, never>;

/** Hono does not tell middleware the app's own Env. An options function that needs it annotates its parameter. */
export type UnknownEnv = { Bindings: Record<string, unknown>; Variables: Record<string, unknown> };

/** The options that decide the type of a response. */
export type Announcing<R extends Target, Wraps> = Returning<R> & { readonly envelope?: Wraps | undefined };

/** Passes those options' types from middleware to `send`, as extra keys in Hono's type of validated data. */
export type Announced<R, Wraps> = (Target extends R ? unknown : { '~returns': R }) &
  ([Wraps] extends [never] ? unknown : { '~envelope': Wraps }) &
  Record<never, never>;

/** Hono's `TypedResponse`, by its shape, since that type takes other arguments in older versions. */
type Typed<Data, Status, Format = 'json'> = Response & { _data: Data; _status: Status; _format: Format };

type Enveloped<Data, Wraps> = Wraps extends true
  ? { data: Data; warnings: ProblemEntry[]; infos: ProblemEntry[] }
  : Data;

type Success<T, Wraps> = [T] extends [never]
  ? never
  : unknown extends T
    ? Typed<unknown, SuccessStatusCode>
    : [T] extends [Raw]
      ? Typed<unknown, SuccessStatusCode, string>
      : Typed<Enveloped<[T] extends [void] ? null : Json<Exclude<T, Raw | void>>, Wraps>, SuccessStatusCode>;

/** What `send` gives: the value under a status of success, or a problem. */
export type Answered<T, Wraps> = Success<T, Wraps> | Typed<Problem, ClientErrorStatusCode | ServerErrorStatusCode>;
