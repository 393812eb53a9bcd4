import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

// A label may have either gender, so no word agrees with it.
const texts: Texts = {
  // Labels
  labelValue: 'El valor',
  labelItem: 'Cada elemento de {label}',
  labelKey: 'Cada clave de {label}',
  labelTupleItem: 'Este elemento de {label}',

  // The engine
  required: '{label} es un dato obligatorio.',
  notNull: '{label} no puede ser null.',
  unknownKey: 'No se reconoce este campo.',
  depth: 'Los datos tienen demasiados niveles de anidación.',
  cycle: 'Los datos hacen referencia a sí mismos.',
  tooManyMessages: 'Hay más mensajes de los que se pueden mostrar.',
  tooManyChecks: 'Hay demasiados datos para comprobarlos.',
  typeUnreadable: 'No se pudieron leer los datos.',
  unexpected: '{label} no se pudo comprobar.',
  json: 'El texto no es JSON válido: véase la línea {line}, columna {column}.',
  jsonEncoding: 'El texto no es {encoding} válido. Guárdelo como UTF-8.',

  // Types
  typeString: '{label} debe ser un texto.',
  typeNumber: '{label} debe ser un número.',
  typeNumberText: '{label} debe ser un número en cifras, con un punto para los decimales, como 12.5.',
  typeNumberExact: '{label} tiene demasiadas cifras para guardarse con exactitud.',
  typeBoolean: '{label} debe ser un valor verdadero o falso.',
  typeBigint: '{label} debe ser un número entero, escrito como texto de cifras.',
  typeDecimal: '{label} debe ser un número escrito como texto, como "12.50".',
  typeDate: '{label} debe ser una fecha existente, como 2025-01-31 o 2025-01-31T09:00:00Z.',
  typeDateOffset: '{label} debe indicar la zona horaria, como Z o +01:00.',
  typeDateSkipped: '{label} es una hora que no existe por el cambio de hora.',
  typeArray: '{label} debe ser una lista.',
  typeObject: '{label} debe ser un objeto.',
  typeFile: '{label} debe ser un archivo.',
  typeOther: '{label} tiene un tipo incorrecto.',
  flags: '{label} debe ser una combinación de las opciones conocidas.',

  // Containers
  minItems: '{label} debe tener al menos {min} {min|one=elemento|other=elementos}.',
  maxItems: '{label} debe tener como máximo {max} {max|one=elemento|other=elementos}.',
  tupleOf: '{label} debe tener exactamente {length} {length|one=elemento|other=elementos}.',
  unique: '{label} no puede contener duplicados.',
  someItem: '{label} debe contener al menos un elemento que cumpla la condición.',

  // Text
  nonEmpty: '{label} no puede quedar en blanco.',
  empty: '{label} debe quedar en blanco.',
  minLength: '{label} debe tener al menos {min} {min|one=carácter|other=caracteres}.',
  minLengthBytes: '{label} debe ocupar al menos {min} {min|one=byte|other=bytes}.',
  maxLength: '{label} debe tener como máximo {max} {max|one=carácter|other=caracteres}.',
  maxLengthBytes: '{label} debe ocupar como máximo {max} {max|one=byte|other=bytes}.',
  length: '{label} debe tener entre {min} y {max} {max|one=carácter|other=caracteres}.',
  lengthBytes: '{label} debe ocupar entre {min} y {max} {max|one=byte|other=bytes}.',
  lengthExact: '{label} debe tener exactamente {min} {min|one=carácter|other=caracteres}.',
  lengthExactBytes: '{label} debe ocupar exactamente {min} {min|one=byte|other=bytes}.',
  pattern: '{label} no tiene el formato esperado.',
  startsWith: '{label} debe empezar por «{prefix}».',
  endsWith: '{label} debe terminar en «{suffix}».',
  contains: '{label} debe contener «{part}».',

  // Formats
  email: '{label} debe ser una dirección de correo electrónico.',
  url: '{label} debe ser una dirección web.',
  urlProtocols: '{label} debe ser una URL con el esquema {protocols}.',
  uri: '{label} debe ser un URI.',
  uuid: '{label} debe ser un UUID.',
  uuidVersion: '{label} debe ser un UUID de la versión {version}.',
  hostname: '{label} debe ser un nombre de host.',
  ipv4: '{label} debe ser una dirección IPv4.',
  ipv6: '{label} debe ser una dirección IPv6.',
  isoDate: '{label} debe ser una fecha existente, como 2025-01-31.',
  isoTime: '{label} debe ser una hora con zona horaria, como 09:00:00Z.',
  isoTimeLocal: '{label} debe ser una hora sin zona horaria, como 09:00.',
  isoDateTime: '{label} debe ser una fecha y hora con zona horaria, como 2025-01-31T09:00:00Z.',
  isoDateTimeLocal: '{label} debe ser una fecha y hora sin zona horaria, como 2025-01-31T09:00.',
  isoDuration: '{label} debe ser una duración, como P1DT12H.',
  e164: '{label} debe ser un número de teléfono en formato internacional, como +31201234567.',
  phone: '{label} debe ser un número de teléfono.',
  postalCode: '{label} debe ser un código postal.',
  postalCodeCountry: '{label} no se puede comprobar para este país.',
  iban: '{label} debe ser un IBAN.',
  creditCard: '{label} debe ser un número de tarjeta.',
  decimal: '{label} debe ser un número en cifras, con un punto para los decimales, como 12.50.',
  jsonText: '{label} debe ser JSON válido.',
  countryCode: '{label} debe ser un código de país de dos letras, como ES.',
  countryCodeAlpha3: '{label} debe ser un código de país de tres letras, como ESP.',
  currencyCode: '{label} debe ser un código de moneda, como EUR.',
  uploadSize: '{label} debe ser un archivo de {maxBytes} {maxBytes|one=byte|other=bytes} como máximo.',
  uploadType: '{label} debe ser un archivo de tipo {types}.',

  // Order
  range: '{label} debe estar entre {min} y {max}.',
  min: '{label} debe ser como mínimo {min}.',
  minDate: '{label} no puede ser anterior al {min}.',
  max: '{label} debe ser como máximo {max}.',
  maxDate: '{label} no puede ser posterior al {max}.',
  greaterThan: '{label} debe ser mayor que {min}.',
  greaterThanDate: '{label} debe ser posterior al {min}.',
  lessThan: '{label} debe ser menor que {max}.',
  lessThanDate: '{label} debe ser anterior al {max}.',
  positive: '{label} debe ser mayor que cero.',
  negative: '{label} debe ser menor que cero.',
  nonNegative: '{label} debe ser cero o más.',
  nonPositive: '{label} debe ser cero o menos.',
  integer: '{label} debe ser un número entero.',
  multipleOf: '{label} debe ser un múltiplo de {step}.',
  maxDecimals: '{label} debe tener como máximo {max} {max|one=decimal|other=decimales}.',
  within: '{label} debe estar en el intervalo {interval}.',

  // Time
  inPast: '{label} debe estar en el pasado.',
  inFuture: '{label} debe estar en el futuro.',
  notInPast: '{label} no puede estar en el pasado.',
  notInFuture: '{label} no puede estar en el futuro.',

  // Values
  equals: '{label} no tiene el valor esperado.',
  equalsRevealed: '{label} debe ser {value}.',
  notEquals: '{label} tiene un valor no permitido.',
  notEqualsRevealed: '{label} no puede ser {value}.',
  oneOf: '{label} debe ser {values}.',
  noneOf: '{label} tiene un valor no permitido.',
  noneOfRevealed: '{label} no puede ser {values}.',

  // Cleaning, combining and custom rules
  convert: '{label} no se pudo interpretar.',
  fix: '{label} se ha corregido.',
  invalid: '{label} no es un dato válido.',
  not: '{label} tiene un valor no permitido.',
  anyOf: '{label} debe ser {options}.',
  anyOfReasons: '{label} debe cumplir una de estas condiciones: {options}.',

  // Across members
  sameAs: '{label} debe coincidir con {other}.',
  compareGreater: '{label} debe ser mayor que {other}.',
  compareAtLeast: '{label} no puede ser menor que {other}.',
  compareLess: '{label} debe ser menor que {other}.',
  compareAtMost: '{label} no puede ser mayor que {other}.',
  compareAfter: '{label} debe ser posterior a {other}.',
  compareNotBefore: '{label} no puede ser anterior a {other}.',
  compareBefore: '{label} debe ser anterior a {other}.',
  compareNotAfter: '{label} no puede ser posterior a {other}.',
  compareDifferent: '{label} debe ser diferente de {other}.',
  atLeastOneOf: 'Indique al menos uno de estos campos: {members}.',
  exactlyOneOf: 'Indique exactamente uno de estos campos: {members}.',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: 'un texto',
  nounNumber: 'un número',
  nounBigint: 'un número entero',
  nounBoolean: 'un valor de sí o no',
  nounDate: 'una fecha',
  nounArray: 'una lista',
  nounObject: 'un objeto',
  nounEmpty: 'un valor vacío',
  nounEmail: 'una dirección de correo electrónico',
  nounUrl: 'una dirección web',
  nounUri: 'un URI',
  nounUuid: 'un UUID',
  nounHostname: 'un nombre de host',
  nounIpv4: 'una dirección IPv4',
  nounIpv6: 'una dirección IPv6',
  nounTime: 'una hora',
  nounDateTime: 'una fecha con hora',
  nounDuration: 'una duración',
  nounPhone: 'un número de teléfono',
  nounPostalCode: 'un código postal',
  nounIban: 'un IBAN',
  nounCreditCard: 'un número de tarjeta',
  nounCountryCode: 'un código de país',
  nounCurrencyCode: 'un código de moneda',

  // Requests
  tooLarge: 'La solicitud supera el límite de {maxBytes} bytes.',
  tooLargeUnsized: 'La solicitud es demasiado grande.',
  unsupportedMediaType: 'La solicitud debe enviarse como {mediaTypes}.',
  unsupportedCharset: 'No se admite el juego de caracteres de la solicitud. Use UTF-8.',
  unsupportedEncoding: 'No se admite la codificación del contenido de la solicitud.',
  jsonAsForm: 'El cuerpo es JSON, pero se envió como formulario. Establezca Content-Type en application/json.',
  encoding: 'El texto no es {encoding} válido.',
  form: 'No se pudieron leer los datos del formulario.',
  formIndex: 'Los elementos de esta lista deben numerarse desde 0, sin saltos.',

  // Domain
  overridden: 'Otra parte de la solicitud también incluye este campo, y prevalece ese valor.',
  existReady: 'Lo solicitado no existe.',
  entityNotFoundReady: '{entity} {id} no existe.',
  versionMismatchReady: '{entity} ha cambiado: su versión es {actual}, no {expected}.',
  serviceUnavailableReady: '{service} no está disponible. Inténtelo de nuevo más tarde.',
};

/**
 * Spanish.
 *
 * @example
 * import es from 'verdict-dto/locales/es';
 * parse(SignUp, body, { locale: es });
 */
const es: Locale = { tag: 'es', texts };

export default es;
