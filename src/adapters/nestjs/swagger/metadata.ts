// @nestjs/swagger reads all that it shows from metadata under these keys, so it need not be installed to write them.
import { metadataOf } from '../route.js';

export const SCHEMA = 'swagger/apiSchema';
export const PROPERTY = 'swagger/apiModelProperties';
export const PROPERTY_KEYS = 'swagger/apiModelPropertiesArray';
export const PARAMETERS = 'swagger/apiParameters';
export const RESPONSES = 'swagger/apiResponse';
export const CONSUMES = 'swagger/apiConsumes';
export const EXTRA_MODELS = 'swagger/apiExtraModels';
export const EXCLUDED = 'swagger/apiExcludeEndpoint';

/** One process may make several applications of the same classes, each with its own options. */
const written = ((globalThis as Record<symbol, unknown>)[Symbol.for('verdict-dto.nestjs.swagger')] ??=
  new WeakSet()) as WeakSet<object>;

/** Marks a value as the module's, which the next application replaces. */
export const ours = <T extends object>(value: T): T => (written.add(value), value);

/** Whether a decorator of the application has written a value. */
export const isTheirs = (value: unknown): boolean => value !== undefined && !written.has(value as object);

/** What the application's decorators have put in a list. */
export const theirList = <T extends object>(key: string, target: object): T[] =>
  (metadataOf<T[]>(key, target) ?? []).filter(isTheirs);
