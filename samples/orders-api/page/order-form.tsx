import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { FieldMessages, type Form } from 'verdict-dto/react';
import type { Order, PlaceOrder } from '../dto.js';
import type { Words } from './words.js';

interface Props {
  readonly form: Form<PlaceOrder>;
  readonly words: Words;
}

interface OrderFormProps extends Props {
  /** The order that the server accepted last. */
  readonly placed: Order | undefined;
  onOrder(): Promise<void>;
  onClear(): void;
}

export function OrderForm({ form, words, placed, onOrder, onClear }: OrderFormProps) {
  return (
    <form
      noValidate
      onSubmit={form.handleSubmit(onOrder, onClear)}
      onReset={(event) => {
        form.reset(event);
        onClear();
      }}
    >
      <h2>{words.title}</h2>

      <label htmlFor={form.status('reference').id}>{words.reference}</label>
      <input {...form.field('reference')} placeholder="PO-1042" autoComplete="off" />
      <FieldMessages form={form} path="reference" />

      <label htmlFor={form.status('email').id}>{words.email}</label>
      <input {...form.field('email')} placeholder="buyer@example.com" inputMode="email" autoComplete="email" />
      <FieldMessages form={form} path="email" />

      <Lines form={form} words={words} />

      <fieldset>
        <legend>{words.delivery}</legend>
        <div className="choices">
          {(['standard', 'express'] as const).map((value) => (
            <label key={value}>
              <input {...form.field('delivery', { value })} /> {words[value]}
            </label>
          ))}
        </div>
        <FieldMessages form={form} path="delivery" />
      </fieldset>

      <label htmlFor={form.status('note').id}>
        {words.note} <small>{words.optional}</small>
      </label>
      <textarea {...form.field('note')} rows={2} />
      <FieldMessages form={form} path="note" />

      <div className="actions">
        <button type="submit" aria-busy={form.isSubmitting}>
          {words.submit}
        </button>
        <button type="reset">{words.reset}</button>
        <p role="status">{placed && words.placed(placed.reference)}</p>
      </div>
      <FieldMessages form={form} className="whole" />
    </form>
  );
}

function Lines({ form, words }: Props) {
  const lines = form.list('lines');
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => lines.add({ quantity: 1 }));
    form.focus(`lines[${lines.items.length}].sku`);
  }

  function remove(index: number) {
    addButton.current?.focus();
    lines.remove(index);
  }

  return (
    <div role="group" aria-label={words.lines} className="lines">
      <div className="line captions" aria-hidden>
        <span>
          {words.article} <small>TEA, COFFEE, COCOA</small>
        </span>
        <span>{words.quantity}</span>
      </div>
      {lines.items.map(({ key, index, path }) => (
        <div key={key} className="line">
          <input {...form.field(`${path}.sku`)} aria-label={`${words.article} ${index + 1}`} autoComplete="off" />
          <input {...form.field(`${path}.quantity`)} aria-label={`${words.quantity} ${index + 1}`} type="number" />
          <button type="button" aria-label={words.remove(index + 1)} onClick={() => remove(index)}>
            ×
          </button>
          <div className="notes">
            <FieldMessages form={form} path={`${path}.sku`} />
            <FieldMessages form={form} path={`${path}.quantity`} />
          </div>
        </div>
      ))}
      <button type="button" ref={addButton} onClick={add}>
        + {words.add}
      </button>
      <FieldMessages form={form} path="lines" />
    </div>
  );
}
