import { ArrayOf, DefinitionError, Is, IsoDate } from 'verdict-dto';
import { createXmlValidator } from 'verdict-dto/xml';
import { describe, expect, test } from 'vitest';
import { codes, dto } from '../support.js';
import { attribute, element, MANY, parent, schema, withRoot } from './schemas.js';

const inNamespace = (name, body) => schema(body, `xmlns="urn:${name}" targetNamespace="urn:${name}"`);
const importing = (name, location?) =>
  `<xs:import namespace="urn:${name}" ${location ? `schemaLocation="${location}"` : ''}/>`;
const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const open = (links) => inNamespace('main', links + parent('r', `<xs:any processContents="lax" ${MANY}/>`));
const counts = inNamespace('b', element('n', 'xs:int'));

const unprefixed = (xsd) =>
  xsd
    .replace(/ xmlns="[^"]*"/, '')
    .replace('xmlns:xs', 'xmlns')
    .replace(/xs:/g, '');

test.each([
  ['by location', open(importing('b', 'b.xsd')), { 'b.xsd': counts }],
  ['by namespace', open(importing('b')), { 'urn:b': counts }],
  ["with XSD's own as the default", unprefixed(open(importing('b'))), { 'urn:b': unprefixed(counts) }],
  [
    'through an include',
    open(importing('b', 'b.xsd')),
    { 'b.xsd': inNamespace('b', include('n.xsd')), 'n.xsd': counts },
  ],
  [
    'by another file, later',
    open(importing('b') + importing('c', 'c.xsd')),
    { 'c.xsd': inNamespace('c', importing('b', 'b.xsd')), 'b.xsd': counts },
  ],
  ['twice', open(importing('b', 'b.xsd') + importing('b', 'copy.xsd')), { 'b.xsd': counts, 'copy.xsd': counts }],
])('a schema with a default namespace keeps what it imports %s', async (_, xsd, imports) => {
  const xml = await createXmlValidator(xsd, { imports });
  const outcome = (text) => codes(xml.validate(`<r xmlns="urn:main"><n xmlns="urn:b">${text}</n></r>`));
  expect(['1', 'one'].map(outcome)).toEqual([[], ['xsd@n']]);
});

test.each([
  [open(importing('b')), {}, 'imports the namespace "urn:b"'],
  [open(importing('b')), { 'b.xsd': counts }, 'imports the namespace "urn:b"'],
  [open(importing('b', 'b.xsd')), { 'b.xsd': inNamespace('other', '') }, 'imports the namespace "urn:b"'],
  [open('<xs:import/>'), {}, 'imports the empty namespace'],
  [open(importing('c', 'c.xsd')), { 'c.xsd': inNamespace('c', importing('b')) }, 'The schema "c.xsd" imports'],
  [
    open(importing('b', 'first.xsd') + importing('b', 'b.xsd')),
    { 'first.xsd': inNamespace('b', element('m')), 'b.xsd': counts },
    'imports "b.xsd", whose element "n" would be skipped',
  ],
])('an import that would not be loaded is a DefinitionError (%#)', async (xsd, imports, cause) => {
  const error = await createXmlValidator(xsd, { imports }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toContain(cause);
});

describe.each(['Z', '+14:00', '-12:00', ''])('an xs:date with the zone "%s"', (zone) => {
  const day = `2032-02-03${zone}`;

  test('is that day for a Date and an IsoDate, and stays whole as text', async () => {
    const list = '<xs:simpleType name="Days"><xs:list itemType="xs:date"/></xs:simpleType>';
    const xml = await withRoot(
      element('a', 'xs:date') + element('b', 'xs:date') + element('c', 'Days'),
      attribute('d', 'xs:date'),
      list,
    );
    const Dto = dto({ a: [Is(Date)], b: [Is(String)], c: [ArrayOf(IsoDate())], d: [IsoDate()] });
    const value = xml.parse(Dto, `<r d="${day}"><a>${day}</a><b>${day}</b><c>${day} ${day}</c></r>`).unwrap();
    expect({ ...value }).toEqual({
      a: new Date('2032-02-03'),
      b: day,
      c: ['2032-02-03', '2032-02-03'],
      d: '2032-02-03',
    });
    expect(codes(xml.validateModel(value))).toEqual([]);
  });
});

test('text that is no xs:date keeps its offset', async () => {
  const xml = await withRoot(element('a'));
  expect(codes(xml.parse(dto({ a: [IsoDate()] }), '<r><a>2032-02-03Z</a></r>'))).toEqual(['isoDate@a']);
});

test('wireCase names the elements, both ways', async () => {
  const xml = await withRoot(element('first-name'));
  const options = { wireCase: 'kebab' };
  const value = xml.parse(dto({ firstName: [Is(String)] }), '<r><first-name>Ada</first-name></r>', options).unwrap();
  expect([value.firstName, codes(xml.validateModel(value, options))]).toEqual(['Ada', []]);
});
