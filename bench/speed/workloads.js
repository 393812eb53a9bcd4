// What is validated. Each workload names a shape, which every contender spells in its own way, and gives inputs that
// come from JSON.parse and rotate, so that V8 cannot specialise on one object.
const ROTATION = 64;

export const POSTAL_CODE = /^\d{4} ?[A-Z]{2}$/;
export const PHONE = /^\+[1-9]\d{1,14}$/;
export const OPTIONAL_KEYS = [...'abcdefghij'].map((letter) => `${letter}Note`);
export const FLAT_KEYS = {
  strings: ['title', 'body', 'author'],
  numbers: ['views', 'likes', 'score'],
  boolean: 'open',
};

/** Fifty classes whose members all have other names. */
export const MANY = Array.from({ length: 50 }, (_, n) => ({
  name: `name${n}`,
  email: `email${n}`,
  count: `count${n}`,
}));

const order = (n, lines) => ({
  id: `3f2504e0-4f89-41d3-9a0c-${String(305e8 + n).padStart(12, '0')}`,
  email: `customer.${n}@example.com`,
  name: `Customer number ${n}`,
  age: 18 + (n % 60),
  status: n % 2 ? 'open' : 'paid',
  address: { street: `Canal Street ${n}`, city: 'Utrecht', postalCode: `${3500 + n} AB` },
  lines: Array.from({ length: lines }, (_, line) => ({
    sku: `SKU-${n}-${line}`,
    quantity: 1 + line,
    price: 2.5 + line,
  })),
});

function withThreeErrors(n) {
  const bad = { ...order(n, 5), email: `customer.${n}`, age: 7 };
  bad.lines[n % 5].quantity = -1;
  return bad;
}

const rotate = (make, count = ROTATION) => Array.from({ length: count }, (_, n) => JSON.parse(JSON.stringify(make(n))));

const halfAbsent = (n) =>
  Object.fromEntries(OPTIONAL_KEYS.filter((_, i) => (i + n) % 10 < 5).map((key) => [key, `note ${n}`]));
const flat = (n) => ({
  title: `t${n}`,
  body: `b${n}`,
  author: `a${n}`,
  views: n,
  likes: n * 2,
  score: n / 3,
  open: n % 2 === 0,
});
const query = (n) => ({ search: `tea ${n}`, page: String(1 + n), size: '20', inStock: n % 2 ? 'true' : 'false' });

/** A booking as a form sends it. The optional members come and go, and `guests` has a default. */
const booking = (n) => ({
  name: ` Guest number ${n} `,
  email: ` Guest.${n}@Example.com`,
  password: `correct horse ${n}`,
  confirmation: `correct horse ${n}`,
  ...(n % 2 && { phone: `+3120123${1000 + n}` }),
  ...(n % 3 === 0 && { note: `A quiet room, please (${n}).` }),
  ...(n % 4 && { guests: 1 + (n % 4) }),
  arrival: `2032-03-${10 + (n % 9)}T14:00:00.000Z`,
  departure: `2032-03-${20 + (n % 9)}T10:30:00.000Z`,
  room: n % 2 ? 'single' : 'double',
  extras: ['breakfast', 'parking', 'late check-out'].slice(n % 3),
  address: { street: `Canal Street ${n}`, city: 'Utrecht', postalCode: `${3500 + n} AB` },
});

const everyday = (title, shape) => ({
  title,
  shape,
  inputs: () => rotate(booking),
  expected: (n) => ({ guests: 1, ...booking(n), name: `Guest number ${n}`, email: `guest.${n}@example.com` }),
  spoil: { confirmation: 'another password', departure: '2032-01-01T00:00:00.000Z' },
});

function oneOfMany(n) {
  const keys = MANY[n % MANY.length];
  return { [keys.name]: `Name ${n}`, [keys.email]: `user${n}@example.com`, [keys.count]: 1 + n };
}

/**
 * `errors` gives the paths that must be reported for input n, `expected` the value when it differs from the input, and
 * `spoil` a change that every contender must refuse.
 */
export const workloads = {
  order: { title: 'Valid order', shape: 'order', inputs: () => rotate((n) => order(n, 5)), spoil: { age: 18.5 } },
  errors: {
    title: 'Order with three errors',
    shape: 'order',
    inputs: () => rotate(withThreeErrors),
    errors: (n) => ['age', 'email', `lines.${n % 5}.quantity`],
  },
  everyday: everyday('Everyday DTO', 'everyday'),
  standard: everyday('Everyday DTO, standard decorators', 'standard'),
  check: {
    title: 'Check an existing order',
    shape: 'check',
    inputs: () => rotate((n) => order(n, 5)),
    spoil: { id: 'x' },
  },
  optional: {
    title: 'Half of ten optional members absent',
    shape: 'optional',
    inputs: () => rotate(halfAbsent),
    spoil: { aNote: 1 },
  },
  query: {
    title: 'Coerced query',
    shape: 'query',
    inputs: () => rotate(query),
    expected: (n) => ({ search: `tea ${n}`, page: 1 + n, size: 20, inStock: n % 2 === 1 }),
    spoil: { page: 'two' },
  },
  flat: { title: 'Seven primitives', shape: 'flat', inputs: () => rotate(flat), spoil: { open: 'yes' } },
  many: { title: '50 classes in rotation', shape: 'many', inputs: () => rotate(oneOfMany, 100), spoil: { count0: 0 } },
  lines1k: {
    title: 'Order with 1,000 lines',
    shape: 'order',
    inputs: () => rotate((n) => order(n, 1000), 20),
    spoil: { name: '' },
  },
  lines10k: {
    title: 'Order with 10,000 lines',
    shape: 'order',
    inputs: () => rotate((n) => order(n, 10_000), 2),
    spoil: { status: '' },
  },
};
