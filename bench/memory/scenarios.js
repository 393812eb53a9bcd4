// Each scenario gives the function that makes call number n. `first` calls fill whatever is bounded; memory is then
// compared with that after `last` calls.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ArrayOf, defineRules, Email, Integer, Nested, NonEmpty, parse } from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { createXmlValidator } from 'verdict-dto/xml';

const sample = (name) => readFileSync(new URL(`../../samples/xml-orders/${name}`, import.meta.url), 'utf8');

/** Tenants that each have a rule of their own, so that no two share what is compiled. */
async function signUps(count, options) {
  const SignUp = defineRules(class SignUp {}, { name: [NonEmpty()], email: [Email()] });
  const rowOf = (n) => ({
    tenant: `t${n}`,
    model: 'SignUp',
    member: 'email',
    rule: 'endsWith',
    params: { suffix: `@t${n}.example` },
  });
  const source = () => ({ version: 1, rules: Array.from({ length: count }, (_, n) => rowOf(n)) });
  const tenants = await createTenantRules({ models: { SignUp }, source, ...options });
  return (tenant, culture) =>
    parse(SignUp, { name: 'Ada', email: 'ada@t0.example' }, { rules: tenants.for(tenant, culture) }).isValid;
}

async function knownTenants(options) {
  const isValid = await signUps(10_000, options);
  return (n) => assert.equal(isValid(`t${n % 10_000}`, 'nl-NL'), n % 10_000 === 0);
}

export const scenarios = {
  tenants: { title: '10,000 tenants with rules of their own, in turn', first: 2000, last: 30_000, start: knownTenants },
  unknown: {
    title: 'Made-up tenant names and cultures',
    first: 100_000,
    last: 1_000_000,
    async start() {
      const isValid = await signUps(10);
      return (n) => assert.ok(isValid(`unknown-${n}`, `xx-${n}`));
    },
  },
  xml: {
    title: 'XML documents: valid, invalid and malformed in turn',
    first: 2000,
    last: 12_000,
    async start() {
      const xml = await createXmlValidator(sample('order.xsd'), { imports: { 'money.xsd': sample('money.xsd') } });
      const Line = defineRules(class {}, { sku: [NonEmpty()], quantity: [Integer()] });
      const Order = defineRules(class {}, { id: [Integer()], line: [ArrayOf(Nested(() => Line))] });
      const documents = [sample('order.xml'), sample('bad-order.xml'), sample('order.xml').slice(0, -20)];
      return (n) => {
        const result = xml.parse(Order, documents[n % 3].replace('Café', n));
        assert.equal(result.errors[0]?.code, [undefined, 'xsd', 'xml'][n % 3]);
        if (result.isValid) assert.equal(xml.validateModel(result.value, { root: 'order' }).isValid, false);
      };
    },
  },

  // These two must grow, which shows that the method can see it.
  unbounded: {
    title: 'Control: those tenants with `maxCached: 100_000`',
    first: 2000,
    last: 10_000,
    grows: true,
    start: () => knownTenants({ maxCached: 100_000 }),
  },
  leak: {
    title: 'Control: documents that libxml2 is not told to free',
    first: 2000,
    last: 12_000,
    grows: true,
    async start() {
      const { XmlDocument } = await import('libxml2-wasm');
      const [kept, text] = [[], sample('order.xml')];
      return () => kept.push(XmlDocument.fromString(text));
    },
  },
};
