import { useState } from 'react';
import { FieldMessages, useValidation } from 'verdict-dto/react';
import { SignUp } from './sign-up';

export default function App() {
  const form = useValidation(SignUp);
  const [body, setBody] = useState('');
  return (
    <form onSubmit={form.handleSubmit(() => setBody(JSON.stringify(form.input)))} noValidate>
      {(['name', 'email', 'age'] as const).map((path) => (
        <div key={path}>
          <input aria-label={path} {...form.field(path)} />
          <FieldMessages form={form} path={path} style={{ minHeight: '3rem' }} />
        </div>
      ))}
      <button>Sign up</button>
      <p role="status">{body}</p>
    </form>
  );
}
