import 'reflect-metadata';
import { Type } from 'class-transformer';
import * as cv from 'class-validator';
import { POSTAL_CODE } from '../workloads.js';
import { Address, Line, Order } from './classes.js';

function decorate(target, members) {
  for (const [key, decorators] of Object.entries(members))
    Reflect.decorate(decorators, target.prototype, key, undefined);
}

const text = () => [cv.IsString(), cv.Matches(/\S/)];

decorate(Address, { street: text(), city: text(), postalCode: [cv.Matches(POSTAL_CODE)] });
decorate(Line, { sku: text(), quantity: [cv.IsInt(), cv.IsPositive()], price: [cv.IsNumber(), cv.IsPositive()] });
decorate(Order, {
  id: [cv.IsUUID()],
  email: [cv.IsEmail()],
  name: [cv.Length(2, 80)],
  age: [cv.IsInt(), cv.Min(18), cv.Max(120)],
  status: [cv.IsIn(['open', 'paid'])],
  address: [cv.IsObject(), cv.ValidateNested(), Type(() => Address)],
  lines: [cv.IsArray(), cv.ValidateNested({ each: true }), Type(() => Line)],
});

export { Order };
