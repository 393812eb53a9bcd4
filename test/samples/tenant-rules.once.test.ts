import { expect, test } from 'vitest';
import { runSample } from './run-sample.js';

test('the tenant sample takes its rules from a table, and ends although its timer runs', async () => {
  expect(await runSample('tenant-rules')).toEqual([
    'Sign-up at acme in nl-NL: refused',
    '  error: Name is te kort.',
    '  warning: Postal code is not in the expected format.',
    'Sign-up at acme in en-GB: accepted',
    '  warning: Postal code is not in the expected format.',
    'Sign-up at globex in nl-NL: accepted',
    'New rule for globex: refused',
    '  error: rules[3].member: SignUp has no member "mail". Use one of: name, email, address.',
    'New rule for globex: accepted',
    'Sign-up at globex in nl-NL: refused',
    '  error: Email must end with "@globex.example".',
  ]);
});
