// The floor: what a careful programmer would write for this one order. It builds the same instances.
import { POSTAL_CODE } from '../workloads.js';
import { Address, Line, Order } from './classes.js';

const UUID = new RegExp(`^${[8, 4, 4, 4, 12].map((count) => '[0-9a-fA-F]'.repeat(count)).join('-')}$`);
const EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.)+[a-zA-Z]{2,}$/;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const matches = (pattern, value) => typeof value === 'string' && pattern.test(value);

function isText(value) {
  if (typeof value !== 'string') return false;
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || value.trim() !== '';
}

function readAddress(input, errors) {
  if (!isObject(input)) return errors.push([['address'], 'Address must be an object.']);
  const address = new Address();
  if (!isText((address.street = input.street))) errors.push([['address', 'street'], 'Street must not be empty.']);
  if (!isText((address.city = input.city))) errors.push([['address', 'city'], 'City must not be empty.']);
  if (!matches(POSTAL_CODE, (address.postalCode = input.postalCode)))
    errors.push([['address', 'postalCode'], 'Postal code is not valid.']);
  return address;
}

function readLine(input, index, errors) {
  if (!isObject(input)) return errors.push([['lines', index], 'A line must be an object.']);
  const { sku, quantity, price } = input;
  if (!isText(sku)) errors.push([['lines', index, 'sku'], 'Sku must not be empty.']);
  if (!(Number.isInteger(quantity) && quantity > 0))
    errors.push([['lines', index, 'quantity'], 'Quantity must be above zero.']);
  if (!(Number.isFinite(price) && price > 0)) errors.push([['lines', index, 'price'], 'Price must be above zero.']);
  const line = new Line();
  line.sku = sku;
  line.quantity = quantity;
  line.price = price;
  return line;
}

function readOrder(input, errors) {
  if (!isObject(input)) return errors.push([[], 'The order must be an object.']);
  const { id, email, name, age, status, lines } = input;
  if (!matches(UUID, id)) errors.push([['id'], 'Id must be a UUID.']);
  if (!matches(EMAIL, email)) errors.push([['email'], 'Email must be an e-mail address.']);
  if (!(typeof name === 'string' && name.length >= 2 && name.length <= 80))
    errors.push([['name'], 'Name must have 2 to 80 characters.']);
  if (!(Number.isInteger(age) && age >= 18 && age <= 120)) errors.push([['age'], 'Age must be between 18 and 120.']);
  if (status !== 'open' && status !== 'paid') errors.push([['status'], 'Status must be open or paid.']);
  const order = new Order();
  order.id = id;
  order.email = email;
  order.name = name;
  order.age = age;
  order.status = status;
  order.address = readAddress(input.address, errors);
  if (!Array.isArray(lines)) return errors.push([['lines'], 'Lines must be a list.']);
  order.lines = new Array(lines.length);
  for (let index = 0; index < lines.length; index++) order.lines[index] = readLine(lines[index], index, errors);
  return order;
}

export const shapes = {
  order: () => (input, report) => {
    const errors = [];
    const order = readOrder(input, errors);
    if (!errors.length) return order;
    for (const [path, message] of errors) report(path, message);
  },
};
