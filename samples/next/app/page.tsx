'use client';

import { type SyntheticEvent, startTransition, useActionState, useEffect } from 'react';
import { fromProblem } from 'verdict-dto/http';
import { FieldMessages, useValidation } from 'verdict-dto/react';
import { signUp } from './actions';
import { SignUp } from './sign-up';

export default function SignUpPage() {
  const [{ welcome, problem }, action, isPending] = useActionState(signUp, {});
  const form = useValidation(SignUp);
  const { setProblem } = form;
  useEffect(() => {
    if (problem) setProblem(problem);
  }, [problem, setProblem]);

  function post(_: SignUp, event: SyntheticEvent) {
    const formData = new FormData(event.target as HTMLFormElement);
    startTransition(() => action(formData));
  }

  // Until the script has loaded, the browser posts to `action` by itself.
  return (
    <form action={action} onSubmit={form.handleSubmit(post)} noValidate>
      <h1>Sign up</h1>
      <label>
        Name <input {...form.field('name')} autoComplete="name" />
      </label>
      <FieldMessages form={form} path="name" />
      <label>
        Email <input {...form.field('email')} type="email" autoComplete="email" />
      </label>
      <FieldMessages form={form} path="email" />
      <label>
        Age <input {...form.field('age')} type="number" />
      </label>
      <FieldMessages form={form} path="age" />
      <label>
        About you <textarea {...form.field('about')} />
      </label>
      <FieldMessages form={form} path="about" />
      <label>
        <input {...form.field('wantsNews')} /> Send me news
      </label>
      <FieldMessages form={form} />
      <noscript>
        {problem &&
          fromProblem(problem)
            .errors.map(({ message }) => message)
            .join(' ')}
      </noscript>
      <button disabled={isPending}>Sign up</button>
      <p role="status">{welcome}</p>
    </form>
  );
}
