// The package graphql, described by its shape: an application without GraphQL does not have it.
export interface Path {
  readonly prev?: Path;
  readonly key: string | number;
}

/** What is needed of a `GraphQLResolveInfo`. */
export interface Info {
  readonly fieldName: string;
  readonly path: Path;
}

export type Resolver = (source: unknown, args: unknown, context: object, info: Info) => unknown;

export interface GraphqlType {
  readonly name?: string;
  readonly ofType?: GraphqlType;
  readonly [Symbol.toStringTag]: string;
  getFields?(): Record<string, Field>;
}

/** A field of an object or of an input, or an argument. */
export interface Field {
  readonly name: string;
  readonly args?: readonly Field[];
  readonly type: GraphqlType;
  resolve?: Resolver;
  subscribe?: Resolver;
}

/** What is needed of a `GraphQLSchema`. */
export interface Schema {
  getTypeMap(): Record<string, GraphqlType>;
  getQueryType(): unknown;
  getMutationType(): unknown;
  getSubscriptionType(): unknown;
}

/** A type without its lists and its `!`. */
export const namedType = (type: GraphqlType): GraphqlType => (type.ofType ? namedType(type.ofType) : type);
