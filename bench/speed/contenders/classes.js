// The DTOs as TypeScript emits them for ES2022: every field is defined, as undefined, before anything is assigned.
import { MANY } from '../workloads.js';

export class Address {
  street;
  city;
  postalCode;
}
export class Line {
  sku;
  quantity;
  price;
}
export class Order {
  id;
  email;
  name;
  age;
  status;
  address;
  lines;
}
export class Notes {
  aNote;
  bNote;
  cNote;
  dNote;
  eNote;
  fNote;
  gNote;
  hNote;
  iNote;
  jNote;
}
export class Query {
  search;
  page;
  size;
  inStock;
}
export class Flat {
  title;
  body;
  author;
  views;
  likes;
  score;
  open;
}

/** Each from a source text of its own, as in a real program: classes from one text would share V8's type feedback. */
export const manyClasses = () =>
  MANY.map((keys) => new Function(`return class { ${Object.values(keys).join('; ')} }`)());

/** An order as instances, for the workload that checks what exists already. */
export const toInstance = (order) =>
  Object.assign(new Order(), order, {
    address: Object.assign(new Address(), order.address),
    lines: order.lines.map((line) => Object.assign(new Line(), line)),
  });
