// Run: npm run build && npx tsx samples/sign-up/main.ts
import { defineLocale, negotiateLocale, parseAsync } from 'verdict-dto';
import { statusOf } from 'verdict-dto/http';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';
import { SignUp, type Users } from './sign-up.ts';

const dutch = defineLocale(nl, {
  labels: { password: 'Wachtwoord', confirmation: 'Herhaling', company: 'Bedrijfsnaam' },
  messages: { taken: 'Dit adres heeft al een account.', guessable: 'Je wachtwoord bevat je adres.' },
});

const registered = new Set(['taken@example.com']);
const users: Users = { has: async (email) => registered.has(email) };

async function signUp(acceptLanguage: string, changes: object): Promise<void> {
  const password = 'correct horse battery';
  const body = { email: ' New@example.com ', password, confirmation: password, bornOn: '1990-12-31', ...changes };
  const result = await parseAsync(SignUp, body, {
    context: users,
    locale: negotiateLocale(acceptLanguage, [en, dutch]),
  });

  console.log(statusOf(result), result.isValid ? `Welcome, ${result.value.email}` : 'Refused');
  for (const { severity, property, message } of result.messages) console.log(`  ${severity} ${property}: ${message}`);
}

await signUp('en', {});
await signUp('en', { password: 'new@example.com!', confirmation: 'new@example.com!' });
await signUp('nl-BE,en;q=0.5', { password: 'kort', type: 'company' });
await signUp('nl', { email: 'taken@example.com' });
