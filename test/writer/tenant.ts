import { Is, Result, WireName, WriteOnly } from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';

export const SECRET = 'SECRET';

export class Tenant {
  @WireName('full_name') @Is(String) name!: string;
  @WriteOnly() @WireName('door_code') @Is(String) pin!: string;
}

export const row = { name: 'Ada', pin: SECRET, hash: SECRET };
export const wire = { full_name: 'Ada' };

export const make = (target, fields) => Object.assign(new target(), fields);

/** The body of a response that names no class. */
export const sent = (value) => toResponse(Result.ok(value)).json();
