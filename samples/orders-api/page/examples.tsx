import type { PlaceOrder } from '../dto.js';
import type { Words } from './words.js';

export interface Example {
  readonly order: PlaceOrder;
  /** The server has seen this order before. */
  readonly isRepeat: boolean;
}

const examples: [status: number, name: keyof Words['examples'], changes?: Partial<PlaceOrder>][] = [
  [201, 'plain'],
  [201, 'large', { lines: [{ sku: 'TEA', quantity: 500 }], delivery: 'express' }],
  [400, 'wrong', { email: 'buyer@', lines: [{ sku: 'TEA', quantity: 1.5 }] }],
  [403, 'blocked', { email: 'blocked@example.com' }],
  [404, 'unknown', { lines: [{ sku: 'SOUP', quantity: 2 }] }],
  [409, 'repeat'],
];

const orderWith = (changes?: Partial<PlaceOrder>): PlaceOrder => ({
  reference: `PO-${crypto.randomUUID().slice(0, 8).toUpperCase()}`,
  email: 'buyer@example.com',
  lines: [{ sku: 'TEA', quantity: 2 }],
  delivery: 'standard',
  ...changes,
});

export function Examples({ words, onPick }: { words: Words; onPick(example: Example): void }) {
  return (
    <section className="examples" aria-labelledby="examples-title">
      <h2 id="examples-title">{words.tryOne}</h2>
      <div>
        {examples.map(([status, name, changes]) => (
          <button key={name} onClick={() => onPick({ order: orderWith(changes), isRepeat: name === 'repeat' })}>
            <code data-ok={status < 400}>{status}</code> {words.examples[name]}
          </button>
        ))}
      </div>
    </section>
  );
}
