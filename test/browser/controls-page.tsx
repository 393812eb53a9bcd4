import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { ArrayOf, Is, NonEmpty, Optional } from 'verdict-dto/lite';
import { useValidation } from 'verdict-dto/react';

class Claim {
  @Optional() @Is(Number) amount?: number;
  @Optional() @Is(Date) day?: Date;
  @Optional() @Is(Date) at?: Date;
  @Optional() @Is(File) receipt?: File;
  @ArrayOf(NonEmpty()) tags!: string[];
}

function ClaimForm() {
  const form = useValidation(Claim);
  const [sent, setSent] = useState('');
  const send = (claim) => setSent(JSON.stringify({ ...claim, receipt: claim.receipt?.name }));
  return (
    <form noValidate onSubmit={form.handleSubmit(send)} onReset={form.reset}>
      <input type="number" {...form.field('amount')} />
      <input type="date" {...form.field('day')} />
      <input {...form.field('at', { type: 'datetime-local' })} />
      <input {...form.field('receipt')} />
      <select {...form.field('tags')}>
        <option>travel</option>
        <option>food</option>
      </select>
      <button type="submit">Send</button>
      <button type="reset">Reset</button>
      <output>{form.summary.map(({ property, code }) => `${property} ${code}`).join() || sent}</output>
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<ClaimForm />);
