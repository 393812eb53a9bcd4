import type { SchemaDocument } from '../../../schema/document.js';
import { parametersOf } from '../../../schema/routes/parameters.js';
import {
  encodingOf,
  isBodyRequired,
  JSON_TYPE,
  mediaTypesOf,
  MULTIPART,
  URLENCODED,
} from '../../../schema/routes/request-body.js';
import { type CheckedPart, usageOf } from '../../../schema/routes/route.js';
import { markOf } from '../decorators.js';
import type { NestOptions } from '../options.js';
import { wholeTargetOf } from '../parameter.js';
import { metadataOf, type Route, type RouteParameter } from '../route.js';
import { CONSUMES, isTheirs, ours, PARAMETERS, theirList } from './metadata.js';

/** What `@ApiBody()`, `@ApiQuery()` and their like record. */
export interface ApiParameter {
  readonly in: string;
  readonly name?: string;
  readonly type?: unknown;
}

type CheckedParameter = CheckedPart & { readonly parameter: RouteParameter };

/** The parameters of a route that are checked, each as the whole part that it reads. */
export const checkedParameters = ({ parameters }: Route, options: NestOptions): CheckedParameter[] =>
  parameters.flatMap((parameter) => {
    const { part } = parameter;
    const target = wholeTargetOf(parameter);
    return part && target ? { part, target, options: { ...options, ...parameter.options }, parameter } : [];
  });

/** The media types of the body. Of those for several parameters, the one with a file decides. */
function mediaTypesIn(bodies: readonly CheckedPart[]): string[] {
  const lists = bodies.map(mediaTypesOf);
  return lists.find(([first]) => first === MULTIPART) ?? lists[0] ?? [JSON_TYPE];
}

function bodyOf(route: Route, bodies: readonly CheckedParameter[], document: SchemaDocument): ApiParameter[] {
  const described = bodies.map((body) => {
    if (!body.parameter.name)
      return { schema: document.schemaOf(body.target, usageOf(body)), required: isBodyRequired(body) };
    const schema = document.expanded(body.target, { ...usageOf(body), unknownKeys: undefined });
    return { schema, required: 'required' in schema };
  });
  const isUnchecked = (one: RouteParameter) =>
    one.part === 'body' && !wholeTargetOf(one) && markOf(one.metatype)?.declared === Object;
  if (route.parameters.some(isUnchecked)) described.push({ schema: {}, required: false });
  if (!described.length) return [];

  const schema = described.length > 1 ? { allOf: described.map((one) => one.schema) } : described[0]!.schema;
  // @nestjs/swagger gives every media type the same encoding.
  const types = mediaTypesIn(bodies);
  const encoding = types.includes(URLENCODED) && !types.includes(MULTIPART) && encodingOf(bodies[0]!);
  const body = { in: 'body', required: described.some(({ required }) => required), schema, ...encoding };
  return [body];
}

function setConsumes({ controller, handler }: Route, types: string[]): void {
  if ([controller, handler].some((holder) => isTheirs(metadataOf(CONSUMES, holder)))) return;
  if (String(types) === JSON_TYPE) Reflect.deleteMetadata(CONSUMES, handler);
  else Reflect.defineMetadata(CONSUMES, ours(types), handler);
}

const isSame = (a: ApiParameter, b: ApiParameter) => a.in === b.in && (a.in === 'body' || a.name === b.name);

/** Writes the parameters of a route that the application has not described itself, and gives all that it found. */
export function describeParameters(route: Route, document: SchemaDocument, options: NestOptions): ApiParameter[] {
  const { controller, handler } = route;
  const checked = checkedParameters(route, options);
  const bodies = checked.filter(({ part }) => part === 'body');
  // A plain `@Query('page') page: number` shows as it is.
  const texts = checked.filter(
    ({ part, parameter }) => part !== 'body' && !(parameter.name && parameter.metatype === String),
  );
  const found = [...texts.flatMap((one) => parametersOf(one, document)), ...bodyOf(route, bodies, document)];

  const theirs = theirList<ApiParameter>(PARAMETERS, handler);
  const declared = [...theirs, ...theirList<ApiParameter>(PARAMETERS, controller)];
  // `type` keeps @nestjs/swagger from making a model of the declared type. Beside a schema it is not shown.
  const added = found
    .filter((one) => !declared.some((other) => isSame(one, other)))
    .map((one) => ours({ ...one, type: String }));
  if (theirs.length || added.length) Reflect.defineMetadata(PARAMETERS, [...theirs, ...added], handler);
  setConsumes(route, mediaTypesIn(bodies));
  return found;
}
