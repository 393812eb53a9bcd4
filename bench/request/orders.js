// What every server takes and gives: an order of five lines, and a list of 50 of those.
const order = (n) => ({
  id: `3f2504e0-4f89-41d3-9a0c-${String(305e8 + n).padStart(12, '0')}`,
  email: `customer.${n}@example.com`,
  name: `Customer number ${n}`,
  age: 18 + (n % 60),
  status: n % 2 ? 'open' : 'paid',
  address: { street: `Canal Street ${n}`, city: 'Utrecht', postalCode: `${3500 + n} AB` },
  lines: Array.from({ length: 5 }, (_, line) => ({ sku: `SKU-${n}-${line}`, quantity: 1 + line, price: 2.5 + line })),
});

export const rows = JSON.parse(JSON.stringify(Array.from({ length: 50 }, (_, n) => order(n))));
