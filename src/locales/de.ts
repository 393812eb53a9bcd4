import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

const texts: Texts = {
  // Labels
  labelValue: 'Der Wert',
  labelItem: 'Jedes Element von {label}',
  labelKey: 'Jeder Schlüssel von {label}',
  labelTupleItem: 'Dieses Element von {label}',

  // The engine
  required: '{label} ist erforderlich.',
  notNull: '{label} darf nicht null sein.',
  unknownKey: 'Dieses Feld ist unbekannt.',
  depth: 'Die Daten sind zu tief verschachtelt.',
  cycle: 'Die Daten verweisen auf sich selbst.',
  tooManyMessages: 'Es gibt mehr Meldungen, als angezeigt werden können.',
  tooManyChecks: 'Die Daten sind zu umfangreich, um geprüft zu werden.',
  typeUnreadable: 'Die Daten konnten nicht gelesen werden.',
  unexpected: '{label} konnte nicht geprüft werden.',
  json: 'Der Text ist kein gültiges JSON: siehe Zeile {line}, Spalte {column}.',
  jsonEncoding: 'Der Text ist kein gültiges {encoding}. Speichern Sie ihn als UTF-8.',

  // Types
  typeString: '{label} muss Text sein.',
  typeNumber: '{label} muss eine Zahl sein.',
  typeNumberText: '{label} muss eine Zahl in Ziffern sein, mit einem Punkt vor den Nachkommastellen, etwa 12.5.',
  typeNumberExact: '{label} hat zu viele Ziffern, um exakt gespeichert zu werden.',
  typeBoolean: '{label} muss wahr oder falsch sein.',
  typeBigint: '{label} muss eine ganze Zahl sein, geschrieben als Text aus Ziffern.',
  typeDecimal: '{label} muss eine als Text geschriebene Zahl sein, etwa "12.50".',
  typeDate: '{label} muss ein existierendes Datum sein, etwa 2025-01-31 oder 2025-01-31T09:00:00Z.',
  typeDateOffset: '{label} braucht eine Zeitzonenangabe, etwa Z oder +01:00.',
  typeDateSkipped: '{label} ist eine Uhrzeit, die bei der Zeitumstellung übersprungen wird.',
  typeArray: '{label} muss eine Liste sein.',
  typeObject: '{label} muss ein Objekt sein.',
  typeFile: '{label} muss eine Datei sein.',
  typeOther: '{label} hat den falschen Typ.',
  flags: '{label} muss eine Kombination der bekannten Optionen sein.',

  // Containers
  minItems: '{label} muss mindestens {min} {min|one=Element|other=Elemente} enthalten.',
  maxItems: '{label} darf höchstens {max} {max|one=Element|other=Elemente} enthalten.',
  tupleOf: '{label} muss genau {length} {length|one=Element|other=Elemente} enthalten.',
  unique: '{label} darf keine Duplikate enthalten.',
  someItem: '{label} muss mindestens ein passendes Element enthalten.',

  // Text
  nonEmpty: '{label} darf nicht leer sein.',
  empty: '{label} muss leer sein.',
  minLength: '{label} muss mindestens {min} Zeichen haben.',
  minLengthBytes: '{label} muss mindestens {min} Byte umfassen.',
  maxLength: '{label} darf höchstens {max} Zeichen haben.',
  maxLengthBytes: '{label} darf höchstens {max} Byte umfassen.',
  length: '{label} muss zwischen {min} und {max} Zeichen haben.',
  lengthBytes: '{label} muss zwischen {min} und {max} Byte umfassen.',
  lengthExact: '{label} muss genau {min} Zeichen haben.',
  lengthExactBytes: '{label} muss genau {min} Byte umfassen.',
  pattern: '{label} hat nicht das erwartete Format.',
  startsWith: '{label} muss mit „{prefix}“ beginnen.',
  endsWith: '{label} muss mit „{suffix}“ enden.',
  contains: '{label} muss „{part}“ enthalten.',

  // Formats
  email: '{label} muss eine E-Mail-Adresse sein.',
  url: '{label} muss eine Webadresse sein.',
  urlProtocols: '{label} muss eine URL mit dem Schema {protocols} sein.',
  uri: '{label} muss ein URI sein.',
  uuid: '{label} muss eine UUID sein.',
  uuidVersion: '{label} muss eine UUID der Version {version} sein.',
  hostname: '{label} muss ein Hostname sein.',
  ipv4: '{label} muss eine IPv4-Adresse sein.',
  ipv6: '{label} muss eine IPv6-Adresse sein.',
  isoDate: '{label} muss ein existierendes Datum sein, etwa 2025-01-31.',
  isoTime: '{label} muss eine Uhrzeit mit Zeitzone sein, etwa 09:00:00Z.',
  isoTimeLocal: '{label} muss eine Uhrzeit ohne Zeitzone sein, etwa 09:00.',
  isoDateTime: '{label} muss ein Datum mit Uhrzeit und Zeitzone sein, etwa 2025-01-31T09:00:00Z.',
  isoDateTimeLocal: '{label} muss ein Datum mit Uhrzeit ohne Zeitzone sein, etwa 2025-01-31T09:00.',
  isoDuration: '{label} muss eine Dauer sein, etwa P1DT12H.',
  e164: '{label} muss eine Telefonnummer im internationalen Format sein, etwa +31201234567.',
  phone: '{label} muss eine Telefonnummer sein.',
  postalCode: '{label} muss eine Postleitzahl sein.',
  postalCodeCountry: '{label} kann für dieses Land nicht geprüft werden.',
  iban: '{label} muss eine IBAN sein.',
  creditCard: '{label} muss eine Kartennummer sein.',
  decimal: '{label} muss eine Zahl in Ziffern sein, mit einem Punkt vor den Nachkommastellen, etwa 12.50.',
  jsonText: '{label} muss gültiges JSON sein.',
  countryCode: '{label} muss ein Ländercode aus zwei Buchstaben sein, etwa DE.',
  countryCodeAlpha3: '{label} muss ein Ländercode aus drei Buchstaben sein, etwa DEU.',
  currencyCode: '{label} muss ein Währungscode sein, etwa EUR.',
  uploadSize: '{label} muss eine Datei von höchstens {maxBytes} Byte sein.',
  uploadType: '{label} muss eine Datei vom Typ {types} sein.',

  // Order
  range: '{label} muss zwischen {min} und {max} liegen.',
  min: '{label} muss mindestens {min} sein.',
  minDate: '{label} darf nicht vor dem {min} liegen.',
  max: '{label} darf höchstens {max} sein.',
  maxDate: '{label} darf nicht nach dem {max} liegen.',
  greaterThan: '{label} muss größer als {min} sein.',
  greaterThanDate: '{label} muss nach dem {min} liegen.',
  lessThan: '{label} muss kleiner als {max} sein.',
  lessThanDate: '{label} muss vor dem {max} liegen.',
  positive: '{label} muss größer als 0 sein.',
  negative: '{label} muss kleiner als 0 sein.',
  nonNegative: '{label} muss 0 oder größer sein.',
  nonPositive: '{label} muss 0 oder kleiner sein.',
  integer: '{label} muss eine ganze Zahl sein.',
  multipleOf: '{label} muss ein Vielfaches von {step} sein.',
  maxDecimals: '{label} darf höchstens {max} {max|one=Nachkommastelle|other=Nachkommastellen} haben.',
  within: '{label} muss im Bereich {interval} liegen.',

  // Time
  inPast: '{label} muss in der Vergangenheit liegen.',
  inFuture: '{label} muss in der Zukunft liegen.',
  notInPast: '{label} darf nicht in der Vergangenheit liegen.',
  notInFuture: '{label} darf nicht in der Zukunft liegen.',

  // Values
  equals: '{label} entspricht nicht der Vorgabe.',
  equalsRevealed: '{label} muss {value} sein.',
  notEquals: '{label} ist so nicht zulässig.',
  notEqualsRevealed: '{label} darf nicht {value} sein.',
  oneOf: '{label} muss {values} sein.',
  noneOf: '{label} ist so nicht zulässig.',
  noneOfRevealed: '{label} darf nicht {values} sein.',

  // Cleaning, combining and custom rules
  convert: '{label} konnte nicht interpretiert werden.',
  fix: '{label} wurde korrigiert.',
  invalid: '{label} ist ungültig.',
  not: '{label} ist so nicht zulässig.',
  anyOf: '{label} muss {options} sein.',
  anyOfReasons: '{label} muss eine dieser Bedingungen erfüllen: {options}.',

  // Across members
  sameAs: '{label} muss mit {other} übereinstimmen.',
  compareGreater: '{label} muss größer als {other} sein.',
  compareAtLeast: '{label} darf nicht kleiner als {other} sein.',
  compareLess: '{label} muss kleiner als {other} sein.',
  compareAtMost: '{label} darf nicht größer als {other} sein.',
  compareAfter: '{label} muss nach {other} liegen.',
  compareNotBefore: '{label} darf nicht vor {other} liegen.',
  compareBefore: '{label} muss vor {other} liegen.',
  compareNotAfter: '{label} darf nicht nach {other} liegen.',
  compareDifferent: '{label} muss sich von {other} unterscheiden.',
  atLeastOneOf: 'Geben Sie mindestens eines dieser Felder an: {members}.',
  exactlyOneOf: 'Geben Sie genau eines dieser Felder an: {members}.',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: 'Text',
  nounNumber: 'eine Zahl',
  nounBigint: 'eine ganze Zahl',
  nounBoolean: 'ein Ja-Nein-Wert',
  nounDate: 'ein Datum',
  nounArray: 'eine Liste',
  nounObject: 'ein Objekt',
  nounEmpty: 'leer',
  nounEmail: 'eine E-Mail-Adresse',
  nounUrl: 'eine Webadresse',
  nounUri: 'ein URI',
  nounUuid: 'eine UUID',
  nounHostname: 'ein Hostname',
  nounIpv4: 'eine IPv4-Adresse',
  nounIpv6: 'eine IPv6-Adresse',
  nounTime: 'eine Uhrzeit',
  nounDateTime: 'ein Datum mit Uhrzeit',
  nounDuration: 'eine Dauer',
  nounPhone: 'eine Telefonnummer',
  nounPostalCode: 'eine Postleitzahl',
  nounIban: 'eine IBAN',
  nounCreditCard: 'eine Kartennummer',
  nounCountryCode: 'ein Ländercode',
  nounCurrencyCode: 'ein Währungscode',

  // Requests
  tooLarge: 'Die Anfrage überschreitet die Grenze von {maxBytes} Byte.',
  tooLargeUnsized: 'Die Anfrage ist zu groß.',
  unsupportedMediaType: 'Die Anfrage muss als {mediaTypes} gesendet werden.',
  unsupportedCharset: 'Der Zeichensatz der Anfrage wird nicht unterstützt. Verwenden Sie UTF-8.',
  unsupportedEncoding: 'Die Inhaltskodierung der Anfrage wird nicht unterstützt.',
  jsonAsForm: 'Der Inhalt ist JSON, wurde aber als Formular gesendet. Setzen Sie Content-Type auf application/json.',
  encoding: 'Der Text ist kein gültiges {encoding}.',
  form: 'Die Formulardaten konnten nicht gelesen werden.',
  formIndex: 'Die Elemente dieser Liste müssen ab 0 lückenlos nummeriert sein.',

  // Domain
  overridden: 'Ein anderer Teil der Anfrage enthält dieses Feld ebenfalls, und dessen Wert gilt.',
  existReady: 'Das Angefragte existiert nicht.',
  entityNotFoundReady: '{entity} {id} existiert nicht.',
  versionMismatchReady: '{entity} wurde geändert: Die Version ist {actual}, nicht {expected}.',
  serviceUnavailableReady: '{service} ist nicht verfügbar. Versuchen Sie es später erneut.',
};

/**
 * German.
 *
 * @example
 * import de from 'verdict-dto/locales/de';
 * parse(SignUp, body, { locale: de });
 */
const de: Locale = { tag: 'de', texts };

export default de;
