import { NOTES_HEADER } from '../../http/answer/messages-header.js';
import { statusOf, titleOf } from '../../http/answer/status.js';
import type { HttpOptions } from '../../http/request/options.js';
import { reachable, rootModelOf } from '../../model/resolve-class.js';
import type { Target } from '../../model/rule-types.js';
import { bodyOf } from '../../model/rule.js';
import { scopeOf } from '../../model/scope.js';
import { demand } from '../../result/errors.js';
import { type Kind, KINDS, Message } from '../../result/message.js';
import { resultOf } from '../../result/result.js';
import type { SchemaDocument } from '../document.js';
import { mapValues } from '../keywords.js';
import { UNTYPED_SECRETS } from '../members.js';
import type { JsonSchema } from '../options.js';
import { COMPONENTS, problemResponse } from '../problem-schema.js';
import { JSON_TYPE } from './request-body.js';
import { type CheckedPart, modelFor, scopeFor } from './route.js';

/** A response to a request that succeeded. One without a schema has no body. */
export interface Success {
  readonly description: string;
  readonly schema?: JsonSchema;
  /** The response may have the header for warnings and infos. */
  readonly hasNotes: boolean;
}

/** The `Validation-Messages` header, in the form that Swagger 2 and Fastify take. */
export const notesHeaders = () => ({
  [NOTES_HEADER]: { description: 'Warnings and infos, as a JSON array.', type: 'string' },
});

const BODYLESS = [204, 205, 304];

/** The schema of a body that holds what `returns` declares, or without it anything. */
export function bodySchemaOf(
  returns: Target | undefined,
  options: HttpOptions,
  document: SchemaDocument,
  base = COMPONENTS,
) {
  const data = returns ? document.schemaOf(returns, { io: 'output', wireCase: options.wireCase }) : {};
  if (!options.envelope) return data;
  const notes = () => ({ type: 'array', items: { $ref: `${base}/ProblemEntry` } });
  const properties = { data, warnings: notes(), infos: notes() };
  return { type: 'object', properties, required: Object.keys(properties) };
}

const isOptional = (target: Target) =>
  !!bodyOf(target) && rootModelOf(target, scopeOf('parse', [], UNTYPED_SECRETS)).traits.optional;

/** The successes by status. Where neither `status` nor `returns` rules it out, a handler may give no value: a 204. */
export function successesOf(options: HttpOptions, document: SchemaDocument, usual = 200, base = COMPONENTS) {
  const { status, returns, envelope } = options;
  const empty: Success = { description: 'The request succeeded, and has no value.', hasNotes: true };
  if (BODYLESS.includes(status!)) return { [status!]: empty };
  const schema = bodySchemaOf(returns, options, document, base);
  const full: Success = { description: 'The request succeeded.', schema, hasNotes: !envelope };
  const mayBeEmpty = status === undefined && (!returns || isOptional(returns));
  return { [status ?? usual]: full, ...(mayBeEmpty && { 204: empty }) } as Record<string, Success>;
}

/** OpenAPI's Response Object for a success. */
export const successResponse = ({ description, schema, hasNotes }: Success) => ({
  description,
  ...(hasNotes && {
    headers: mapValues(notesHeaders(), ({ description, type }) => ({ description, schema: { type } })),
  }),
  ...(schema && { content: { [JSON_TYPE]: { schema } } }),
});

/** The kinds of error that reading and checking a part can give. */
function kindsOf(checked: CheckedPart): Kind[] {
  const failures = reachable(modelFor(checked).operations, scopeFor(checked)).flatMap(
    ({ failure }) => failure?.options ?? [],
  );
  const ofRules = failures.flatMap(({ kind, severity = 'error' }) => (kind && severity === 'error' ? kind : []));
  return [
    'validation',
    ...(checked.part === 'body' ? (['tooLarge', 'unsupportedMediaType'] as const) : []),
    ...ofRules,
  ];
}

function statusFor(kind: Kind, options: HttpOptions): number {
  demand(KINDS.includes(kind), `errors: "${kind}" is no kind of error. Use ${KINDS.join(', ')}.`);
  return statusOf(resultOf(undefined, [{ ...Message.error(kind), kind }]), options);
}

/** The problem for each status that the checks can give, for the handler's own `errors`, and for any other. */
export function failuresOf(parts: readonly CheckedPart[], options: HttpOptions, errors: readonly Kind[] = []) {
  const statuses = [...parts.flatMap(kindsOf), ...errors].map((kind) => statusFor(kind, options));
  const listed = statuses.map((status) => [status, { ...problemResponse(), description: titleOf(status) }] as const);
  return { ...Object.fromEntries(listed), default: problemResponse() } as Record<
    string,
    ReturnType<typeof problemResponse>
  >;
}
