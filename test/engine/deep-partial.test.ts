import * as v from 'verdict-dto';
import { expect, it } from 'vitest';
import { codes, dto, mistake } from '../support.ts';

const { Integer, Nested, NonEmpty, parse, PartialOf } = v;

class Point {
  @Integer() x!: number;
  @Integer() y = 0;
}
class Address {
  @NonEmpty() street!: string;
  @NonEmpty() land = 'NL';
  @Nested(() => Point) at!: Point;
  @v.ArrayOf(Nested(() => Point)) route: Point[] = [];
}
class User {
  @Nested(() => Address) address = new Address();
  @v.RecordOf(Nested(() => Point)) marks!: Record<string, Point>;
  @v.Union('kind', { point: () => Point }) shape!: Point;
  @v.Optional() @Nested(() => User) boss?: User;
}
class Patch extends PartialOf(User, { deep: true }) {}

const json = (result) => JSON.parse(JSON.stringify(result.value));

it('gives nested objects with only what was sent', () => {
  for (const input of [
    {},
    { address: {} },
    { address: { at: { x: 1 } } },
    { boss: { boss: { address: { land: 'BE' } } } },
    { shape: { kind: 'point', y: 2 } },
  ]) {
    const result = parse(Patch, input);
    expect(json(result)).toEqual(input);
    expect(v.validate(result.value).isValid).toBe(true);
  }
});

it('still judges what was sent', () => {
  expect(codes(parse(Patch, { address: { street: '', at: null }, shape: {} }))).toEqual([
    'nonEmpty@address.street',
    'notNull@address.at',
    'required@shape.kind',
  ]);
});

it('keeps the items of lists and records whole', () => {
  const result = parse(Patch, { address: { route: [{}] }, marks: { a: {} } });
  expect(codes(result)).toEqual(['required@address.route[0].x', 'required@marks.a.x']);
  expect(parse(Patch, { address: { route: [{ x: 1 }] } }).value.address.route).toEqual([{ x: 1, y: 0 }]);
});

it('leaves the source and a plain partial as they are', () => {
  parse(Patch, { address: {} });
  expect(codes(parse(PartialOf(User), { address: { street: 'a' } }))).toEqual(['required@address.at']);
});

it('stays deep in a pick, and is whole where the other side of an intersection is', () => {
  expect(parse(v.PickOf(Patch, ['address']), { address: {} }).isValid).toBe(true);
  const Whole = v.PickOf(User, ['address']);
  for (const Both of [v.IntersectionOf(Patch, Whole), v.IntersectionOf(Whole, Patch)]) {
    expect(codes(parse(Both, { address: { street: 'a' } }))).toEqual(['required@address.at']);
  }
});

it('asks what becomes of the rules across the members of a nested class', () => {
  const Span = dto({ from: [Integer()], to: [Integer(), v.Compare('>', 'from')] });
  const Trip = dto({ span: [Nested(() => Span)] });
  const input = { span: { from: 2, to: 1 } };
  expect(mistake(() => parse(PartialOf(Trip, { deep: true }), {}))).toContain('crossRules');
  expect(codes(parse(PartialOf(Trip, { deep: true, crossRules: 'keep' }), input))).toEqual(['compare@span.to']);
  expect(codes(parse(PartialOf(Trip, { deep: true, crossRules: 'drop' }), input))).toEqual([]);
});

it('the input of a conversion stays whole', () => {
  const sum = v.Convert(
    Nested(() => Point),
    ({ x, y }) => x + y,
  );
  for (const rule of [sum, v.AllOf(sum), v.AnyOf(sum, v.Is(Boolean))]) {
    const Patch = PartialOf(dto({ sum: [rule] }), { deep: true });
    expect(parse(Patch, { sum: { x: 2 } }).unwrap().sum).toBe(2);
    expect([{}, { sum: {} }].map((input) => parse(Patch, input).isValid)).toEqual([true, false]);
  }
});
