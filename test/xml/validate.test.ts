import fc from 'fast-check';
import { diag } from 'libxml2-wasm';
import { defineLocale, DefinitionError } from 'verdict-dto';
import { statusOf } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';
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
} from './schemas.js';

const xml = await orders();
const numbers = await withRoot(element('n', 'xs:int', MANY));
const order = sample('order.xml');

test('a valid document has no messages', () => {
  expect(xml.validate(order).toJSON()).toMatchObject({ isValid: true, messages: [] });
});

test('each fault has its severity, line, XPath and path', () => {
  const result = xml.validate(sample('bad-order.xml'));
  expect(result.messages[1]).toEqual({
    severity: 'error',
    kind: 'validation',
    code: 'xsd',
    path: ['line', 1],
    property: 'line[1]',
    message: "Element 'line': The attribute 'sku' is required but missing.",
    params: {
      line: 9,
      xpath: '/order/line[2]',
      detail: "Element 'line': The attribute 'sku' is required but missing.",
    },
  });
  expect(brief(result)[0]).toBe('xsd 4 /order/deliver-on deliver-on');
  expect(brief(xml.validate(order.replace('1042', 'x').replace('4.50', 'x')))).toEqual([
    'xsd 2 /order/@id id',
    'xsd 8 /order/line/m:price line.price',
  ]);
});

test('lines are right after comments, CDATA and instructions, and past 65,535', () => {
  const text = `<r><!-- <n>\n--><?pi <n>?><n><![CDATA[1]]></n>${'\n'.repeat(70_000)}<n><![CDATA[<n>]]></n>\n<n/></r>`;
  expect(brief(numbers.validate(text))).toEqual(['xsd 70002 /r/n[2] n[1]', 'xsd 70003 /r/n[3] n[2]']);
});

test('a wrong namespace is named', () => {
  expect(xml.validate(order.replace('urn:example:orders', 'urn:other')).errors[0].message).toContain(
    '{urn:other}order',
  );
});

test('the option root refuses the other global elements', () => {
  const price = '<price xmlns="urn:example:money">1</price>';
  expect(xml.validate(price).isValid).toBe(true);
  expect(brief(xml.validate(price, { root: 'order' }))).toEqual(['xmlRoot 1 /price']);
  expect(xml.validate(price, { root: '{urn:example:money}price' }).isValid).toBe(true);
  expect(() => xml.validate(price, { root: 'invoice' })).toThrow('{urn:example:orders}order');
});

test("the parser's warnings travel with a valid document", () => {
  const result = numbers.validate('<?xml version="1.7"?><r/>');
  expect([result.isValid, result.warnings.length, brief(result)]).toEqual([true, 1, ['xmlWarning 1']]);
});

describe('no message repeats the value', async () => {
  const types = {
    Enum: ['xs:string', '<xs:enumeration value="a"/>', "set {'a'}"],
    Pattern: ['xs:string', '<xs:pattern value="a+"/>', "pattern 'a+'"],
    Short: ['xs:string', '<xs:maxLength value="2"/>', "maximum length of '2'"],
    Long: ['xs:string', '<xs:minLength value="99"/>', "minimum length of '99'"],
    Small: ['xs:decimal', '<xs:maxInclusive value="2"/>', "maximum value allowed ('2')"],
    Below: ['xs:decimal', '<xs:maxExclusive value="2"/>', "less than '2'"],
    Large: ['xs:decimal', '<xs:minInclusive value="99999"/>', "minimum value allowed ('99999')"],
    Digits: ['xs:decimal', '<xs:totalDigits value="2"/>', "more digits than are allowed ('2')"],
    Cents: ['xs:decimal', '<xs:fractionDigits value="0"/>', "fractional digits than are allowed ('0')"],
    Day: ['xs:date', '', "atomic type 'Day'"],
  };

  test.each(Object.entries(types))('%s', async (name, [base, facet, cause]) => {
    const checker = await withRoot(element('e', name), attribute('a', name), restricted(name, base, facet));
    const { errors } = checker.validate('<r a="7391.5"><e>7391.5</e></r>');
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining(cause),
      expect.stringContaining(cause),
    ]);
    for (const value of [
      '7391.5',
      "' is not a valid value of the 7391",
      "a'\n7391' has a length of 7391",
      '7391 '.repeat(20_000),
    ]) {
      expect(JSON.stringify(checker.validate(`<r a="${value}"><e>${value}</e></r>`))).not.toContain('7391');
    }
  });

  test('fixed values, keys and references', async () => {
    const constraint = (kind, name, field, more = '') =>
      `<xs:${kind} name="${name}" ${more}><xs:selector xpath="${field}"/><xs:field xpath="."/></xs:${kind}>`;
    const children =
      element('f', 'xs:string', 'fixed="x"') + element('k', 'xs:string', MANY) + element('to', 'xs:string', MAYBE);
    const root = parent('r', children, attribute('a', 'xs:int', 'fixed="1"')).replace(
      /<\/xs:element>$/,
      `${constraint('key', 'id', 'k')}${constraint('keyref', 'link', 'to', 'refer="id"')}$&`,
    );
    const checker = await createXmlValidator(schema(root));
    const result = checker.validate('<r a="7391"><f>7391</f><k>7391</k><k>7391</k><to>73910</to></r>');
    expect(result.errors.map(({ message }) => /fixed value|duplicate|No match/.exec(message)?.[0])).toEqual([
      'fixed value',
      'fixed value',
      'duplicate',
      'No match',
    ]);
    expect(JSON.stringify(result)).not.toContain('7391');
  });

  test.each(['<r>a&b7391;</r>', '<r><![CDATA[7391 7391', '<r><!-- 7391 -- --></r>', '<r><!-- 7391 7391'])(
    '%s',
    (text) => {
      const result = numbers.validate(text);
      expect([brief(result), JSON.stringify(result).includes('7391')]).toEqual([['xml 1'], false]);
    },
  );
});

