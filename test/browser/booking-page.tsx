import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import {
  Decimal,
  Integer,
  Is,
  IsoDateTime,
  IsoTime,
  Nested,
  NonEmpty,
  Optional,
  Upload,
  WireName,
} from 'verdict-dto/lite';
import { FieldMessages, useValidation } from 'verdict-dto/react';

class Bill {
  @NonEmpty() firm!: string;
  @Is(Date) due!: Date;
  @Upload({ types: ['image/*'] }) logo!: File;
}

class Booking {
  @WireName('first_day') @Is(Date) day!: Date;
  @IsoDateTime() arrival!: string;
  @IsoDateTime({ local: true }) dinner!: string;
  @IsoTime({ local: true }) alarm!: string;
  @Decimal() deposit!: string;
  @Integer() guests = 2;
  @Optional() @Nested(() => Bill) bill?: Bill;
  @NonEmpty() token!: string;
}

const answer = {
  first_day: '2030-02-28T00:00:00.000Z',
  arrival: '2030-02-28T04:00:00Z',
  dinner: '2030-02-28T19:00:00',
  alarm: '07:00',
  deposit: '12.50',
  bill: null,
  token: 'abc',
};

function BookingForm() {
  const form = useValidation(Booking, { initialValues: answer });
  const [sent, setSent] = useState('');
  return (
    <form noValidate onSubmit={form.handleSubmit(() => setSent(JSON.stringify(form.input)))}>
      <input type="date" {...form.field('day')} />
      <input type="datetime-local" {...form.field('arrival')} />
      <input type="datetime-local" {...form.field('dinner')} />
      <input type="time" {...form.field('alarm')} />
      <input type="number" {...form.field('deposit')} />
      <input type="number" {...form.field('guests')} />
      <input {...form.field('bill.firm')} />
      <input type="date" {...form.field('bill.due')} />
      <input {...form.field('bill.logo')} />
      <FieldMessages form={form} />
      <button type="submit">Send</button>
      <button type="button" onClick={() => form.setValue('token', '')}>
        Forget
      </button>
      <output>{form.summary.map(({ property, code }) => `${property} ${code}`).join() || sent}</output>
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<BookingForm />);
