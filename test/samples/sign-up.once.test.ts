import { expect, it } from 'vitest';
import { runSample } from './run-sample.ts';

it('shows cross-field, async and translated messages', async () => {
  expect(await runSample('sign-up')).toEqual([
    '200 Welcome, new@example.com',
    '200 Welcome, new@example.com',
    '  warning password: Your password holds your address.',
    '400 Refused',
    expect.stringMatching(/^ {2}error password: Wachtwoord moet .*12 tekens/),
    expect.stringMatching(/^ {2}error confirmation: Herhaling .* Wachtwoord/),
    '  error company: Bedrijfsnaam is verplicht.',
    '409 Refused',
    '  error email: Dit adres heeft al een account.',
  ]);
});
