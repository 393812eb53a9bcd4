// A program that leaves the type of each export to inference. consumer.slow.test.ts writes its declarations.
import { Hono } from 'hono';
import * as dto from 'verdict-dto';
import * as domain from 'verdict-dto/domain';
import { validator } from 'verdict-dto/hono';
import { parseRequest, toProblem } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';
import { useValidation } from 'verdict-dto/react';
import { openApiComponents, standardSchema, toJsonSchema } from 'verdict-dto/schema';
import { createTenantRules, jsonFile } from 'verdict-dto/tenants';
import { matchers } from 'verdict-dto/testing';
import { createXmlValidator } from 'verdict-dto/xml';

export class User {
  @dto.Email() email!: string;
  @dto.Integer() age!: number;
}
export class Patch extends dto.PartialOf(User) {}
export class Login extends dto.PickOf(User, ['email']) {}
export class Age extends dto.OmitOf(User, ['email']) {}
export class Both extends dto.IntersectionOf(Login, Age) {}

export const read = (body: unknown) => dto.parse(User, body);
export const readLater = (request: Request) => parseRequest(User, request).map((user) => user.age);
export const firstError = (body: unknown) => read(body).errors[0];
export const sorted = dto.Result.partition([read({})]);
export const problem = toProblem(read({}));
export const locale = dto.defineLocale(nl, {});

export const rules = {
  contact: dto.AnyOf(dto.AllOf(dto.Trim(), dto.Email()), dto.E164()),
  users: dto.ArrayOf(dto.Nested(() => User)),
  pet: dto.Union('kind', { user: () => User }),
  optional: dto.Optional(),
  label: dto.Label('Name'),
  adult: dto.Must((user: User) => user.age > 17),
  link: dto.Convert(dto.Url(), (text) => new URL(text)),
  numbers: [dto.Integer(), dto.Positive(), dto.Min(1), dto.MultipleOf(5), dto.MaxDecimals(2)] as const,
  money: [dto.Decimal(), dto.Min('0.01'), dto.CurrencyCode()] as const,
  picture: dto.Upload({ types: ['image/*'] }),
  naming: [dto.ReadOnly(), dto.SchemaName('Person')] as const,
  patch: dto.PartialOf(User, { deep: true }),
  sent: dto.serialize(User, new User()),
  within: domain.Within(domain.Interval.closed(1, 2).complement()),
};
export const Even = dto.defineRule({ code: 'even', type: Number, message: 'Odd.', test: (n: number) => n % 2 === 0 });

export const Sku = domain.valueType('Sku', dto.NonEmpty());
export const sku = Sku.refine('Long', dto.MinLength(3)).create('TEA');
export const column = domain.columnTransformer(Sku);
export const Errors = domain.defineErrors('User', { Gone: { message: '{id} is gone.' } });
export const { Gone } = Errors;
export const gone = Gone({ id: 1 });
export const listed = Errors.list();
export const existing = (user?: User) => domain.must(user).exist();

export const schemas = [toJsonSchema(User), standardSchema(User), openApiComponents(User)] as const;
export const tenants = () => createTenantRules({ models: { User }, source: jsonFile('rules.json') });
export const xml = (xsd: string) => createXmlValidator(xsd);
export const app = new Hono().post('/', validator('json', User), (c) => c.json(c.req.valid('json')));
export const useUserForm = () => useValidation(User);
export const allMatchers = { ...matchers };
