import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

// A label may have either gender, so no word agrees with it.
const texts: Texts = {
  // Labels
  labelValue: 'O valor',
  labelItem: 'Cada item de {label}',
  labelKey: 'Cada chave de {label}',
  labelTupleItem: 'Este item de {label}',

  // The engine
  required: '{label} é de preenchimento obrigatório.',
  notNull: '{label} não pode ser null.',
  unknownKey: 'Este campo não é reconhecido.',
  depth: 'Os dados têm níveis de aninhamento em excesso.',
  cycle: 'Os dados fazem referência a si mesmos.',
  tooManyMessages: 'Há mais mensagens do que é possível mostrar.',
  tooManyChecks: 'Há dados demais para verificar.',
  typeUnreadable: 'Não foi possível ler os dados.',
  unexpected: '{label}: não foi possível fazer a verificação.',
  json: 'O texto não é um JSON válido: veja a linha {line}, coluna {column}.',
  jsonEncoding: 'O texto não é {encoding} válido. Salve-o como UTF-8.',

  // Types
  typeString: '{label} deve ser um texto.',
  typeNumber: '{label} deve ser um número.',
  typeNumberText: '{label} deve ser um número em algarismos, com ponto para as casas decimais, como 12.5.',
  typeNumberExact: '{label} tem algarismos demais para um armazenamento exato.',
  typeBoolean: '{label} deve ser um valor verdadeiro ou falso.',
  typeBigint: '{label} deve ser um número inteiro, escrito como texto de algarismos.',
  typeDecimal: '{label} deve ser um número escrito como texto, como "12.50".',
  typeDate: '{label} deve ser uma data existente, como 2025-01-31 ou 2025-01-31T09:00:00Z.',
  typeDateOffset: '{label} deve indicar o fuso horário, como Z ou +01:00.',
  typeDateSkipped: '{label} é uma hora que não existe por causa da mudança de horário.',
  typeArray: '{label} deve ser uma lista.',
  typeObject: '{label} deve ser um objeto.',
  typeFile: '{label} deve ser um arquivo.',
  typeOther: '{label} tem um tipo incorreto.',
  flags: '{label} deve ser uma combinação das opções conhecidas.',

  // Containers
  minItems: '{label} deve ter pelo menos {min} {min|one=item|other=itens}.',
  maxItems: '{label} deve ter no máximo {max} {max|one=item|other=itens}.',
  tupleOf: '{label} deve ter exatamente {length} {length|one=item|other=itens}.',
  unique: '{label} não pode conter itens repetidos.',
  someItem: '{label} deve conter pelo menos um item que cumpra a condição.',

  // Text
  nonEmpty: '{label} não pode ficar em branco.',
  empty: '{label} deve ficar em branco.',
  minLength: '{label} deve ter pelo menos {min} {min|one=caractere|other=caracteres}.',
  minLengthBytes: '{label} deve ocupar pelo menos {min} {min|one=byte|other=bytes}.',
  maxLength: '{label} deve ter no máximo {max} {max|one=caractere|other=caracteres}.',
  maxLengthBytes: '{label} deve ocupar no máximo {max} {max|one=byte|other=bytes}.',
  length: '{label} deve ter entre {min} e {max} {max|one=caractere|other=caracteres}.',
  lengthBytes: '{label} deve ocupar entre {min} e {max} {max|one=byte|other=bytes}.',
  lengthExact: '{label} deve ter exatamente {min} {min|one=caractere|other=caracteres}.',
  lengthExactBytes: '{label} deve ocupar exatamente {min} {min|one=byte|other=bytes}.',
  pattern: '{label} não está no formato esperado.',
  startsWith: '{label} deve começar com "{prefix}".',
  endsWith: '{label} deve terminar com "{suffix}".',
  contains: '{label} deve conter "{part}".',

  // Formats
  email: '{label} deve ser um endereço de e-mail.',
  url: '{label} deve ser um endereço web.',
  urlProtocols: '{label} deve ser um URL com o esquema {protocols}.',
  uri: '{label} deve ser um URI.',
  uuid: '{label} deve ser um UUID.',
  uuidVersion: '{label} deve ser um UUID da versão {version}.',
  hostname: '{label} deve ser um nome de host.',
  ipv4: '{label} deve ser um endereço IPv4.',
  ipv6: '{label} deve ser um endereço IPv6.',
  isoDate: '{label} deve ser uma data existente, como 2025-01-31.',
  isoTime: '{label} deve ser um horário com fuso, como 09:00:00Z.',
  isoTimeLocal: '{label} deve ser um horário sem fuso, como 09:00.',
  isoDateTime: '{label} deve ser uma data e hora com fuso, como 2025-01-31T09:00:00Z.',
  isoDateTimeLocal: '{label} deve ser uma data e hora sem fuso, como 2025-01-31T09:00.',
  isoDuration: '{label} deve ser uma duração, como P1DT12H.',
  e164: '{label} deve ser um número de telefone em formato internacional, como +31201234567.',
  phone: '{label} deve ser um número de telefone.',
  postalCode: '{label} deve ser um código postal.',
  postalCodeCountry: '{label} não é verificável para este país.',
  iban: '{label} deve ser um IBAN.',
  creditCard: '{label} deve ser um número de cartão.',
  decimal: '{label} deve ser um número em algarismos, com ponto para as casas decimais, como 12.50.',
  jsonText: '{label} deve ser um JSON válido.',
  countryCode: '{label} deve ser um código de país de duas letras, como BR.',
  countryCodeAlpha3: '{label} deve ser um código de país de três letras, como BRA.',
  currencyCode: '{label} deve ser um código de moeda, como BRL.',
  uploadSize: '{label} deve ser um arquivo de no máximo {maxBytes} {maxBytes|one=byte|other=bytes}.',
  uploadType: '{label} deve ser um arquivo do tipo {types}.',

  // Order
  range: '{label} deve estar entre {min} e {max}.',
  min: '{label} deve ser no mínimo {min}.',
  minDate: '{label} não pode ser anterior a {min}.',
  max: '{label} deve ser no máximo {max}.',
  maxDate: '{label} não pode ser posterior a {max}.',
  greaterThan: '{label} deve ser maior que {min}.',
  greaterThanDate: '{label} deve ser posterior a {min}.',
  lessThan: '{label} deve ser menor que {max}.',
  lessThanDate: '{label} deve ser anterior a {max}.',
  positive: '{label} deve ser maior que zero.',
  negative: '{label} deve ser menor que zero.',
  nonNegative: '{label} deve ser zero ou mais.',
  nonPositive: '{label} deve ser zero ou menos.',
  integer: '{label} deve ser um número inteiro.',
  multipleOf: '{label} deve ser um múltiplo de {step}.',
  maxDecimals: '{label} deve ter no máximo {max} {max|one=casa decimal|other=casas decimais}.',
  within: '{label} deve estar no intervalo {interval}.',

  // Time
  inPast: '{label} deve estar no passado.',
  inFuture: '{label} deve estar no futuro.',
  notInPast: '{label} não pode estar no passado.',
  notInFuture: '{label} não pode estar no futuro.',

  // Values
  equals: '{label} não tem o valor esperado.',
  equalsRevealed: '{label} deve ser {value}.',
  notEquals: '{label} tem um valor não permitido.',
  notEqualsRevealed: '{label} não pode ser {value}.',
  oneOf: '{label} deve ser {values}.',
  noneOf: '{label} tem um valor não permitido.',
  noneOfRevealed: '{label} não pode ser {values}.',

  // Cleaning, combining and custom rules
  convert: '{label}: não foi possível interpretar o valor.',
  fix: '{label} recebeu uma correção.',
  invalid: '{label} não é um dado válido.',
  not: '{label} tem um valor não permitido.',
  anyOf: '{label} deve ser {options}.',
  anyOfReasons: '{label} deve cumprir uma destas condições: {options}.',

  // Across members
  sameAs: '{label} deve ser igual a {other}.',
  compareGreater: '{label} deve ser maior que {other}.',
  compareAtLeast: '{label} não pode ser menor que {other}.',
  compareLess: '{label} deve ser menor que {other}.',
  compareAtMost: '{label} não pode ser maior que {other}.',
  compareAfter: '{label} deve ser posterior a {other}.',
  compareNotBefore: '{label} não pode ser anterior a {other}.',
  compareBefore: '{label} deve ser anterior a {other}.',
  compareNotAfter: '{label} não pode ser posterior a {other}.',
  compareDifferent: '{label} deve ser diferente de {other}.',
  atLeastOneOf: 'Preencha pelo menos um destes campos: {members}.',
  exactlyOneOf: 'Preencha exatamente um destes campos: {members}.',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: 'um texto',
  nounNumber: 'um número',
  nounBigint: 'um número inteiro',
  nounBoolean: 'um valor de sim ou não',
  nounDate: 'uma data',
  nounArray: 'uma lista',
  nounObject: 'um objeto',
  nounEmpty: 'um valor vazio',
  nounEmail: 'um endereço de e-mail',
  nounUrl: 'um endereço web',
  nounUri: 'um URI',
  nounUuid: 'um UUID',
  nounHostname: 'um nome de host',
  nounIpv4: 'um endereço IPv4',
  nounIpv6: 'um endereço IPv6',
  nounTime: 'um horário',
  nounDateTime: 'uma data com hora',
  nounDuration: 'uma duração',
  nounPhone: 'um número de telefone',
  nounPostalCode: 'um código postal',
  nounIban: 'um IBAN',
  nounCreditCard: 'um número de cartão',
  nounCountryCode: 'um código de país',
  nounCurrencyCode: 'um código de moeda',

  // Requests
  tooLarge: 'A solicitação excede o limite de {maxBytes} bytes.',
  tooLargeUnsized: 'A solicitação é grande demais.',
  unsupportedMediaType: 'A solicitação deve ser enviada como {mediaTypes}.',
  unsupportedCharset: 'O conjunto de caracteres da solicitação não é suportado. Use UTF-8.',
  unsupportedEncoding: 'A codificação do conteúdo da solicitação não é suportada.',
  jsonAsForm: 'O corpo é JSON, mas foi enviado como formulário. Defina Content-Type como application/json.',
  encoding: 'O texto não é {encoding} válido.',
  form: 'Não foi possível ler os dados do formulário.',
  formIndex: 'Os itens desta lista devem ser numerados a partir de 0, sem lacunas.',

  // Domain
  overridden: 'Outra parte da solicitação também informa este campo, e esse valor prevalece.',
  existReady: 'O que foi solicitado não existe.',
  entityNotFoundReady: '{entity} {id} não existe.',
  versionMismatchReady: '{entity} mudou: está na versão {actual}, não na {expected}.',
  serviceUnavailableReady: '{service} está indisponível. Tente novamente mais tarde.',
};

/**
 * Portuguese, as written in Brazil.
 *
 * @example
 * import pt from 'verdict-dto/locales/pt';
 * parse(SignUp, body, { locale: pt });
 */
const pt: Locale = { tag: 'pt', texts };

export default pt;
