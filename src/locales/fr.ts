import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

// A label may have either gender, so no word agrees with it.
const texts: Texts = {
  // Labels
  labelValue: 'La valeur',
  labelItem: 'Chaque élément de « {label} »',
  labelKey: 'Chaque clé de « {label} »',
  labelTupleItem: 'Cet élément de « {label} »',

  // The engine
  required: '{label} est obligatoire.',
  notNull: '{label} ne doit pas valoir null.',
  unknownKey: 'Ce champ est inconnu.',
  depth: 'Les données sont trop profondément imbriquées.',
  cycle: 'Les données font référence à elles-mêmes.',
  tooManyMessages: 'Il y a trop de messages pour tous les afficher.',
  tooManyChecks: 'Les données sont trop nombreuses pour être vérifiées.',
  typeUnreadable: 'Les données n’ont pas pu être lues.',
  unexpected: '{label} : la vérification n’a pas abouti.',
  json: 'Le texte n’est pas du JSON valide : voir ligne {line}, colonne {column}.',
  jsonEncoding: 'Le texte n’est pas valide en {encoding}. Enregistrez-le en UTF-8.',

  // Types
  typeString: '{label} doit être du texte.',
  typeNumber: '{label} doit être un nombre.',
  typeNumberText: '{label} doit être un nombre en chiffres, avec un point pour les décimales, comme 12.5.',
  typeNumberExact: '{label} a trop de chiffres pour un enregistrement exact.',
  typeBoolean: '{label} doit valoir vrai ou faux.',
  typeBigint: '{label} doit être un nombre entier, écrit sous forme de chaîne de chiffres.',
  typeDecimal: '{label} doit être un nombre écrit sous forme de texte, comme "12.50".',
  typeDate: '{label} doit être une date existante, comme 2025-01-31 ou 2025-01-31T09:00:00Z.',
  typeDateOffset: '{label} doit indiquer un décalage horaire, comme Z ou +01:00.',
  typeDateSkipped: '{label} est une heure qui n’existe pas en raison du changement d’heure.',
  typeArray: '{label} doit être une liste.',
  typeObject: '{label} doit être un objet.',
  typeFile: '{label} doit être un fichier.',
  typeOther: '{label} n’a pas le bon type.',
  flags: '{label} doit être une combinaison des options connues.',

  // Containers
  minItems: '{label} doit contenir au moins {min} {min|one=élément|other=éléments}.',
  maxItems: '{label} doit contenir au plus {max} {max|one=élément|other=éléments}.',
  tupleOf: '{label} doit contenir exactement {length} {length|one=élément|other=éléments}.',
  unique: '{label} ne doit pas contenir de doublons.',
  someItem: '{label} doit contenir au moins un élément conforme.',

  // Text
  nonEmpty: '{label} ne doit pas être vide.',
  empty: '{label} doit être vide.',
  minLength: '{label} doit contenir au moins {min} {min|one=caractère|other=caractères}.',
  minLengthBytes: '{label} doit occuper au moins {min} {min|one=octet|other=octets}.',
  maxLength: '{label} doit contenir au plus {max} {max|one=caractère|other=caractères}.',
  maxLengthBytes: '{label} doit occuper au plus {max} {max|one=octet|other=octets}.',
  length: '{label} doit contenir entre {min} et {max} {max|one=caractère|other=caractères}.',
  lengthBytes: '{label} doit occuper entre {min} et {max} {max|one=octet|other=octets}.',
  lengthExact: '{label} doit contenir exactement {min} {min|one=caractère|other=caractères}.',
  lengthExactBytes: '{label} doit occuper exactement {min} {min|one=octet|other=octets}.',
  pattern: '{label} n’a pas le format attendu.',
  startsWith: '{label} doit commencer par « {prefix} ».',
  endsWith: '{label} doit se terminer par « {suffix} ».',
  contains: '{label} doit contenir « {part} ».',

  // Formats
  email: '{label} doit être une adresse e-mail.',
  url: '{label} doit être une adresse web.',
  urlProtocols: '{label} doit être une URL de schéma {protocols}.',
  uri: '{label} doit être un URI.',
  uuid: '{label} doit être un UUID.',
  uuidVersion: '{label} doit être un UUID de version {version}.',
  hostname: '{label} doit être un nom d’hôte.',
  ipv4: '{label} doit être une adresse IPv4.',
  ipv6: '{label} doit être une adresse IPv6.',
  isoDate: '{label} doit être une date existante, comme 2025-01-31.',
  isoTime: '{label} doit être une heure avec décalage horaire, comme 09:00:00Z.',
  isoTimeLocal: '{label} doit être une heure sans décalage horaire, comme 09:00.',
  isoDateTime: '{label} doit être une date et une heure avec décalage horaire, comme 2025-01-31T09:00:00Z.',
  isoDateTimeLocal: '{label} doit être une date et une heure sans décalage horaire, comme 2025-01-31T09:00.',
  isoDuration: '{label} doit être une durée, comme P1DT12H.',
  e164: '{label} doit être un numéro de téléphone au format international, comme +31201234567.',
  phone: '{label} doit être un numéro de téléphone.',
  postalCode: '{label} doit être un code postal.',
  postalCodeCountry: '{label} n’est pas vérifiable pour ce pays.',
  iban: '{label} doit être un IBAN.',
  creditCard: '{label} doit être un numéro de carte.',
  decimal: '{label} doit être un nombre en chiffres, avec un point pour les décimales, comme 12.50.',
  jsonText: '{label} doit être du JSON valide.',
  countryCode: '{label} doit être un code de pays à deux lettres, comme FR.',
  countryCodeAlpha3: '{label} doit être un code de pays à trois lettres, comme FRA.',
  currencyCode: '{label} doit être un code de devise, comme EUR.',
  uploadSize: '{label} doit être un fichier d’au plus {maxBytes} {maxBytes|one=octet|other=octets}.',
  uploadType: '{label} doit être un fichier de type {types}.',

  // Order
  range: '{label} doit se situer entre {min} et {max}.',
  min: '{label} doit valoir au moins {min}.',
  minDate: '{label} ne doit pas précéder le {min}.',
  max: '{label} doit valoir au plus {max}.',
  maxDate: '{label} ne doit pas se situer après le {max}.',
  greaterThan: '{label} doit dépasser {min}.',
  greaterThanDate: '{label} doit se situer après le {min}.',
  lessThan: '{label} doit valoir moins de {max}.',
  lessThanDate: '{label} doit précéder le {max}.',
  positive: '{label} doit dépasser zéro.',
  negative: '{label} doit valoir moins de zéro.',
  nonNegative: '{label} doit valoir zéro ou plus.',
  nonPositive: '{label} doit valoir zéro ou moins.',
  integer: '{label} doit être un nombre entier.',
  multipleOf: '{label} doit être un multiple de {step}.',
  maxDecimals: '{label} doit avoir au plus {max} {max|one=décimale|other=décimales}.',
  within: '{label} doit se situer dans l’intervalle {interval}.',

  // Time
  inPast: '{label} doit être dans le passé.',
  inFuture: '{label} doit être dans le futur.',
  notInPast: '{label} ne doit pas être dans le passé.',
  notInFuture: '{label} ne doit pas être dans le futur.',

  // Values
  equals: '{label} n’a pas la valeur attendue.',
  equalsRevealed: '{label} doit valoir {value}.',
  notEquals: '{label} a une valeur non autorisée.',
  notEqualsRevealed: '{label} ne doit pas valoir {value}.',
  oneOf: '{label} doit valoir {values}.',
  noneOf: '{label} a une valeur non autorisée.',
  noneOfRevealed: '{label} ne doit pas valoir {values}.',

  // Cleaning, combining and custom rules
  convert: '{label} n’est pas interprétable.',
  fix: '{label} a fait l’objet d’une correction.',
  invalid: '{label} n’est pas valide.',
  not: '{label} a une valeur non autorisée.',
  anyOf: '{label} doit être {options}.',
  anyOfReasons: '{label} doit remplir l’une de ces conditions : {options}.',

  // Across members
  sameAs: '{label} doit être identique à « {other} ».',
  compareGreater: '{label} doit dépasser « {other} ».',
  compareAtLeast: '{label} ne doit pas valoir moins que « {other} ».',
  compareLess: '{label} doit valoir moins que « {other} ».',
  compareAtMost: '{label} ne doit pas dépasser « {other} ».',
  compareAfter: '{label} doit se situer après « {other} ».',
  compareNotBefore: '{label} ne doit pas précéder « {other} ».',
  compareBefore: '{label} doit précéder « {other} ».',
  compareNotAfter: '{label} ne doit pas se situer après « {other} ».',
  compareDifferent: '{label} doit différer de « {other} ».',
  atLeastOneOf: 'Renseignez au moins un de ces champs : {members}.',
  exactlyOneOf: 'Renseignez un seul de ces champs : {members}.',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: 'du texte',
  nounNumber: 'un nombre',
  nounBigint: 'un nombre entier',
  nounBoolean: 'une valeur oui/non',
  nounDate: 'une date',
  nounArray: 'une liste',
  nounObject: 'un objet',
  nounEmpty: 'vide',
  nounEmail: 'une adresse e-mail',
  nounUrl: 'une adresse web',
  nounUri: 'un URI',
  nounUuid: 'un UUID',
  nounHostname: 'un nom d’hôte',
  nounIpv4: 'une adresse IPv4',
  nounIpv6: 'une adresse IPv6',
  nounTime: 'une heure',
  nounDateTime: 'une date avec heure',
  nounDuration: 'une durée',
  nounPhone: 'un numéro de téléphone',
  nounPostalCode: 'un code postal',
  nounIban: 'un IBAN',
  nounCreditCard: 'un numéro de carte',
  nounCountryCode: 'un code de pays',
  nounCurrencyCode: 'un code de devise',

  // Requests
  tooLarge: 'La requête dépasse la limite de {maxBytes} octets.',
  tooLargeUnsized: 'La requête est trop volumineuse.',
  unsupportedMediaType: 'La requête doit être envoyée au format {mediaTypes}.',
  unsupportedCharset: 'Le jeu de caractères de la requête n’est pas pris en charge. Utilisez UTF-8.',
  unsupportedEncoding: 'Le codage du contenu de la requête n’est pas pris en charge.',
  jsonAsForm:
    'Le corps est du JSON, mais il a été envoyé comme formulaire. Définissez Content-Type sur application/json.',
  encoding: 'Le texte n’est pas valide en {encoding}.',
  form: 'Les données du formulaire n’ont pas pu être lues.',
  formIndex: 'Les éléments de cette liste doivent être numérotés à partir de 0, sans interruption.',

  // Domain
  overridden: 'Une autre partie de la requête fournit aussi ce champ, et c’est sa valeur qui compte.',
  existReady: 'L’élément demandé n’existe pas.',
  entityNotFoundReady: '{entity} {id} n’existe pas.',
  versionMismatchReady: '{entity} a changé\u00a0: sa version est {actual}, et non {expected}.',
  serviceUnavailableReady: '{service} est indisponible. Réessayez plus tard.',
};

/**
 * French.
 *
 * @example
 * import fr from 'verdict-dto/locales/fr';
 * parse(SignUp, body, { locale: fr });
 */
const fr: Locale = { tag: 'fr', texts };

export default fr;
