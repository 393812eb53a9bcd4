// Tenants tighten the rules of a sign-up through a database table. Run it with `npx tsx samples/tenant-rules/main.ts`.
import { Email, Nested, NonEmpty, parse, type Result } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { type NewRow, openRuleTable } from './rule-table.js';

class Address {
  @NonEmpty() postalCode!: string;
}

class SignUp {
  @NonEmpty() name!: string;
  @Email() email!: string;
  @Nested(() => Address) address!: Address;
}

const table = await openRuleTable();
const tenants = await createTenantRules({ models: { SignUp }, source: table.read, interval: 60_000 });

function show(title: string, { isValid, messages }: Result<unknown>) {
  console.log(`${title}: ${isValid ? 'accepted' : 'refused'}`);
  for (const { severity, message } of messages) console.log(`  ${severity}: ${message}`);
}

function signUp(tenant: string, culture: string) {
  const body = { name: 'Ada', email: 'ada@example.com', address: { postalCode: '1234' } };
  show(`Sign-up at ${tenant} in ${culture}`, parse(SignUp, body, { rules: tenants.for(tenant, culture) }));
}

/** A bad row in the table would hold up the changes of every tenant, so it is checked before it is saved. */
async function addRule(row: NewRow) {
  const checked = await tenants.check({ version: 1, rules: [...table.read().rules, row] });
  const outcome = await checked.actAsync(() => {
    table.insert(row);
    return tenants.refresh();
  });
  show(`New rule for ${row.tenant}`, outcome);
}

signUp('acme', 'nl-NL');
signUp('acme', 'en-GB');
signUp('globex', 'nl-NL');

const ownDomain = { tenant: 'globex', model: 'SignUp', rule: 'endsWith', params: { suffix: '@globex.example' } };
await addRule({ ...ownDomain, member: 'mail' });
await addRule({ ...ownDomain, member: 'email' });
signUp('globex', 'nl-NL');
