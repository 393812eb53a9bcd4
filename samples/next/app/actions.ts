'use server';

import { parseForm, type Problem, toProblem } from 'verdict-dto/http';
import { Message, Result } from 'verdict-dto/lite';
import { SignUp } from './sign-up';

/** Only plain data can go back to the page, so a failed Result travels as a problem. */
export interface Answer {
  readonly welcome?: string;
  readonly problem?: Problem;
}

/** Stands in for a database. */
const emails = new Set(['taken@example.com']);

function register({ name, email }: SignUp): Result<string> {
  if (emails.has(email)) return Result.fail(Message.conflict('This address has an account.', { path: ['email'] }));
  emails.add(email);
  return Result.ok(`Welcome, ${name}.`);
}

export async function signUp(_previous: Answer, formData: FormData): Promise<Answer> {
  const result = parseForm(SignUp, formData).act(register);
  return result.isValid ? { welcome: result.value } : { problem: toProblem(result) };
}
