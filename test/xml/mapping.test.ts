import fc from 'fast-check';
import {
  Anything,
  ArrayOf,
  DefinitionError,
  defineRules,
  Integer,
  Is,
  IsoDate,
  MinLength,
  MustAsync,
  Nested,
  Nullable,
  Optional,
  RecordOf,
  SetOf,
  Union,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { createTenantRules } from 'verdict-dto/tenants';
import { createXmlValidator } from 'verdict-dto/xml';
import { describe, expect, test } from 'vitest';
import { Order } from '../../samples/xml-orders/dto.js';
import {
  attribute,
  brief,
  element,
  MANY,
  MAYBE,
  orders,
  parent,
  restricted,
  sample,
  schema,
  withRoot,
  XSI,
} from './schemas.js';

const xml = await orders();
const dto = (members) => defineRules(class R {}, members);
const nested = (members) => ((target) => Nested(() => target))(dto(members));
const [text, number] = [Is(String), Is(Number)];
const anOrder = () => xml.parse(Order, sample('order.xml')).unwrap();

/** What a document gives. Written back, that must suit the schema too. */
function bothWays(validator, target, document, options = {}) {
  const value = validator.parse(target, document, { unknownKeys: 'reject', ...options }).unwrap();
  expect(validator.validateModel(value, options).messages).toEqual([]);
  return value;
}

describe('parse', () => {
  test('gives an instance, with the place of each message of its rules', () => {
    const result = xml.parse(Order, sample('order.xml'));
    expect(result.value).toBeInstanceOf(Order);
    expect(result.value).toEqual({
      id: 1042,
      customer: 'Café Müller',
      deliverOn: null,
      lines: [{ sku: 'TEA-1', quantity: 500, price: { value: 4.5, currency: 'EUR' } }],
    });
    expect(result.warnings[0].params).toEqual({ max: 100, line: 7, xpath: '/order/line/quantity' });
    expect(brief(xml.parse(Order, sample('order.xml').replace('TEA-1', '').replace('500', '5')))).toEqual([
      'nonEmpty 6 /order/line/@sku line[0].sku',
    ]);
  });

  test("stops at the schema's faults, which have the paths of the class", () => {
    expect(brief(xml.parse(Order, sample('order.xml').replace('4.50', 'x').replace('TEA-1', '')))).toEqual([
      'xsd 8 /order/line/m:price line[0].price',
    ]);
  });

  test('takes the options of parse, such as the rules of a tenant', async () => {
    const rules = [{ model: 'Line', member: 'sku', rule: 'startsWith', params: { prefix: 'X' } }];
    const tenants = await createTenantRules({ models: { Order }, source: () => ({ version: 1, rules }) });
    expect(xml.parse(Order, sample('order.xml'), { rules: tenants.for() }).errors).toMatchObject([
      { code: 'startsWith' },
    ]);
  });

  test('throws for async rules, also on a bad document, and parseAsync runs them', async () => {
    const validator = await withRoot(element('a'));
    const target = dto({ a: [text, MustAsync(async (value) => value === 'free')] });
    expect(() => validator.parse(target, '<')).toThrow(DefinitionError);
    expect(brief(await validator.parseAsync(target, '<r>\n<a>taken</a></r>'))).toEqual(['mustAsync 2 /r/a a']);
    expect(await validator.parseAsync(target, '<r><a>free</a></r>').map(({ a }) => a)).toMatchObject({ value: 'free' });
  });

  test('reports what does not fit the class, and drops nothing that has a member', async () => {
    const validator = await withRoot(element('a', 'xs:anyType', `${MANY} nillable="true"`), attribute('b'));
    const check = (inside, options) =>
      brief(validator.parse(dto({ a: [text] }), `<r b="" ${XSI}>\n${inside}</r>`, options));
    expect(check('')).toEqual(['required 1 /r a']);
    expect(check('<a>1</a><a>2</a>')).toEqual(['type 2 /r/a[1] a']);
    expect(check('<a>1<b/></a>')).toEqual(['type 2 /r/a a']);
    expect(check('<a xsi:nil="1"/>')).toEqual(['notNull 2 /r/a a']);
    expect(check('<a xsi:nil="false"/>', { unknownKeys: 'warn' })).toEqual(['unknownKey 1 /r/@b b']);
  });

  test('names from a document stay data', async () => {
    const validator = await withRoot(`<xs:any processContents="skip" ${MANY}/>`);
    const value = validator
      .parse(RecordOf(Anything()), '<r><__proto__><a>1</a></__proto__><constructor/></r>')
      .unwrap();
    expect(Object.entries(value)).toEqual([
      ['__proto__', { a: '1' }],
      ['constructor', ''],
    ]);
    expect(value.a).toBeUndefined();
  });

  test('a namesake from another namespace, which the schema did not check, does not fill a member', async () => {
    const validator = await withRoot(
      `${element('price', 'xs:positiveInteger', MAYBE)}<xs:any namespace="urn:x" processContents="skip" ${MANY}/>`,
      `${attribute('rate', 'xs:int')}<xs:anyAttribute namespace="urn:x" processContents="skip"/>`,
    );
    const target = dto({ price: [Optional(), number], rate: [Optional(), number] });
    const document = '<r xmlns:x="urn:x" x:rate="0.5"><x:price>-1</x:price></r>';
    expect(validator.parse(target, document).unwrap()).toEqual({});
    expect(
      bothWays(
        validator,
        dto({ a: [WireName('{urn:x}price'), number], b: [WireName('@{urn:x}rate'), number] }),
        document,
      ),
    ).toEqual({ a: -1, b: 0.5 });
  });
});

describe('both ways', () => {
  test('text is joined, and keeps its spaces only where the schema does', async () => {
    const validator = await withRoot(
      element('a') +
        element('b', 'Code') +
        element('c', 'xs:date') +
        element('d', 'xs:boolean') +
        element('e', 'xs:long') +
        element('f', 'xs:int', 'default="7"'),
      '',
      restricted('Code', 'xs:token', ''),
    );
    const target = dto({ a: [text], b: [text], c: [IsoDate()], d: [Is(Boolean)], e: [Is(BigInt)], f: [Integer()] });
    const document =
      '<r><?pi?><a> x<!-- -->&amp;<?pi?><![CDATA[<]]> </a><b> x\n y </b><c>2024-02-29</c><d> 1 </d><e>9007199254740993</e><f/></r>';
    expect(bothWays(validator, target, document)).toEqual({
      a: ' x&< ',
      b: 'x y',
      c: '2024-02-29',
      d: true,
      e: 9007199254740993n,
      f: 7,
    });
  });

  test.each([
    ['', []],
    ['<n>1</n>', [1]],
    ['<n>1</n><n xsi:nil="true"/>', [1, null]],
    ['<n xsi:nil="true"/>', [null]],
  ])('the list %s, bare and in a wrapper', async (items, n) => {
    const item = element('n', 'xs:int', `${MANY} nillable="true"`);
    const validator = await withRoot(item + parent('wrapped', item));
    const list = [ArrayOf(Nullable(), number)];
    const document = `<r ${XSI}>${items}<wrapped>${items}</wrapped></r>`;
    expect(bothWays(validator, dto({ wrapped: list, n: list }), document)).toEqual({ n, wrapped: n });
  });

  test('an absent list stays absent when optional, and takes its default', async () => {
    class R {
      @Optional() @ArrayOf(text) a?: string[];
      @ArrayOf(text) b = ['default'];
    }
    const validator = await withRoot(element('a', 'xs:string', MANY) + element('b', 'xs:string', MANY));
    expect({ ...bothWays(validator, R, '<r/>') }).toStrictEqual({ b: ['default'] });
  });

  test('lists of lists, xs:list, and an item that holds nothing but a list', async () => {
    const cells = element('cell', 'xs:int', MANY);
    const validator = await withRoot(
      parent('row', cells, '', MANY) + parent('box', cells) + element('sizes', 'Sizes'),
      attribute('tags', 'xs:NMTOKENS'),
      '<xs:simpleType name="Sizes"><xs:list itemType="xs:int"/></xs:simpleType>',
    );
    const list = ArrayOf(number);
    const target = dto({
      row: [ArrayOf(list)],
      box: [ArrayOf(nested({ cell: [list] }))],
      sizes: [list],
      tags: [SetOf(text)],
    });
    const document = '<r tags="a b"><row><cell>1</cell></row><box><cell>2</cell></box><sizes> 3\n4 </sizes></r>';
    expect(bothWays(validator, target, document)).toEqual({
      row: [[1]],
      box: [{ cell: [2] }],
      sizes: [3, 4],
      tags: new Set(['a', 'b']),
    });
  });

  test('an attribute and an element of one name, and text beside an attribute called value', async () => {
    const withText = `<xs:element name="t"><xs:complexType><xs:simpleContent><xs:extension base="xs:int">${attribute('value')}</xs:extension></xs:simpleContent></xs:complexType></xs:element>`;
    const validator = await withRoot(element('id') + withText, attribute('id', 'xs:int', 'use="required"'));
    const target = dto({
      id: [text],
      key: [WireName('@id'), number],
      t: [nested({ value: [text], n: [WireName('#text'), number] })],
    });
    expect(bothWays(validator, target, '<r id="1"><id>a</id><t value="v">2</t></r>')).toEqual({
      id: 'a',
      key: 1,
      t: { value: 'v', n: 2 },
    });
  });

  test('groups, choices, extensions, substitutes and mixed namespaces, whatever the order of the members', async () => {
    const xsd = schema(
      `<xs:include schemaLocation="base.xsd"/>
      ${element('head', 'xs:int', 'abstract="true"')}<xs:element name="stand-in" substitutionGroup="t:head"/>
      <xs:element name="r"><xs:complexType><xs:complexContent><xs:extension base="t:Base"><xs:sequence>
        <xs:choice><xs:sequence>${element('x')}${element('c')}</xs:sequence><xs:sequence>${element('b')}${element('c')}</xs:sequence></xs:choice>
        <xs:element ref="t:head"/>${element('d', 'xs:string', 'form="qualified"')}
      </xs:sequence></xs:extension></xs:complexContent></xs:complexType></xs:element>`,
      'targetNamespace="urn:t" xmlns:t="urn:t"',
    );
    const base = schema(
      `<xs:group name="G"><xs:sequence>${element('a')}</xs:sequence></xs:group>
      <xs:attributeGroup name="A">${attribute('q', 'xs:string', 'form="qualified" use="required"')}</xs:attributeGroup>
      <xs:complexType name="Base"><xs:group ref="G"/><xs:attributeGroup ref="A"/></xs:complexType>`,
      'elementFormDefault="qualified"',
    );
    const validator = await createXmlValidator(xsd, { imports: { 'base.xsd': base } });
    const target = dto(Object.fromEntries(['q', 'd', 'stand-in', 'c', 'b', 'a'].map((key) => [key, [text]])));
    const document =
      '<p:r xmlns:p="urn:t" p:q="0"><p:a>1</p:a><b>2</b><c>3</c><p:stand-in>4</p:stand-in><p:d>5</p:d></p:r>';
    expect(bothWays(validator, target, document)).toEqual({ q: '0', a: '1', b: '2', c: '3', 'stand-in': '4', d: '5' });
  });

  test('a redefined type that holds itself', async () => {
    const base = schema(`<xs:complexType name="T"><xs:sequence>${element('a')}</xs:sequence></xs:complexType>`);
    const xsd = schema(
      `<xs:redefine schemaLocation="base.xsd"><xs:complexType name="T"><xs:complexContent><xs:extension base="T">
      <xs:sequence>${element('next', 'T', MAYBE)}</xs:sequence>${attribute('b')}</xs:extension></xs:complexContent></xs:complexType></xs:redefine>${element('r', 'T')}`,
    );
    const validator = await createXmlValidator(xsd, { imports: { 'base.xsd': base } });
    const target = dto({ next: [Optional(), Nested(() => target)], a: [text], b: [text] });
    expect(bothWays(validator, target, '<r b="1"><a/><next b="2"><a/></next></r>')).toEqual({
      a: '',
      b: '1',
      next: { a: '', b: '2' },
    });
  });

  test('a union by xsi:type, and one by an attribute', async () => {
    const cat = `<xs:complexType name="Pet">${attribute('kind', 'xs:string', 'use="required"')}</xs:complexType>
      <xs:complexType name="Cat"><xs:complexContent><xs:extension base="Pet">${attribute('lives', 'xs:int')}</xs:extension></xs:complexContent></xs:complexType>`;
    const validator = await withRoot(element('a', 'Pet') + element('b', 'Cat'), '', cat);
    const Typed = dto({ type: [WireName('xsi:type'), text], kind: [text], lives: [number] });
    const Tagged = dto({ lives: [number] });
    const target = dto({ a: [Union('type', { Cat: () => Typed })], b: [Union('kind', { cat: () => Tagged })] });
    expect(
      bothWays(validator, target, `<r ${XSI}><a xsi:type="Cat" kind="k" lives="9"/><b kind="cat" lives="7"/></r>`),
    ).toEqual({
      a: { type: 'Cat', kind: 'k', lives: 9 },
      b: { kind: 'cat', lives: 7 },
    });
  });
});

describe('validateModel', () => {
  test('gives the instance, or the faults under the paths of the class', () => {
    const order = anOrder();
    order.deliverOn = new Date('2025-01-31');
    expect(xml.validateModel(order).unwrap()).toBe(order);
    order.id = 1.5;
    order.lines[0].quantity = 0;
    expect(brief(xml.validateModel(order))).toEqual(['xsd /order/@id id', 'xsd /order/line/quantity line[0].quantity']);
    expect(xml.validateModel(Object.assign(anOrder(), { lines: [] })).errors[0].message).toContain('Missing child');
  });

  test('writes write-only members and those that only the schema knows, and runs no rules', async () => {
    const validator = await withRoot(element('secret') + element('plain'));
    const instance = Object.assign(new (dto({ secret: [WriteOnly(), MinLength(9)] }))(), {
      secret: 'a',
      plain: 'b',
      cache: 'c',
    });
    expect(validator.validateModel(instance).messages).toEqual([]);
    expect(brief(validator.validateModel({ secret: 'a', plain: 'b', cache: 'c' }))).toEqual(['xsd /r/cache cache']);
  });

  test('asks for the root where neither the schema nor the class tells it', () => {
    expect(() => xml.validateModel({ value: 1 })).toThrow('Give the option root');
    expect(xml.validateModel({ value: 1 }, { root: 'price' }).isValid).toBe(true);
  });

  test('text stays text, and numbers stay exact', async () => {
    const inXsd = (value) => [...value].map((sign) => `&#${sign.codePointAt(0)};`).join('');
    const cases = fc.sample(
      fc.string({ unit: fc.constantFrom(...'<>&"\'\t\r\n]a 😀', '</e>', '&amp;'), minLength: 1 }),
      { seed: 7, numRuns: 30 },
    );
    for (const [type, value, written] of [
      ...cases.map((one) => ['xs:string', one, inXsd(one)]),
      ['xs:decimal', -1.5e-7, '-0.00000015'],
      ['xs:decimal', 1.25e21, '1250000000000000000000'],
      ['xs:double', -Infinity, '-INF'],
      ['xs:dateTime', new Date(1000), '1970-01-01T00:00:01Z'],
      ['xs:anyURI', new URL('https://example.com/?a&b'), 'https://example.com/?a&amp;b'],
    ]) {
      const only = restricted('Only', type, `<xs:enumeration value="${written}"/>`);
      const validator = await withRoot(element('e', 'Only'), attribute('a', 'Only'), only);
      expect(validator.validateModel({ e: value, a: value }).messages).toEqual([]);
      expect(validator.validateModel({ e: value, a: 'other' }).isValid).toBe(false);
    }
  });

  test('what XML cannot hold gives a Result', async () => {
    const open = schema(parent('r', `<xs:any processContents="skip" ${MANY}/>`));
    const validator = await createXmlValidator(open, { maxBytes: 10_000 });
    const check = (instance) =>
      validator.validateModel(instance).errors.map(({ code, path }) => [code, ...path.slice(0, 2)].join(' '));
    const ring = { a: {} };
    ring.a.b = ring;
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, {});
    expect(check({ a: '\0' })).toEqual(['xmlValue a']);
    expect(check({ a: [1, () => 1] })).toEqual(['xmlValue a 1']);
    expect(check({ a: new Date(NaN) })).toEqual(['xmlValue a']);
    expect(check({ 'a/><b': 1 })).toEqual(['xmlName a/><b']);
    expect(check(ring)).toEqual(['cycle a b']);
    expect(check(nest(200, (a) => ({ a })))).toEqual(['depth a a']);
    expect(check(nest(60, (a) => ({ a, b: a })))).toEqual(['tooLarge']);
  });
});
