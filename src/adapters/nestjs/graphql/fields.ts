// Nest runs no interceptor on the fields of an object, so the module works on the resolvers of the finished schema.
import type { Type } from '@nestjs/common';
import { thrownResult } from '../../../http/adapter.js';
import { isThenable } from '../../../result/errors.js';
import { isResult } from '../../../result/result.js';
import { type Application, currentExchange, type Exchange, findingsOf, optionsOf } from '../exchange.js';
import { graphqlFieldsOf, type GraphqlStorage } from '../internals.js';
import type { NestRequest } from '../options.js';
import { isWriteOnly, ourClassOf, withOursWritten } from '../our-values.js';
import { open, refuse } from '../outcome.js';
import { addNotes } from './notes.js';
import { type Info, namedType, type Resolver, type Schema } from './schema.js';

/** What GraphQL does for a field without a resolver. */
const readField: Resolver = (source, args, context, info) => {
  const value = (source as Record<string, unknown> | undefined)?.[info.fieldName];
  return typeof value === 'function' ? (value.call(source, args, context, info) as unknown) : value;
};

function exchangeFor(application: Application, context: object | undefined): Exchange {
  const { req } = (context ?? {}) as { req?: NestRequest };
  const request = req?.headers && req;
  return { transport: 'graphql', application, plan: undefined, request, layers: [application.options], checks: [] };
}

/** Opens a Result and keeps its warnings, with those of the arguments, for the response. */
async function finish(returned: unknown, exchange: Exchange, context: object, info: Info): Promise<unknown> {
  try {
    const value = open(await returned, exchange);
    const messages = [...findingsOf(exchange), ...(exchange.returned ?? [])];
    if (messages.length) addNotes(context, info, messages, (await optionsOf(exchange)).locale);
    return value;
  } catch (error) {
    return refuse(error, exchange);
  }
}

/** `isCalled`: the field may have a resolver with parameters or interceptors, which need the exchange. */
function wrap(resolve: Resolver, application: Application, isCalled: boolean, isJson: boolean): Resolver {
  function settle(value: unknown, context: object, info: Info): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (isThenable(value)) {
      return value.then(
        (inner) => settle(inner, context, info),
        (error) => refuse(error, exchangeFor(application, context)),
      );
    }
    if (isResult(value)) return settle(finish(value, exchangeFor(application, context), context, info), context, info);
    if (Array.isArray(value) && value.some(isResult)) return value.map((item) => settle(item, context, info));
    return isJson ? withOursWritten(value) : value;
  }

  return (source, args, context, info) => {
    const exchange = isCalled && exchangeFor(application, context);
    try {
      if (!exchange) return settle(resolve(source, args, context, info), context, info);
      const returned = currentExchange.run(exchange, resolve, source, args, context, info);
      return settle(isThenable(returned) ? finish(returned, exchange, context, info) : returned, context, info);
    } catch (error) {
      if (!thrownResult(error)) throw error;
      return refuse(error, exchangeFor(application, context));
    }
  };
}

/** A write-only member is null, by the class of the type or by that of the object. */
const hiding =
  (resolve: Resolver, key: string): Resolver =>
  (source, args, context, info) => {
    const target = typeof source === 'object' && source ? ourClassOf(source) : undefined;
    return target && isWriteOnly(target, key) ? null : resolve(source, args, context, info);
  };

const SCALARS = /^(String|Int|Float|Boolean|ID)$/;

/** Lets every resolver of a schema take checked arguments and return a Result, and hides write-only members. */
export function wrapFields(schema: Schema, storage: GraphqlStorage, application: Application): void {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const classes = storage.getObjectTypesMetadata();
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    // All schemas share the types of introspection.
    if (name.startsWith('__') || type[Symbol.toStringTag] !== 'GraphQLObjectType') continue;
    const target: Type | undefined = classes.findLast((one) => one.name === name)?.target;
    const members = target ? graphqlFieldsOf(target, classes) : [];
    for (const field of Object.values(type.getFields!())) {
      const key = members.findLast(({ schemaName }) => schemaName === field.name)?.name ?? field.name;
      const leaf = namedType(field.type);
      const isJson = leaf[Symbol.toStringTag] === 'GraphQLScalarType' && !SCALARS.test(leaf.name!);
      const isCalled = roots.includes(type) || field.args!.length > 0;
      if (field.subscribe) field.subscribe = wrap(field.subscribe, application, true, false);
      field.resolve =
        target && isWriteOnly(target, key)
          ? () => null
          : hiding(wrap(field.resolve ?? readField, application, isCalled, isJson), key);
    }
  }
}
