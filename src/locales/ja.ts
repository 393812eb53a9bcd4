import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

const texts: Texts = {
  // Labels
  labelValue: '値',
  labelItem: '{label}の各項目',
  labelKey: '{label}の各キー',
  labelTupleItem: '{label}のこの項目',

  // The engine
  required: '{label}は必須です。',
  notNull: '{label}に null は指定できません。',
  unknownKey: 'この項目は認識できません。',
  depth: 'データの階層が深すぎます。',
  cycle: 'データが循環参照しています。',
  tooManyMessages: 'メッセージが多すぎるため、すべては表示できません。',
  tooManyChecks: 'データが多すぎて検証できません。',
  typeUnreadable: 'データを読み取れませんでした。',
  unexpected: '{label}を検証できませんでした。',
  json: '有効な JSON ではありません。{line}行目の{column}列目を確認してください。',
  jsonEncoding: '有効な {encoding} のテキストではありません。UTF-8 で保存してください。',

  // Types
  typeString: '{label}は文字列である必要があります。',
  typeNumber: '{label}は数値である必要があります。',
  typeNumberText: '{label}は 12.5 のように、小数点にピリオドを使った半角の10進数である必要があります。',
  typeNumberExact: '{label}は桁数が多すぎるため、正確に保持できません。',
  typeBoolean: '{label}は true または false である必要があります。',
  typeBigint: '{label}は数字の文字列で表した整数である必要があります。',
  typeDecimal: '{label}は "12.50" のように文字列で書かれた数値である必要があります。',
  typeDate: '{label}は 2025-01-31 や 2025-01-31T09:00:00Z のような実在する日付である必要があります。',
  typeDateOffset: '{label}には Z や +01:00 のようなタイムゾーンの指定が必要です。',
  typeDateSkipped: '{label}は時刻の切り替えにより存在しない時刻です。',
  typeArray: '{label}はリストである必要があります。',
  typeObject: '{label}はオブジェクトである必要があります。',
  typeFile: '{label}はファイルである必要があります。',
  typeOther: '{label}の型が正しくありません。',
  flags: '{label}は既知の選択肢の組み合わせである必要があります。',

  // Containers
  minItems: '{label}は{min}件以上である必要があります。',
  maxItems: '{label}は{max}件以下である必要があります。',
  tupleOf: '{label}はちょうど{length}件である必要があります。',
  unique: '{label}に重複する項目は含められません。',
  someItem: '{label}には条件に合う項目が1件以上必要です。',

  // Text
  nonEmpty: '{label}は空にできません。',
  empty: '{label}は空である必要があります。',
  minLength: '{label}は{min}文字以上である必要があります。',
  minLengthBytes: '{label}は{min}バイト以上である必要があります。',
  maxLength: '{label}は{max}文字以下である必要があります。',
  maxLengthBytes: '{label}は{max}バイト以下である必要があります。',
  length: '{label}は{min}文字以上{max}文字以下である必要があります。',
  lengthBytes: '{label}は{min}バイト以上{max}バイト以下である必要があります。',
  lengthExact: '{label}はちょうど{min}文字である必要があります。',
  lengthExactBytes: '{label}はちょうど{min}バイトである必要があります。',
  pattern: '{label}の形式が正しくありません。',
  startsWith: '{label}は「{prefix}」で始まる必要があります。',
  endsWith: '{label}は「{suffix}」で終わる必要があります。',
  contains: '{label}は「{part}」を含む必要があります。',

  // Formats
  email: '{label}はメールアドレスである必要があります。',
  url: '{label}はウェブアドレスである必要があります。',
  urlProtocols: '{label}はスキームが {protocols} のURLである必要があります。',
  uri: '{label}はURIである必要があります。',
  uuid: '{label}はUUIDである必要があります。',
  uuidVersion: '{label}はバージョン{version}のUUIDである必要があります。',
  hostname: '{label}はホスト名である必要があります。',
  ipv4: '{label}はIPv4アドレスである必要があります。',
  ipv6: '{label}はIPv6アドレスである必要があります。',
  isoDate: '{label}は 2025-01-31 のような実在する日付である必要があります。',
  isoTime: '{label}は 09:00:00Z のようなタイムゾーン付きの時刻である必要があります。',
  isoTimeLocal: '{label}は 09:00 のようなタイムゾーンなしの時刻である必要があります。',
  isoDateTime: '{label}は 2025-01-31T09:00:00Z のようなタイムゾーン付きの日時である必要があります。',
  isoDateTimeLocal: '{label}は 2025-01-31T09:00 のようなタイムゾーンなしの日時である必要があります。',
  isoDuration: '{label}は P1DT12H のような期間である必要があります。',
  e164: '{label}は +31201234567 のような国際形式の電話番号である必要があります。',
  phone: '{label}は電話番号である必要があります。',
  postalCode: '{label}は郵便番号である必要があります。',
  postalCodeCountry: 'この国の{label}は検証できません。',
  iban: '{label}はIBANである必要があります。',
  creditCard: '{label}はカード番号である必要があります。',
  decimal: '{label}は 12.50 のように、小数点にピリオドを使った半角の10進数である必要があります。',
  jsonText: '{label}は有効な JSON である必要があります。',
  countryCode: '{label}は JP のような2文字の国コードである必要があります。',
  countryCodeAlpha3: '{label}は JPN のような3文字の国コードである必要があります。',
  currencyCode: '{label}は JPY のような通貨コードである必要があります。',
  uploadSize: '{label}は{maxBytes}バイト以下のファイルである必要があります。',
  uploadType: '{label}は {types} 形式のファイルである必要があります。',

  // Order
  range: '{label}は{min}から{max}の範囲内である必要があります。',
  min: '{label}は{min}以上である必要があります。',
  minDate: '{label}は{min}以降である必要があります。',
  max: '{label}は{max}以下である必要があります。',
  maxDate: '{label}は{max}以前である必要があります。',
  greaterThan: '{label}は{min}より大きい必要があります。',
  greaterThanDate: '{label}は{min}より後である必要があります。',
  lessThan: '{label}は{max}未満である必要があります。',
  lessThanDate: '{label}は{max}より前である必要があります。',
  positive: '{label}は0より大きい必要があります。',
  negative: '{label}は0未満である必要があります。',
  nonNegative: '{label}は0以上である必要があります。',
  nonPositive: '{label}は0以下である必要があります。',
  integer: '{label}は整数である必要があります。',
  multipleOf: '{label}は{step}の倍数である必要があります。',
  maxDecimals: '{label}の小数点以下は{max}桁以内である必要があります。',
  within: '{label}は区間{interval}の範囲内である必要があります。',

  // Time
  inPast: '{label}は過去の日時である必要があります。',
  inFuture: '{label}は未来の日時である必要があります。',
  notInPast: '{label}に過去の日時は指定できません。',
  notInFuture: '{label}に未来の日時は指定できません。',

  // Values
  equals: '{label}が期待される値と一致しません。',
  equalsRevealed: '{label}は{value}である必要があります。',
  notEquals: '{label}にこの値は指定できません。',
  notEqualsRevealed: '{label}に{value}は指定できません。',
  oneOf: '{label}は{values}である必要があります。',
  noneOf: '{label}にこの値は指定できません。',
  noneOfRevealed: '{label}に{values}は指定できません。',

  // Cleaning, combining and custom rules
  convert: '{label}を解釈できませんでした。',
  fix: '{label}は修正されました。',
  invalid: '{label}が正しくありません。',
  not: '{label}にこの値は指定できません。',
  anyOf: '{label}は{options}である必要があります。',
  anyOfReasons: '{label}は次のいずれかの条件を満たす必要があります：{options}。',

  // Across members
  sameAs: '{label}は{other}と一致する必要があります。',
  compareGreater: '{label}は{other}より大きい必要があります。',
  compareAtLeast: '{label}は{other}以上である必要があります。',
  compareLess: '{label}は{other}未満である必要があります。',
  compareAtMost: '{label}は{other}以下である必要があります。',
  compareAfter: '{label}は{other}より後である必要があります。',
  compareNotBefore: '{label}は{other}以降である必要があります。',
  compareBefore: '{label}は{other}より前である必要があります。',
  compareNotAfter: '{label}は{other}以前である必要があります。',
  compareDifferent: '{label}は{other}と異なる必要があります。',
  atLeastOneOf: '{members}のうち、少なくとも1つを指定してください。',
  exactlyOneOf: '{members}のうち、1つだけを指定してください。',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: '文字列',
  nounNumber: '数値',
  nounBigint: '整数',
  nounBoolean: '真偽値',
  nounDate: '日付',
  nounArray: 'リスト',
  nounObject: 'オブジェクト',
  nounEmpty: '空',
  nounEmail: 'メールアドレス',
  nounUrl: 'ウェブアドレス',
  nounUri: 'URI',
  nounUuid: 'UUID',
  nounHostname: 'ホスト名',
  nounIpv4: 'IPv4アドレス',
  nounIpv6: 'IPv6アドレス',
  nounTime: '時刻',
  nounDateTime: '日時',
  nounDuration: '期間',
  nounPhone: '電話番号',
  nounPostalCode: '郵便番号',
  nounIban: 'IBAN',
  nounCreditCard: 'カード番号',
  nounCountryCode: '国コード',
  nounCurrencyCode: '通貨コード',

  // Requests
  tooLarge: 'リクエストが上限の{maxBytes}バイトを超えています。',
  tooLargeUnsized: 'リクエストが大きすぎます。',
  unsupportedMediaType: 'リクエストは {mediaTypes} で送信する必要があります。',
  unsupportedCharset: 'リクエストの文字コードには対応していません。UTF-8 を使用してください。',
  unsupportedEncoding: 'リクエストのコンテンツエンコーディングには対応していません。',
  jsonAsForm: '本文は JSON ですが、フォームとして送信されました。Content-Type を application/json にしてください。',
  encoding: '有効な {encoding} のテキストではありません。',
  form: 'フォームのデータを読み取れませんでした。',
  formIndex: 'このリストの項目には0から始まる連番を付ける必要があります。',

  // Domain
  overridden: 'この項目はリクエストの別の部分でも指定されており、そちらの値が優先されます。',
  existReady: '要求されたものは存在しません。',
  entityNotFoundReady: '{entity} {id}は存在しません。',
  versionMismatchReady: '{entity}は変更されています。現在のバージョンは{expected}ではなく{actual}です。',
  serviceUnavailableReady: '{service}は利用できません。しばらくしてからもう一度お試しください。',
};

/**
 * Japanese.
 *
 * @example
 * import ja from 'verdict-dto/locales/ja';
 * parse(SignUp, body, { locale: ja });
 */
const ja: Locale = { tag: 'ja', texts };

export default ja;
