// One constant for each text, so that a bundle holds only those of the rules it uses. A name is the rule's code, with a
// suffix where one code has several texts. Every other language is checked against this file.

// Labels
export const labelValue = 'Value';
export const labelItem = 'Each item of {label}';
export const labelKey = 'Each key of {label}';
export const labelTupleItem = 'This item of {label}';

// The engine
export const required = '{label} is required.';
export const notNull = '{label} must not be null.';
export const unknownKey = 'This field is not recognised.';
export const depth = 'The data is nested too deeply.';
export const cycle = 'The data refers back to itself.';
export const tooManyMessages = 'There are more messages than can be shown.';
export const tooManyChecks = 'The data holds too much to check.';
export const typeUnreadable = 'The data could not be read.';
export const unexpected = '{label} could not be checked.';
export const json = 'The text is not valid JSON: see line {line}, column {column}.';
export const jsonEncoding = 'The text is not valid {encoding}. Save it as UTF-8.';

// Types
export const typeString = '{label} must be text.';
export const typeNumber = '{label} must be a number.';
export const typeNumberText = '{label} must be a number in decimal digits, with a point for decimals, such as 12.5.';
export const typeNumberExact = '{label} has too many digits to be held exactly.';
export const typeBoolean = '{label} must be true or false.';
export const typeBigint = '{label} must be a whole number, written as a text of digits.';
export const typeDecimal = '{label} must be a number written as text, such as "12.50".';
export const typeDate = '{label} must be an existing date, such as 2025-01-31 or 2025-01-31T09:00:00Z.';
export const typeDateOffset = '{label} needs a time zone offset, such as Z or +01:00.';
export const typeDateSkipped = '{label} is a time that the clocks skip.';
export const typeArray = '{label} must be a list.';
export const typeObject = '{label} must be an object.';
export const typeFile = '{label} must be a file.';
export const typeOther = '{label} has the wrong type.';
export const flags = '{label} must be a combination of the known options.';

// Containers
export const minItems = '{label} must have at least {min} {min|one=item|other=items}.';
export const maxItems = '{label} must have at most {max} {max|one=item|other=items}.';
export const tupleOf = '{label} must have exactly {length} {length|one=item|other=items}.';
export const unique = '{label} must not contain duplicates.';
export const someItem = '{label} must contain at least one matching item.';

// Text
export const nonEmpty = '{label} must not be empty.';
export const empty = '{label} must be empty.';
export const minLength = '{label} must have at least {min} {min|one=character|other=characters}.';
export const minLengthBytes = '{label} must take at least {min} {min|one=byte|other=bytes}.';
export const maxLength = '{label} must have at most {max} {max|one=character|other=characters}.';
export const maxLengthBytes = '{label} must take at most {max} {max|one=byte|other=bytes}.';
export const length = '{label} must have between {min} and {max} {max|one=character|other=characters}.';
export const lengthBytes = '{label} must take between {min} and {max} {max|one=byte|other=bytes}.';
export const lengthExact = '{label} must have exactly {min} {min|one=character|other=characters}.';
export const lengthExactBytes = '{label} must take exactly {min} {min|one=byte|other=bytes}.';
export const pattern = '{label} is not in the expected format.';
export const startsWith = '{label} must start with "{prefix}".';
export const endsWith = '{label} must end with "{suffix}".';
export const contains = '{label} must contain "{part}".';

// Formats
export const email = '{label} must be an e-mail address.';
export const url = '{label} must be a web address.';
export const urlProtocols = '{label} must be a URL with the scheme {protocols}.';
export const uri = '{label} must be a URI.';
export const uuid = '{label} must be a UUID.';
export const uuidVersion = '{label} must be a UUID of version {version}.';
export const hostname = '{label} must be a host name.';
export const ipv4 = '{label} must be an IPv4 address.';
export const ipv6 = '{label} must be an IPv6 address.';
export const isoDate = '{label} must be an existing date, such as 2025-01-31.';
export const isoTime = '{label} must be a time with an offset, such as 09:00:00Z.';
export const isoTimeLocal = '{label} must be a time without an offset, such as 09:00.';
export const isoDateTime = '{label} must be a date and time with an offset, such as 2025-01-31T09:00:00Z.';
export const isoDateTimeLocal = '{label} must be a date and time without an offset, such as 2025-01-31T09:00.';
export const isoDuration = '{label} must be a duration, such as P1DT12H.';
export const e164 = '{label} must be a phone number in international form, such as +31201234567.';
export const phone = '{label} must be a phone number.';
export const postalCode = '{label} must be a postal code.';
export const postalCodeCountry = '{label} cannot be checked for this country.';
export const iban = '{label} must be an IBAN.';
export const creditCard = '{label} must be a card number.';
export const decimal = '{label} must be a number in digits, with a point for decimals, such as 12.50.';
export const jsonText = '{label} must be valid JSON.';
export const countryCode = '{label} must be a two-letter country code, such as US.';
export const countryCodeAlpha3 = '{label} must be a three-letter country code, such as USA.';
export const currencyCode = '{label} must be a currency code, such as USD.';
export const uploadSize = '{label} must be a file of at most {maxBytes} {maxBytes|one=byte|other=bytes}.';
export const uploadType = '{label} must be a file of type {types}.';

