import { readFileSync } from 'node:fs';
import { createXmlValidator } from 'verdict-dto/xml';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const schema = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

export const element = (name, type = 'xs:string', more = '') => `<xs:element name="${name}" type="${type}" ${more}/>`;

export const attribute = (name, type = 'xs:string', more = '') =>
  `<xs:attribute name="${name}" type="${type}" ${more}/>`;

/** An element with a sequence of children, and attributes. */
export const parent = (name, children, attributes = '', more = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType><xs:sequence>${children}</xs:sequence>${attributes}</xs:complexType></xs:element>`;

export const restricted = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;

export const MANY = 'minOccurs="0" maxOccurs="unbounded"';
export const MAYBE = 'minOccurs="0"';

/** A validator whose root is `r`. */
export const withRoot = (children, attributes = '', definitions = '') =>
  createXmlValidator(schema(parent('r', children, attributes) + definitions));

export const sample = (name) => readFileSync(new URL(`../../samples/xml-orders/${name}`, import.meta.url), 'utf8');

export const orders = (options = {}) =>
  createXmlValidator(sample('order.xsd'), { imports: { 'money.xsd': sample('money.xsd') }, ...options });

/** Each message as `code line xpath property`. */
export const brief = (result) =>
  result.messages.map(({ code, params, property }) =>
    [code, params.line, params.xpath, property].filter(Boolean).join(' '),
  );
