import * as v from 'verdict-dto';
import { parseForm } from 'verdict-dto/http';
import { expect, it } from 'vitest';
import { codes, dto, instance, mistake } from '../support.ts';

const { Is, parse } = v;
const snake = { wireCase: 'snake' } as const;

class Line {
  @v.Integer() unitPrice!: number;
}
class Order {
  @v.NonEmpty() firstName!: string;
  @v.Optional() @v.WireName('VATNumber') @v.NonEmpty() vatNumber?: string;
  @v.ArrayOf(v.Nested(() => Line)) orderLines: Line[] = [];
  @v.Optional() @v.RecordOf(Is(String)) extraData?: Record<string, string>;
}

it.each([
  ['firstName', 'first_name', 'first-name'],
  ['userID', 'user_id', 'user-id'],
  ['userIDs', 'user_ids', 'user-ids'],
  ['pageURLPath', 'page_url_path', 'page-url-path'],
  ['line2Text', 'line2_text', 'line2-text'],
  ['created_at', 'created_at', 'created-at'],
  ['_id', '_id', '_id'],
  ['größeÄnderung', 'größe_änderung', 'größe-änderung'],
])('%s is %s, or %s', (key, inSnake, inKebab) => {
  const Dto = dto({ [key]: [Is(Number)] });
  expect(parse(Dto, { [inSnake]: 1 }, snake).value[key]).toBe(1);
  expect(parse(Dto, { [inKebab]: 1 }, { wireCase: 'kebab' }).value[key]).toBe(1);
  expect(parse(Dto, { [key]: 1 }).value[key]).toBe(1);
});

it('renames members at any depth, but neither a WireName nor the keys of a record', () => {
  const input = { first_name: 'A', VATNumber: 'x', order_lines: [{ unit_price: 2 }], extra_data: { myKey: 'b' } };
  expect(parse(Order, input, { ...snake, unknownKeys: 'reject' }).value).toEqual({
    firstName: 'A',
    vatNumber: 'x',
    orderLines: [{ unitPrice: 2 }],
    extraData: { myKey: 'b' },
  });
});

it('names paths in parse, validate and forms', () => {
  const expected = ['required@first_name', 'required@order_lines[0].unit_price'];
  expect(codes(parse(Order, { firstName: 'A', order_lines: [{}] }, snake))).toEqual(expected);
  expect(codes(v.validate(instance(Order, { orderLines: [new Line()] }), snake))).toEqual(expected);
  expect(codes(parseForm(Order, new URLSearchParams('order_lines[0].unitPrice=1'), snake))).toEqual(expected);
});

it("renames a union's tag, also one that its class does not declare", () => {
  const rule = v.Union('lineKind', { item: () => Line });
  expect(parse(rule, { line_kind: 'item', unit_price: 2 }, snake).value).toEqual({ lineKind: 'item', unitPrice: 2 });
});

it('keeps an omitted member out under either name', () => {
  const Bare = v.OmitOf(Order, ['extraData']);
  const input = { first_name: 'A', firstName: 'B', extra_data: 1, extraData: 1, other_key: 1 };
  expect(parse(Bare, input, { ...snake, unknownKeys: 'keep' }).value).toEqual({
    firstName: 'A',
    orderLines: [],
    other_key: 1,
  });
});

it('is not mixed up with a group of that name', () => {
  expect(parse(Line, { unit_price: 1 }, snake).isValid).toBe(true);
  expect(parse(Line, { unitPrice: 1 }, { groups: ['snake'] }).isValid).toBe(true);
});

it('refuses two members with one name, and a case that it does not know', () => {
  expect(mistake(() => parse(dto({ aB: [Is(String)], a_b: [Is(String)] }), {}, snake))).toContain('wire name');
  expect(mistake(() => parse(Order, {}, { wireCase: 'camel' }))).toContain('snake or kebab');
});
