import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

const texts: Texts = {
  // Labels
  labelValue: 'Waarde',
  labelItem: 'Elk item van {label}',
  labelKey: 'Elke sleutel van {label}',
  labelTupleItem: 'Dit item van {label}',

  // The engine
  required: '{label} is verplicht.',
  notNull: '{label} mag niet null zijn.',
  unknownKey: 'Dit veld is onbekend.',
  depth: 'De gegevens zijn te diep genest.',
  cycle: 'De gegevens verwijzen naar zichzelf.',
  tooManyMessages: 'Er zijn meer meldingen dan getoond kunnen worden.',
  tooManyChecks: 'De gegevens bevatten te veel om te controleren.',
  typeUnreadable: 'De gegevens konden niet worden gelezen.',
  unexpected: '{label} kon niet worden gecontroleerd.',
  json: 'De tekst is geen geldige JSON: zie regel {line}, kolom {column}.',
  jsonEncoding: 'De tekst is geen geldige {encoding}. Sla deze op als UTF-8.',

  // Types
  typeString: '{label} moet tekst zijn.',
  typeNumber: '{label} moet een getal zijn.',
  typeNumberText: '{label} moet een getal in cijfers zijn, met een punt voor decimalen, zoals 12.5.',
  typeNumberExact: '{label} heeft te veel cijfers om exact te bewaren.',
  typeBoolean: '{label} moet waar of onwaar zijn.',
  typeBigint: '{label} moet een geheel getal zijn, geschreven als een tekst van cijfers.',
  typeDecimal: '{label} moet een getal zijn dat als tekst is geschreven, zoals "12.50".',
  typeDate: '{label} moet een bestaande datum zijn, zoals 2025-01-31 of 2025-01-31T09:00:00Z.',
  typeDateOffset: '{label} heeft een tijdzone nodig, zoals Z of +01:00.',
  typeDateSkipped: '{label} is een tijd die bij het verzetten van de klok wordt overgeslagen.',
  typeArray: '{label} moet een lijst zijn.',
  typeObject: '{label} moet een object zijn.',
  typeFile: '{label} moet een bestand zijn.',
  typeOther: '{label} heeft het verkeerde type.',
  flags: '{label} moet een combinatie van de bekende opties zijn.',

  // Containers
  minItems: '{label} moet minstens {min} {min|one=item|other=items} bevatten.',
  maxItems: '{label} mag hoogstens {max} {max|one=item|other=items} bevatten.',
  tupleOf: '{label} moet precies {length} {length|one=item|other=items} bevatten.',
  unique: '{label} mag geen dubbele waarden bevatten.',
  someItem: '{label} moet minstens één passend item bevatten.',

  // Text
  nonEmpty: '{label} mag niet leeg zijn.',
  empty: '{label} moet leeg zijn.',
  minLength: '{label} moet minstens {min} {min|one=teken|other=tekens} hebben.',
  minLengthBytes: '{label} moet minstens {min} {min|one=byte|other=bytes} beslaan.',
  maxLength: '{label} mag hoogstens {max} {max|one=teken|other=tekens} hebben.',
  maxLengthBytes: '{label} mag hoogstens {max} {max|one=byte|other=bytes} beslaan.',
  length: '{label} moet {min} tot en met {max} {max|one=teken|other=tekens} hebben.',
  lengthBytes: '{label} moet {min} tot en met {max} {max|one=byte|other=bytes} beslaan.',
  lengthExact: '{label} moet precies {min} {min|one=teken|other=tekens} hebben.',
  lengthExactBytes: '{label} moet precies {min} {min|one=byte|other=bytes} beslaan.',
  pattern: '{label} heeft niet de verwachte vorm.',
  startsWith: '{label} moet beginnen met "{prefix}".',
  endsWith: '{label} moet eindigen op "{suffix}".',
  contains: '{label} moet "{part}" bevatten.',

  // Formats
  email: '{label} moet een e-mailadres zijn.',
  url: '{label} moet een webadres zijn.',
  urlProtocols: '{label} moet een URL met het schema {protocols} zijn.',
  uri: '{label} moet een URI zijn.',
  uuid: '{label} moet een UUID zijn.',
  uuidVersion: '{label} moet een UUID van versie {version} zijn.',
  hostname: '{label} moet een hostnaam zijn.',
  ipv4: '{label} moet een IPv4-adres zijn.',
  ipv6: '{label} moet een IPv6-adres zijn.',
  isoDate: '{label} moet een bestaande datum zijn, zoals 2025-01-31.',
  isoTime: '{label} moet een tijd met tijdzone zijn, zoals 09:00:00Z.',
  isoTimeLocal: '{label} moet een tijd zonder tijdzone zijn, zoals 09:00.',
  isoDateTime: '{label} moet een datum en tijd met tijdzone zijn, zoals 2025-01-31T09:00:00Z.',
  isoDateTimeLocal: '{label} moet een datum en tijd zonder tijdzone zijn, zoals 2025-01-31T09:00.',
  isoDuration: '{label} moet een tijdsduur zijn, zoals P1DT12H.',
  e164: '{label} moet een telefoonnummer in internationale vorm zijn, zoals +31201234567.',
  phone: '{label} moet een telefoonnummer zijn.',
  postalCode: '{label} moet een postcode zijn.',
  postalCodeCountry: '{label} kan voor dit land niet worden gecontroleerd.',
  iban: '{label} moet een IBAN zijn.',
  creditCard: '{label} moet een kaartnummer zijn.',
  decimal: '{label} moet een getal in cijfers zijn, met een punt voor decimalen, zoals 12.50.',
  jsonText: '{label} moet geldige JSON zijn.',
  countryCode: '{label} moet een landcode van twee letters zijn, zoals NL.',
  countryCodeAlpha3: '{label} moet een landcode van drie letters zijn, zoals NLD.',
  currencyCode: '{label} moet een valutacode zijn, zoals EUR.',
  uploadSize: '{label} moet een bestand van hoogstens {maxBytes} {maxBytes|one=byte|other=bytes} zijn.',
  uploadType: '{label} moet een bestand van het type {types} zijn.',

  // Order
  range: '{label} moet tussen {min} en {max} liggen.',
  min: '{label} moet minstens {min} zijn.',
  minDate: '{label} mag niet vóór {min} liggen.',
  max: '{label} mag hoogstens {max} zijn.',
  maxDate: '{label} mag niet na {max} liggen.',
  greaterThan: '{label} moet groter zijn dan {min}.',
  greaterThanDate: '{label} moet na {min} liggen.',
  lessThan: '{label} moet kleiner zijn dan {max}.',
  lessThanDate: '{label} moet vóór {max} liggen.',
  positive: '{label} moet groter zijn dan nul.',
  negative: '{label} moet kleiner zijn dan nul.',
  nonNegative: '{label} moet nul of meer zijn.',
  nonPositive: '{label} moet nul of minder zijn.',
  integer: '{label} moet een geheel getal zijn.',
  multipleOf: '{label} moet een veelvoud van {step} zijn.',
  maxDecimals: '{label} mag hoogstens {max} {max|one=decimaal|other=decimalen} hebben.',
  within: '{label} moet binnen {interval} liggen.',

  // Time
  inPast: '{label} moet in het verleden liggen.',
  inFuture: '{label} moet in de toekomst liggen.',
  notInPast: '{label} mag niet in het verleden liggen.',
  notInFuture: '{label} mag niet in de toekomst liggen.',

  // Values
  equals: '{label} heeft niet de verwachte waarde.',
  equalsRevealed: '{label} moet {value} zijn.',
  notEquals: '{label} heeft een waarde die niet is toegestaan.',
  notEqualsRevealed: '{label} mag niet {value} zijn.',
  oneOf: '{label} moet {values} zijn.',
  noneOf: '{label} heeft een waarde die niet is toegestaan.',
  noneOfRevealed: '{label} mag niet {values} zijn.',

  // Cleaning, combining and custom rules
  convert: '{label} kon niet worden begrepen.',
  fix: '{label} is gecorrigeerd.',
  invalid: '{label} is niet geldig.',
  not: '{label} heeft een waarde die niet is toegestaan.',
  anyOf: '{label} moet {options} zijn.',
  anyOfReasons: '{label} moet aan een van deze voorwaarden voldoen: {options}.',

  // Across members
  sameAs: '{label} moet gelijk zijn aan {other}.',
  compareGreater: '{label} moet groter zijn dan {other}.',
  compareAtLeast: '{label} mag niet kleiner zijn dan {other}.',
  compareLess: '{label} moet kleiner zijn dan {other}.',
  compareAtMost: '{label} mag niet groter zijn dan {other}.',
  compareAfter: '{label} moet na {other} liggen.',
  compareNotBefore: '{label} mag niet vóór {other} liggen.',
  compareBefore: '{label} moet vóór {other} liggen.',
  compareNotAfter: '{label} mag niet na {other} liggen.',
  compareDifferent: '{label} moet verschillen van {other}.',
  atLeastOneOf: 'Vul minstens een van deze velden in: {members}.',
  exactlyOneOf: 'Vul precies een van deze velden in: {members}.',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: 'tekst',
  nounNumber: 'een getal',
  nounBigint: 'een geheel getal',
  nounBoolean: 'een ja-neewaarde',
  nounDate: 'een datum',
  nounArray: 'een lijst',
  nounObject: 'een object',
  nounEmpty: 'leeg',
  nounEmail: 'een e-mailadres',
  nounUrl: 'een webadres',
  nounUri: 'een URI',
  nounUuid: 'een UUID',
  nounHostname: 'een hostnaam',
  nounIpv4: 'een IPv4-adres',
  nounIpv6: 'een IPv6-adres',
  nounTime: 'een tijd',
  nounDateTime: 'een datum met tijd',
  nounDuration: 'een tijdsduur',
  nounPhone: 'een telefoonnummer',
  nounPostalCode: 'een postcode',
  nounIban: 'een IBAN',
  nounCreditCard: 'een kaartnummer',
  nounCountryCode: 'een landcode',
  nounCurrencyCode: 'een valutacode',

  // Requests
  tooLarge: 'Het verzoek is groter dan de limiet van {maxBytes} bytes.',
  tooLargeUnsized: 'Het verzoek is te groot.',
  unsupportedMediaType: 'Het verzoek moet worden verzonden als {mediaTypes}.',
  unsupportedCharset: 'De tekenset van het verzoek wordt niet ondersteund. Gebruik UTF-8.',
  unsupportedEncoding: 'De inhoudscodering van het verzoek wordt niet ondersteund.',
  jsonAsForm: 'De inhoud is JSON, maar is als formulier verzonden. Stel Content-Type in op application/json.',
  encoding: 'De tekst is geen geldige {encoding}.',
  form: 'De formuliergegevens konden niet worden gelezen.',
  formIndex: 'De items van deze lijst moeten vanaf 0 doorlopend genummerd zijn.',

  // Domain
  overridden: 'Een ander deel van het verzoek bevat dit veld ook, en die waarde geldt.',
  existReady: 'Het gevraagde bestaat niet.',
  entityNotFoundReady: '{entity} {id} bestaat niet.',
  versionMismatchReady: '{entity} is gewijzigd: de versie is {actual}, niet {expected}.',
  serviceUnavailableReady: '{service} is niet beschikbaar. Probeer het later opnieuw.',
};

/**
 * Dutch.
 *
 * @example
 * import nl from 'verdict-dto/locales/nl';
 * parse(SignUp, body, { locale: nl });
 */
const nl: Locale = { tag: 'nl', texts };

export default nl;