// Order
export const range = '{label} must be between {min} and {max}.';
export const min = '{label} must be at least {min}.';
export const minDate = '{label} must not be before {min}.';
export const max = '{label} must be at most {max}.';
export const maxDate = '{label} must not be after {max}.';
export const greaterThan = '{label} must be greater than {min}.';
export const greaterThanDate = '{label} must be after {min}.';
export const lessThan = '{label} must be less than {max}.';
export const lessThanDate = '{label} must be before {max}.';
export const positive = '{label} must be greater than zero.';
export const negative = '{label} must be less than zero.';
export const nonNegative = '{label} must be zero or more.';
export const nonPositive = '{label} must be zero or less.';
export const integer = '{label} must be a whole number.';
export const multipleOf = '{label} must be a multiple of {step}.';
export const maxDecimals = '{label} must have at most {max} {max|one=decimal|other=decimals}.';
export const within = '{label} must lie within {interval}.';

// Time
export const inPast = '{label} must be in the past.';
export const inFuture = '{label} must be in the future.';
export const notInPast = '{label} must not be in the past.';
export const notInFuture = '{label} must not be in the future.';

// Values
export const equals = '{label} does not have the expected value.';
export const equalsRevealed = '{label} must be {value}.';
export const notEquals = '{label} has a value that is not allowed.';
export const notEqualsRevealed = '{label} must not be {value}.';
export const oneOf = '{label} must be {values}.';
export const noneOf = '{label} has a value that is not allowed.';
export const noneOfRevealed = '{label} must not be {values}.';

// Cleaning, combining and custom rules
export const convert = '{label} could not be understood.';
export const fix = '{label} was corrected.';
export const invalid = '{label} is not valid.';
export const not = '{label} has a value that is not allowed.';
export const anyOf = '{label} must be {options}.';
export const anyOfReasons = '{label} must meet one of these conditions: {options}.';

// Across members
export const sameAs = '{label} must be the same as {other}.';
export const compareGreater = '{label} must be greater than {other}.';
export const compareAtLeast = '{label} must not be less than {other}.';
export const compareLess = '{label} must be less than {other}.';
export const compareAtMost = '{label} must not be greater than {other}.';
export const compareAfter = '{label} must be after {other}.';
export const compareNotBefore = '{label} must not be before {other}.';
export const compareBefore = '{label} must be before {other}.';
export const compareNotAfter = '{label} must not be after {other}.';
export const compareDifferent = '{label} must differ from {other}.';
export const atLeastOneOf = 'Give at least one of {members}.';
export const exactlyOneOf = 'Give exactly one of {members}.';

// What an alternative of AnyOf asks for, to fill "must be {options}"
export const nounString = 'text';
export const nounNumber = 'a number';
export const nounBigint = 'a whole number';
export const nounBoolean = 'a yes-or-no value';
export const nounDate = 'a date';
export const nounArray = 'a list';
export const nounObject = 'an object';
export const nounEmpty = 'empty';
export const nounEmail = 'an e-mail address';
export const nounUrl = 'a web address';
export const nounUri = 'a URI';
export const nounUuid = 'a UUID';
export const nounHostname = 'a host name';
export const nounIpv4 = 'an IPv4 address';
export const nounIpv6 = 'an IPv6 address';
export const nounTime = 'a time';
export const nounDateTime = 'a date and time';
export const nounDuration = 'a duration';
export const nounPhone = 'a phone number';
export const nounPostalCode = 'a postal code';
export const nounIban = 'an IBAN';
export const nounCreditCard = 'a card number';
export const nounCountryCode = 'a country code';
export const nounCurrencyCode = 'a currency code';

// Requests
export const tooLarge = 'The request is larger than the limit of {maxBytes} bytes.';
export const tooLargeUnsized = 'The request is too large.';
export const unsupportedMediaType = 'The request must be sent as {mediaTypes}.';
export const unsupportedCharset = 'The character set of the request is not supported. Use UTF-8.';
export const unsupportedEncoding = 'The content encoding of the request is not supported.';
export const jsonAsForm = 'The body is JSON, but was sent as a form. Set Content-Type to application/json.';
export const encoding = 'The text is not valid {encoding}.';
export const form = 'The form data could not be read.';
export const formIndex = 'The items of this list must be numbered from 0 up, without gaps.';

// Domain. A `Ready` text is that of a message which a program makes, and which is translated by its code afterwards.
export const overridden = 'Another part of the request gives this field too, and that value counts.';
export const existReady = 'What was asked for does not exist.';
export const entityNotFoundReady = '{entity} {id} does not exist.';
export const versionMismatchReady = '{entity} has changed: it is at version {actual}, not {expected}.';
export const serviceUnavailableReady = '{service} is unavailable. Try again later.';