describe('bad input gives a Result', () => {
  test.each([
    ['', 'xml 1'],
    [new Uint8Array(), 'xml 1'],
    ['{"a": 1}', 'xml 1'],
    ['<r>\n<n>1</m></r>', 'xml 2'],
    ['<r/><r/>', 'xml 1'],
    ['<r/>\0<n/>', 'xml 1'],
    ['<r>\0</r>', 'xml 1'],
    ['<p:r/>', 'xml 1'],
    ['\n<?xml version="1.0"?><r/>', 'xml 2'],
    ['<r>'.repeat(5000) + '</r>'.repeat(5000), 'xml 1'],
    ['<r>\ud800</r>', 'xmlEncoding'],
    [undefined, 'xmlSource'],
    [{ r: 1 }, 'xmlSource'],
  ])('case %#', (source, message) => {
    expect(brief(numbers.validate(source))).toEqual([message]);
  });

  test('with the place and the cause of bad syntax', () => {
    expect(numbers.validate(`<r>${'\n'.repeat(1233)}<n>1</m></r>`).errors[0].message).toMatch(
      /^The text is not well-formed XML: see line 1234, column \d+\. Opening and ending tag mismatch/,
    );
  });

  test('whatever is cut from a document or put into it, and nothing stays in wasm memory', () => {
    diag.configure({ enabled: true });
    const edit = fc.tuple(
      fc.nat(order.length),
      fc.nat(12),
      fc.oneof(fc.string(), fc.constantFrom('<a/>', '<!--', '&', '"', '')),
    );
    const codes = fc.sample(edit, { seed: 7, numRuns: 500 }).flatMap(([at, cut, added]) => {
      const result = xml.parse(Order, order.slice(0, at) + added + order.slice(at + cut));
      return result.isValid
        ? ['valid', ...xml.validateModel(result.value).errors.map(() => 'unwritable')]
        : result.errors[0].code;
    });
    expect(codes).toEqual(expect.arrayContaining(['valid', 'xml', 'xsd']));
    expect(codes).not.toContain('unwritable');
    expect(diag.report()).toEqual({});
    diag.configure({ enabled: false });
  });
});

describe('a DOCTYPE', () => {
  test.each([
    ['<!DOCTYPE r><r/>', 1],
    ['<?xml version="1.0"?>\n<!-- <r> -->\n<?pi <r>?><!DOCTYPE r [<!ENTITY a "1">]><r><n>&a;</n></r>', 3],
    ['<!-->--><!DOCTYPE r><r/>', 1],
    ['<!DOCTYPE r SYSTEM "absent.dtd"><r/>', 1],
    [Buffer.from('\ufeff<!DOCTYPE r><r/>', 'utf16le'), 1],
  ])('is refused: %#', (source, line) => {
    expect(brief(numbers.validate(source))).toEqual([`xmlDoctype ${line}`]);
  });

  test('cannot hide behind a declared encoding, and is no fault in a comment', () => {
    expect(numbers.validate('<?xml version="1.0" encoding="UTF-7"?>+ADw-!DOCTYPE r+AD4-<r/>').isValid).toBe(false);
    expect(numbers.validate('<!-- <!DOCTYPE r> --><r/>').isValid).toBe(true);
  });
});

