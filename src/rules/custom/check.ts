import { ruleFactory } from '../../model/rule.js';
import type { Site } from '../../model/spec.js';
import { located } from '../../result/errors.js';
import type { Findings } from '../../result/result.js';
import { messagesOf } from '../../result/steps.js';
import { demandFunction, placeOf } from '../arguments.js';
import { asyncOperation, type Judge, syncOperation } from './callback.js';
import { reportFindings } from './findings.js';
import type { CustomFactory } from './must.js';

function findingsJudge(site: Site): Judge {
  const place = placeOf(site);
  return (answer, run, depth) => {
    if (answer === undefined) return;
    const messages = located(place, () => messagesOf(answer as Findings));
    reportFindings(messages, site, run, depth);
  };
}

/**
 * Runs a function that returns nothing, a message, a list of messages or a Result. Their paths start at the value.
 *
 * @example
 * @Check((stay: Stay) => {
 *   if (stay.end <= stay.start) return Message.error('Leave after you arrive.', { path: ['end'] });
 * })
 * class Stay {
 *   @Is(Date) start!: Date;
 *   @Is(Date) end!: Date;
 * }
 */
export const Check: CustomFactory<Findings> = /* @__PURE__ */ ruleFactory('Check', (check, options) => {
  demandFunction(check);
  return { options, cross: !!options?.uses, operation: (site) => syncOperation(site, check, findingsJudge(site)) };
});

/**
 * `Check` for a function that returns a promise. On a class it runs only when all the object's sync rules passed.
 *
 * @example
 * CheckAsync(async (sku: string, { context }: RuleContext<Stock>) => {
 *   if (!(await context.has(sku))) return Message.notFound('No such article.');
 * });
 */
export const CheckAsync: CustomFactory<Findings | PromiseLike<Findings>> = /* @__PURE__ */ ruleFactory(
  'CheckAsync',
  (check, options) => {
    demandFunction(check);
    return { options, cross: !!options?.uses, operation: (site) => asyncOperation(site, check, findingsJudge(site)) };
  },
);
