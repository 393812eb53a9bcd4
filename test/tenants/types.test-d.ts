import { defineRule, Email, Integer, type Result, type RuleSet } from 'verdict-dto';
import { createTenantRules, jsonFile } from 'verdict-dto/tenants';
import { expectTypeOf } from 'vitest';

class SignUp {
  @Email() email!: string;
}
class Divisor {
  @Integer() divisor!: number;
}
const Even = defineRule<number>({ code: 'even', test: (value) => value % 2 === 0 });
const DivisibleBy = defineRule<number, { divisor: number }>({ code: 'divisibleBy', test: () => true });
const base = { models: { SignUp }, source: jsonFile('rules.json') };

const tenants = await createTenantRules({
  ...base,
  customRules: {
    even: Even,
    divisibleBy: { params: Divisor, create: DivisibleBy },
    inferred: { params: Divisor, create: ({ divisor }, options) => DivisibleBy({ divisor }, options) },
  },
});
expectTypeOf(tenants.for('acme', 'nl-NL')).toEqualTypeOf<RuleSet>();
expectTypeOf(await tenants.refresh()).toEqualTypeOf<Result<void>>();

// @ts-expect-error a rule with params needs a class that checks them
await createTenantRules({ ...base, customRules: { divisibleBy: DivisibleBy } });
// @ts-expect-error that class must give what the rule takes
await createTenantRules({ ...base, customRules: { divisibleBy: { params: SignUp, create: DivisibleBy } } });
// @ts-expect-error a tenant is text
tenants.for(42);
