import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { xmlCleanupInputProvider, xmlRegisterInputProvider } from 'libxml2-wasm';
import { Anything, DefinitionError } from 'verdict-dto';
import { createXmlValidator } from 'verdict-dto/xml';
import { expect, onTestFinished, test } from 'vitest';
import { element, MANY, orders, parent, restricted, sample, schema, withRoot, XSI } from './schemas.js';

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const onlyValue = (value) => schema(restricted('Code', 'xs:string', `<xs:enumeration value="${value}"/>`));
const main = schema(include('code.xsd') + element('r', 'Code'));

test('an import is found by its location or its namespace, in any encoding', async () => {
  const money = Buffer.from(`\ufeff${sample('money.xsd')}`, 'utf16le');
  for (const key of ['money.xsd', 'urn:example:money']) {
    expect((await orders({ imports: { [key]: money } })).validate(sample('order.xml')).isValid).toBe(true);
  }
});

test('locations are relative to the file that holds them, and may lead back', async () => {
  const first = schema(include('./parts/a b.xsd') + element('r', 'Code'));
  const long = 'é😀'.repeat(3000);
  const imports = {
    'parts/a b.xsd': schema(include('../shared/code.xsd') + include('../main.xsd')),
    'shared/code.xsd': onlyValue(long),
    'main.xsd': first,
  };
  const xml = await createXmlValidator(first, { imports });
  expect([long, 'b'].map((value) => xml.validate(`<r>${value}</r>`).isValid)).toEqual([true, false]);
});

test('validators do not see the imports of one another, however many there are', async () => {
  const values = Array.from({ length: 30 }, (_, n) => `v${n}`);
  const all = await Promise.all(
    values.map((value) => createXmlValidator(main, { imports: { 'code.xsd': onlyValue(value) } })),
  );
  expect(all.map((xml) => values.filter((value) => xml.validate(`<r>${value}</r>`).isValid))).toEqual(
    values.map((value) => [value]),
  );
});

test('a schema may declare entities for its own use', async () => {
  const code = `<!DOCTYPE schema SYSTEM "absent.dtd" [<!ENTITY v "a">]>${onlyValue('&v;')}`;
  expect((await createXmlValidator(main, { imports: { 'code.xsd': code } })).validate('<r>a</r>').isValid).toBe(true);
});

test('nothing is read, also where the application has given libxml2 a reader of its own', async () => {
  const folder = mkdtempSync(`${tmpdir()}/xsd-`);
  onTestFinished(() => (xmlCleanupInputProvider(), rmSync(folder, { recursive: true })));
  const file = `${folder}/code.xsd`;
  writeFileSync(file, onlyValue('a'));
  const asked = [];
  xmlCleanupInputProvider();
  xmlRegisterInputProvider({
    match: (url) => (asked.push(url), false),
    open: () => undefined,
    read: () => -1,
    close: () => true,
  });

  await expect(createXmlValidator(schema(include(file)))).rejects.toThrow('Nothing is fetched: give it in imports.');
  const entity = `<!DOCTYPE schema SYSTEM "${file}" [<!ENTITY v SYSTEM "${file}">]>${onlyValue('b').replace('</xs:schema>', '&v;$&')}`;
  await createXmlValidator(main, { imports: { 'code.xsd': entity } });
  const open = await withRoot(`<xs:any processContents="lax" ${MANY}/>`);
  const pointing = `<r ${XSI} xsi:noNamespaceSchemaLocation="${file}"><include xmlns="http://www.w3.org/2001/XInclude" href="${file}"/></r>`;
  expect(open.parse(Anything(), pointing).unwrap()).toEqual({ include: { href: file } });
  expect(asked.filter((url) => !url.startsWith('verdict-dto:'))).toEqual([]);
});

test.each([
  ['order.xsd', {}, 'not its path'],
  ['', {}, 'empty'],
  [undefined, {}, 'text or bytes'],
  ['<xs:schema>\n', {}, 'The schema, line 1'],
  ['<order/>', {}, 'not a schema document'],
  [schema(`\n\n${parent('r', element('a', 'Missing'))}`), {}, 'The schema, line 3'],
  [main, {}, 'refers to "code.xsd"'],
  [main, { 'code.xsd': '<a>\n</b>' }, 'The schema "code.xsd", line 2'],
  [main, { 'code.xsd': schema(restricted('Code', 'Missing', '')) }, 'The schema "code.xsd": '],
])('bad schema %# is a DefinitionError', async (xsd, imports, cause) => {
  const error = await createXmlValidator(xsd, { imports }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toContain(cause);
});

test('documentation may hold anything, and leaves the lines of the schema as they are', async () => {
  const note = (inner) => `<xs:annotation><xs:documentation>\n${inner}\n</xs:documentation></xs:annotation>`;
  const notes = note(note(include('absent.xsd')));
  const code = schema(notes + restricted('Code', 'xs:string', `${notes}<xs:enumeration value="a"/>`));
  const xml = await createXmlValidator(main, { imports: { 'code.xsd': code } });
  expect(['a', 'b'].map((value) => xml.validate(`<r>${value}</r>`).isValid)).toEqual([true, false]);
  await expect(createXmlValidator(schema(notes + element('r', 'Missing')))).rejects.toThrow('The schema, line 5');
});
