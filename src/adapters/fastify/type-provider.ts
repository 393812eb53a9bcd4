import type { FastifyTypeProvider } from 'fastify';
import type { Infer, Target } from '../../model/rule-types.js';
import type { Result } from '../../result/result.js';
import type { Sendable } from '../../writer/sendable.js';

/**
 * Types a request by the classes and rules in its route's `schema`. A reply is the value of `schema.response`, or a
 * Result of it.
 *
 * @example
 * const app = Fastify().withTypeProvider<VerdictTypeProvider>();
 * app.post('/orders', { schema: { body: PlaceOrder } }, (request) => orders.place(request.body));
 */
export interface VerdictTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Target ? Infer<this['schema']> : unknown;
  readonly serializer: this['schema'] extends Target
    ? Sendable<this['schema']> | Result<Sendable<this['schema']>>
    : unknown;
}
