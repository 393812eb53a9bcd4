import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { toProblem } from 'verdict-dto/http';
import { openApiComponents, toJsonSchema } from 'verdict-dto/schema';
import { createAjv } from './ajv.js';

const { ArrayOf, Is, Nested, NonEmpty, Nullable, OneOf, Optional, parse, Positive, TupleOf, Union, WireName } = v;

function dto(name, rules) {
  const target = { [name]: class {} }[name];
  v.defineRules(target, rules);
  return target;
}

const Tree = dto('Tree', { name: [NonEmpty()], children: [Optional(), ArrayOf(Nested(() => Tree))] });
const Cat = dto('Cat', { kind: [WireName('type'), OneOf(['cat'])], lives: [Positive()] });
const Dog = dto('Dog', { kind: [WireName('type'), Is(String)], friend: [Optional(), Nullable(), Nested(() => Dog)] });
const Postal = dto('Address', { street: [NonEmpty()], next: [Optional(), Nested(() => Postal)] });
const Network = dto('Address', { ip: [v.Ipv4()], next: [Optional(), Nested(() => Network)] });
const Home = dto('Home', {
  pet: [Union('kind', { cat: () => Cat, dog: () => Dog })],
  postal: [v.Describe('Where the post goes.'), Nested(() => Postal)],
  network: [Nested(() => Network)],
  place: [Optional(), TupleOf(Is(Number), Is(String))],
  extra: [Optional(), Nullable(), v.RecordOf(v.AnyOf(Is(Date), v.SetOf(Is(BigInt))), { keys: NonEmpty() })],
});
const home = { pet: { type: 'cat', lives: 9 }, postal: { street: 'Dam' }, network: { ip: '192.0.2.1' } };

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('in %s', (target) => {
  test.each([
    [true, Tree, { name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] }],
    [false, Tree, { name: 'a', children: [{ name: 'b', children: [{ name: '' }] }] }],
    [true, Nested(() => Tree), { name: 'a' }],
    [false, Nested(() => Tree), {}],
    [true, Home, home],
    [true, Home, { ...home, pet: { type: 'dog', friend: null }, extra: null }],
    [false, Home, { ...home, pet: { type: 'dog', friend: 1 } }],
    [false, Home, { ...home, pet: { type: 'bird', lives: 1 } }],
    [false, Home, { ...home, pet: { type: 'cat', lives: 0 } }],
    [false, Home, { ...home, postal: home.network }],
    [false, Home, { ...home, network: { ...home.network, next: home.postal } }],
  ])('Ajv and parse say %s of case %#', (isValid, model, value) => {
    expect(parse(model, value).isValid).toBe(isValid);
    expect(createAjv(target).compile(toJsonSchema(model, { target }))(value)).toBe(isValid);
  });
});

test('only classes that contain themselves are under $defs, and namesakes are numbered', () => {
  expect(Object.keys(toJsonSchema(Home).$defs)).toEqual(['Dog', 'Dog2', 'Address', 'Address2']);
  expect(toJsonSchema(Cat)).not.toHaveProperty('$defs');
});

test('classes that each use the next twice give a schema of moderate size', () => {
  let level = dto('Level', { end: [Is(Number)] });
  for (let count = 0; count < 40; count++) {
    const next = level;
    level = dto('Level', { left: [Nested(() => next)], right: [Nested(() => next)] });
  }
  expect(JSON.stringify(toJsonSchema(level)).length).toBeLessThan(1_000_000);
});

test('each dialect has its own words for a tuple, for null and for an open bound', () => {
  const rule = TupleOf(v.AllOf(Nullable(), Positive()));
  const size = { type: 'array', minItems: 1, maxItems: 1 };
  const item = { type: ['number', 'null'], exclusiveMinimum: 0 };
  expect(toJsonSchema(rule)).toMatchObject({ ...size, prefixItems: [item] });
  expect(toJsonSchema(rule, { target: 'draft-07' })).toMatchObject({ ...size, items: [item] });
  expect(toJsonSchema(rule, { target: 'openapi-3.0' })).toEqual({
    ...size,
    items: { anyOf: [{ type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true }] },
  });
});

describe('openApiComponents', () => {
  test.each([
    ['3.1.0', 'draft-2020-12'],
    ['3.0.3', 'openapi-3.0'],
  ])('makes a valid document of OpenAPI %s', async (openapi, target) => {
    const components = openApiComponents(Home, Tree, dto('Émile & co', { a: [v.Anything()] }), { target });
    const document = { openapi, info: { title: 'Homes', version: '1' }, paths: {}, components };
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  });

  test('maps each tag of a union to its class', () => {
    const { schemas } = openApiComponents(Home);
    const { oneOf, discriminator } = schemas.Home.properties.pet;
    expect(discriminator).toEqual({ propertyName: 'type', mapping: { cat: oneOf[0].$ref, dog: oneOf[1].$ref } });
    expect(oneOf[0].$ref).toBe('#/components/schemas/Cat');
  });

  test('gives the classes that it is handed their names first, and keeps Problem for the problem body', () => {
    const { schemas } = openApiComponents(Home, Network, dto('Problem', { id: [Is(Number)] }));
    expect(schemas.Address.required).toEqual(['ip']);
    expect(schemas.Address2.required).toEqual(['street']);
    expect(schemas.Problem2.required).toEqual(['id']);
  });

  test('describes the body that toProblem gives', () => {
    const components = openApiComponents();
    const { schema } = components.responses.Problem.content['application/problem+json'];
    const takes = createAjv()
      .addKeyword('components')
      .compile({ ...schema, components });
    const problem = toProblem(parse(Home, {}).with(v.Message.warning('Careful.')));
    expect(takes(problem)).toBe(true);
    expect(takes({ ...problem, errors: [{ code: 'required' }] })).toBe(false);
    expect(Object.keys(components.schemas.Problem.properties)).toEqual(Object.keys(problem));
  });

  test.each([[v.Email()], [undefined], ['Home']])('refuses %o', (target) => {
    expect(() => openApiComponents(target)).toThrow(v.DefinitionError);
  });
});