describe('a document as people save it', () => {
  const declaring = (encoding) => order.replace('UTF-8', encoding);
  const clean = xml.parse(Order, order).toJSON();

  test.each([
    ['UTF-8 bytes', Buffer.from(order)],
    ['an ArrayBuffer', new TextEncoder().encode(order).buffer],
    ['a part of a buffer', Buffer.from(`..${order}..`).subarray(2, -2)],
    ['a byte-order mark', Buffer.from(`\ufeff${order}`)],
    ['text that kept its mark', `\ufeff${order}`],
    ['CRLF', Buffer.from(order.replaceAll('\n', '\r\n'))],
    ['CR', order.replaceAll('\n', '\r')],
    ['UTF-16LE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(declaring('UTF-16'), 'utf16le')],
    ['UTF-16 that still says UTF-8', Buffer.from(`\ufeff${order}`, 'utf16le')],
    ['UTF-8 that still says UTF-16', Buffer.from(declaring('utf-16'))],
    ['Latin-1', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
    ['single quotes', Buffer.from(declaring('windows-1252').replaceAll('"', "'"), 'latin1')],
    ['text that says Latin-1', declaring('ISO-8859-1')],
  ])('%s', (_, source) => {
    expect(xml.parse(Order, source).toJSON()).toEqual(clean);
    expect(clean.value.customer).toBe('Café Müller');
  });

  test.each([
    ['windows-1252', '\x80', '€'],
    ['ISO-8859-15', '\xa4', '€'],
    ['Shift_JIS', '\x92\x83', '茶'],
  ])('%s', (encoding, bytes, text) => {
    const source = Buffer.from(declaring(encoding).replace('Café Müller', bytes), 'latin1');
    expect(xml.parse(Order, source).unwrap().customer).toBe(text);
  });

  test.each([
    [Buffer.from(order, 'latin1'), 'not valid UTF-8'],
    [Buffer.from(declaring('EBCDIC-CP-NL')), 'EBCDIC-CP-NL is not supported'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]), 'UTF-32 is not supported'],
  ])('what cannot be decoded is not guessed: %#', (source, cause) => {
    expect(xml.validate(source).errors[0].message).toContain(cause);
  });
});

describe('limits', () => {
  test('maxBytes counts bytes, also of text', async () => {
    const size = Buffer.byteLength(order);
    const [enough, tight] = [await orders({ maxBytes: size }), await orders({ maxBytes: size - 1 })];
    const statuses = [enough, tight].flatMap((one) =>
      [order, Buffer.from(order)].map((source) => statusOf(one.validate(source))),
    );
    expect(statuses).toEqual([200, 200, 413, 413]);
    expect(xml.validate(order + ' '.repeat(2 ** 20)).errors[0].params).toEqual({ maxBytes: 2 ** 20 });
  });

  test('a megabyte of bad siblings gives maxMessages messages', () => {
    const { errors } = numbers.validate(`<r>${'<n/>'.repeat(250_000)}</r>`);
    expect(brief({ messages: errors.slice(999) })).toEqual(['xsd 1 /r/n[1000] n[999]', 'tooManyMessages']);
  });

  test('the messages that fit are those of a full run, also with keys and text between the elements', async () => {
    const keyed = parent('r', parent('g', element('n', 'xs:int', MANY), attribute('a', 'xs:int'), MANY)).replace(
      /<\/xs:element>$/,
      `<xs:key name="k"><xs:selector xpath="g/n"/><xs:field xpath="."/></xs:key>
       <xs:keyref name="to" refer="k"><xs:selector xpath="g"/><xs:field xpath="@a"/></xs:keyref>$&`,
    );
    const checker = await createXmlValidator(schema(keyed));
    const group = fc.constantFrom(
      '<g a="x" b="">\n<n/><n>1</n></g>',
      '<g a="5"/>',
      '<g>a<n>1</n>b<n/></g>',
      '<!---->\n',
    );
    fc.assert(
      fc.property(fc.array(group, { minLength: 3 }), fc.nat(6), (groups, maxMessages) => {
        const text = `<r>${groups.join('')}</r><!---->`;
        const [all, some] = [checker.validate(text), checker.validate(text, { maxMessages })];
        expect(some.isValid).toBe(all.isValid);
        expect(some.messages.slice(0, maxMessages)).toEqual(all.messages.slice(0, maxMessages));
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  test('namespace declarations are limited where they are in force at once, not where they are repeated', () => {
    const declarations = (count) => Array.from({ length: count }, (_, n) => `xmlns:p${n}="urn:a"`).join(' ');
    expect(brief(numbers.validate(`<r ${declarations(600)}><n ${declarations(401)}>1</n></r>`))).toEqual([
      'xmlNamespaces',
    ]);
    expect(brief(numbers.validate(`<r>${`<n ${declarations(600)}>1</n>`.repeat(3)}</r>`))).toEqual([]);
  });

  test.each([
    [{ maxMessages: 0 }, ['tooManyMessages']],
    [{ maxMessages: 1 }, ['xsd', 'tooManyMessages']],
    [{ stopAtFirstError: true }, ['xsd']],
  ])('%j', (options, codes) => {
    expect(numbers.validate('<r><n/><n/></r>', options).errors.map(({ code }) => code)).toEqual(codes);
  });
});

test('a locale can word the messages by code', () => {
  const locale = defineLocale(nl, { messages: { xsd: 'Regel {line} volgt het schema niet.' } });
  expect(numbers.validate('<r><n/></r>', { locale }).errors[0].message).toBe('Regel 1 volgt het schema niet.');
});

test('dispose frees the schema and its imports, after which a call throws', async () => {
  diag.configure({ enabled: true });
  const own = await orders();
  expect(Object.keys(diag.report()).sort()).toEqual(['XmlDocument', 'XsdValidator']);
  own.dispose();
  own.dispose();
  await expect(orders({ imports: { 'money.xsd': '<a/>' } })).rejects.toThrow(DefinitionError);
  expect(diag.report()).toEqual({});
  diag.configure({ enabled: false });
  expect(() => own.validate(order)).toThrow(DefinitionError);
});
