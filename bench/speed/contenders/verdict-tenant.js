import { Is, parse } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { defineOrder, outcomeOf } from './verdict.js';

const row = (rule, params) => ({ tenant: 'acme', model: 'Order', member: 'name', rule, params });

export const shapes = {
  async order() {
    const Order = defineOrder([Is(String)]);
    const rules = [row('minLength', { min: 2 }), row('maxLength', { max: 80 })];
    const tenants = await createTenantRules({ models: { Order }, source: () => ({ version: 1, rules }) });
    // The set is looked up for each call, as a server does for each request.
    return (input, report) => outcomeOf(parse(Order, input, { rules: tenants.for('acme', 'nl-NL') }), report);
  },
};
