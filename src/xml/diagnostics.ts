// libxml2's messages quote the value that they are about, which may be a password. Only the forms that are known here
// are passed on, without it.

const SUBJECT = /^Element '([^']*)'(?:, attribute '([^']*)')?: /;

/** The start of a message up to the end of its value, and what takes its place. The last match counts: it is libxml2's. */
const VALUES: [RegExp, string][] = [
  [/^'.*' (?=is not a valid value of the )/s, 'The value '],
  [
    /^\[facet '\w+'] The value (?:'.*' )?(?=is not an element of|is not accepted by|is less than|is greater than|must be (?:greater|less) than|has more (?:fractional )?digits|has a length of)/s,
    'The value ',
  ],
  [/^The (?:actual |initial )?value '.*' (?=does not match the fixed value constraint)/s, 'The value '],
  [/^Duplicate key-sequence \[.*] (?=in \w+ identity-constraint)/s, 'The value is a duplicate '],
  [/^No match found for key-sequence \[.*] (?=of keyref)/s, 'No match found for the value '],
];

/** Messages that quote nothing but names. */
const NAMES_ONLY =
  /^(?:This element is not expected|Missing child element|The attribute '[^']*' is (?:required|not allowed)|Character content|Element content is not allowed|Neither character nor element content|The element is not 'nillable'|The element cannot be 'nilled'|Not all fields of key|[^']*$)/;

const withoutNamespaces = (text: string) => text.replace(/\{[^{}\s]*\}(?=[\p{L}_])/gu, '');

/** libxml2's message about a schema violation, and the attribute that it is about, as `{namespace}name` or `name`. */
export function schemaFault(message: string): { readonly detail: string; readonly attribute?: string } {
  const [subject = '', element = '', attribute] = SUBJECT.exec(message) ?? [];
  const said = message.slice(subject.length).trimEnd();
  const [value, replacement = ''] = VALUES.find(([form]) => form.test(said)) ?? [];
  const cause = value ? said.replace(value, replacement) : NAMES_ONLY.test(said) ? said : '';
  // Where an element is not the expected one, its namespace may be the very reason.
  const about = /^(?:This element|No matching global)/.test(said) ? subject : withoutNamespaces(subject);
  return { detail: (element && about) + (cause || 'It does not follow the schema.'), attribute };
}

/** What libxml2 says of bad syntax, without the excerpt that some of its messages end in. */
export function syntaxFault(message: string): string {
  const said = message
    .split('\n')[0]!
    .replace(/: <!--.*/, '')
    .replace(/^Entity '.*' not defined/, 'An entity is not defined; write & as &amp;')
    .trim();
  return `${said.replace(/^./, (first) => first.toUpperCase()).replace(/[.!\s]+$/, '')}.`;
}
