import { engineFailure, messageOf } from '../engine/report.js';
import type { Locale } from '../locales/locale.js';
import type { RuleOptions } from '../model/rule-types.js';
import type { Message, Params } from '../result/message.js';
import type { Path } from '../result/path.js';

/** The texts of this entry point by code, under which a locale's `messages` can replace them. */
const TEXTS = {
  xml: 'The text is not well-formed XML: see line {line}, column {column}. {detail}',
  xmlWarning: 'Line {line}: {detail}',
  xmlSource: 'XML must be given as text or bytes.',
  xmlEncoding: 'The text is not valid {encoding}. Save it as UTF-8, or name its encoding in the XML declaration.',
  xmlCharset: 'The encoding {encoding} is not supported. Save the text as UTF-8.',
  xmlDoctype: 'The document has a DOCTYPE on line {line}, which is not allowed. Remove it, and write out its entities.',
  xmlNamespaces: 'The document has more than {max} namespace declarations in force at once.',
  xmlRoot: 'The root element must be {expected}.',
  xmlName: 'This name cannot be written as XML.',
  xmlValue: 'This value cannot be written as XML.',
  xsd: '{detail}',
  tooLarge: 'The document is larger than the limit of {maxBytes} bytes.',
};

/** Where a message is about, and how it is worded. */
export interface Telling extends Pick<RuleOptions, 'severity'> {
  readonly path?: Path;
  readonly locale?: Locale;
}

/** A message of this entry point. */
export function xmlMessage(
  code: keyof typeof TEXTS,
  params: Params,
  { path = [], locale, severity }: Telling,
): Message {
  const kind = code === 'tooLarge' ? code : undefined;
  const failure = engineFailure({ [code]: TEXTS[code] }, { params, options: { code, severity, kind } });
  // As text, so that line 1234 is not written with a separator.
  return messageOf(failure, path, locale, { line: params.line?.toString(), column: params.column?.toString() });
}
