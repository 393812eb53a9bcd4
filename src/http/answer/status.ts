import { demand } from '../../result/errors.js';
import type { Kind } from '../../result/message.js';
import { isResult, type Result } from '../../result/result.js';

/**
 * The options of `statusOf`.
 *
 * @example
 * statusOf(result, { statuses: { validation: 422 } });
 */
export interface StatusOptions {
  /** Another status, from 400 to 599, for a kind of error. */
  readonly statuses?: Readonly<Partial<Record<Kind, number | undefined>>> | undefined;
}

/** In order of precedence: access comes first, then existence, then validity. */
const STATUSES: Record<Kind, number> = {
  unexpected: 500,
  unauthorized: 401,
  forbidden: 403,
  rateLimited: 429,
  tooLarge: 413,
  unsupportedMediaType: 415,
  notFound: 404,
  validation: 400,
  conflict: 409,
  unavailable: 503,
};

/** The kind of error that decides the status; none for a valid Result. */
export function decidingKind(result: Result<unknown>): Kind | undefined {
  demand(isResult(result), 'Expected a Result. Await a promise first, and wrap a plain value in Result.ok().');
  if (result.isValid) return undefined;
  const { errors } = result;
  return (Object.keys(STATUSES) as Kind[]).find((kind) => errors.some((error) => error.kind === kind));
}

/** Whether a value is a whole number from `lowest` to 599. */
const isStatus = (status: number, lowest: number): boolean =>
  Number.isInteger(status) && status >= lowest && status <= 599;

/** Throws for a `status` option that no response can have. */
export const demandStatus = (status = 200): void =>
  demand(isStatus(status, 200), 'Give status as a number from 200 to 599.');

function demandStatuses(statuses: NonNullable<StatusOptions['statuses']>): void {
  for (const [kind, status] of Object.entries(statuses)) {
    demand(
      Object.hasOwn(STATUSES, kind) && (status === undefined || isStatus(status, 400)),
      `statuses.${kind}: Give a status from 400 to 599 for one of ${Object.keys(STATUSES).join(', ')}.`,
    );
  }
}

/** Whether a response with this status may have a body. */
export const allowsBody = (status: number | undefined): boolean => status !== 204 && status !== 205 && status !== 304;

/**
 * The HTTP status of a Result: 200 when it is valid, or else that of the highest-ranking kind among its errors.
 *
 * @example
 * statusOf(Result.fail(Message.notFound('No such order.'))); // 404
 * statusOf(parse(Email(), 'nope'), { statuses: { validation: 422 } }); // 422
 */
export function statusOf(result: Result<unknown>, options?: StatusOptions): number {
  const statuses = options?.statuses;
  if (statuses) demandStatuses(statuses);
  const kind = decidingKind(result);
  return kind ? (statuses?.[kind] ?? STATUSES[kind]) : 200;
}

/** Maps statuses that no kind gives by default to the nearest one that a kind does give. */
const NEAREST: Record<number, number> = { 410: 404, 412: 409, 502: 503, 504: 503 };

/** The kind that an error status stands for; none for any other value. */
export function kindOf(status: unknown): Kind | undefined {
  if (typeof status !== 'number' || !isStatus(status, 400)) return undefined;
  const kind = (Object.keys(STATUSES) as Kind[]).find((known) => STATUSES[known] === (NEAREST[status] ?? status));
  return kind ?? (status < 500 ? 'validation' : 'unexpected');
}

/** The phrases of RFC 9110 and RFC 6585, for the statuses that a kind may sensibly be given. */
const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  423: 'Locked',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

/** The phrase of an error status, or else the name of its class. */
export const titleOf = (status: number): string => TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
