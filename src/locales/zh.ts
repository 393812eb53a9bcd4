import type { Locale } from './locale.js';
import type { Texts } from './texts.js';

const texts: Texts = {
  // Labels
  labelValue: '该值',
  labelItem: '{label}的每一项',
  labelKey: '{label}的每个键',
  labelTupleItem: '{label}的此项',

  // The engine
  required: '{label}为必填项。',
  notNull: '{label}不能为 null。',
  unknownKey: '无法识别此字段。',
  depth: '数据嵌套层级过深。',
  cycle: '数据存在循环引用。',
  tooManyMessages: '消息过多，无法全部显示。',
  tooManyChecks: '数据过多，无法检查。',
  typeUnreadable: '无法读取数据。',
  unexpected: '无法校验{label}。',
  json: '文本不是有效的 JSON：请查看第{line}行第{column}列。',
  jsonEncoding: '文本不是有效的 {encoding} 编码，请保存为 UTF-8。',

  // Types
  typeString: '{label}必须是文本。',
  typeNumber: '{label}必须是数字。',
  typeNumberText: '{label}必须是十进制数字，小数用小数点表示，例如 12.5。',
  typeNumberExact: '{label}的位数过多，无法精确保存。',
  typeBoolean: '{label}必须是 true 或 false。',
  typeBigint: '{label}必须是以数字文本表示的整数。',
  typeDecimal: '{label}必须是以文本形式书写的数字，例如 "12.50"。',
  typeDate: '{label}必须是真实存在的日期，例如 2025-01-31 或 2025-01-31T09:00:00Z。',
  typeDateOffset: '{label}需要包含时区偏移，例如 Z 或 +01:00。',
  typeDateSkipped: '{label}是因时钟调整而不存在的时间。',
  typeArray: '{label}必须是列表。',
  typeObject: '{label}必须是对象。',
  typeFile: '{label}必须是文件。',
  typeOther: '{label}的类型不正确。',
  flags: '{label}必须是已知选项的组合。',

  // Containers
  minItems: '{label}至少需要{min}项。',
  maxItems: '{label}最多只能有{max}项。',
  tupleOf: '{label}必须恰好有{length}项。',
  unique: '{label}不能包含重复项。',
  someItem: '{label}必须至少包含一个符合条件的项。',

  // Text
  nonEmpty: '{label}不能为空。',
  empty: '{label}必须为空。',
  minLength: '{label}至少需要{min}个字符。',
  minLengthBytes: '{label}至少需要{min}个字节。',
  maxLength: '{label}不能超过{max}个字符。',
  maxLengthBytes: '{label}不能超过{max}个字节。',
  length: '{label}必须为{min}到{max}个字符。',
  lengthBytes: '{label}必须为{min}到{max}个字节。',
  lengthExact: '{label}必须恰好为{min}个字符。',
  lengthExactBytes: '{label}必须恰好为{min}个字节。',
  pattern: '{label}的格式不正确。',
  startsWith: '{label}必须以“{prefix}”开头。',
  endsWith: '{label}必须以“{suffix}”结尾。',
  contains: '{label}必须包含“{part}”。',

  // Formats
  email: '{label}必须是电子邮件地址。',
  url: '{label}必须是网址。',
  urlProtocols: '{label}必须是协议为 {protocols} 的网址。',
  uri: '{label}必须是URI。',
  uuid: '{label}必须是UUID。',
  uuidVersion: '{label}必须是第{version}版UUID。',
  hostname: '{label}必须是主机名。',
  ipv4: '{label}必须是IPv4地址。',
  ipv6: '{label}必须是IPv6地址。',
  isoDate: '{label}必须是真实存在的日期，例如 2025-01-31。',
  isoTime: '{label}必须是带时区偏移的时间，例如 09:00:00Z。',
  isoTimeLocal: '{label}必须是不带时区偏移的时间，例如 09:00。',
  isoDateTime: '{label}必须是带时区偏移的日期时间，例如 2025-01-31T09:00:00Z。',
  isoDateTimeLocal: '{label}必须是不带时区偏移的日期时间，例如 2025-01-31T09:00。',
  isoDuration: '{label}必须是时长，例如 P1DT12H。',
  e164: '{label}必须是国际格式的电话号码，例如 +31201234567。',
  phone: '{label}必须是电话号码。',
  postalCode: '{label}必须是邮政编码。',
  postalCodeCountry: '无法校验该国家或地区的{label}。',
  iban: '{label}必须是IBAN。',
  creditCard: '{label}必须是银行卡号。',
  decimal: '{label}必须是十进制数字，小数用小数点表示，例如 12.50。',
  jsonText: '{label}必须是有效的 JSON。',
  countryCode: '{label}必须是两个字母的国家或地区代码，例如 CN。',
  countryCodeAlpha3: '{label}必须是三个字母的国家或地区代码，例如 CHN。',
  currencyCode: '{label}必须是货币代码，例如 CNY。',
  uploadSize: '{label}必须是不超过{maxBytes}个字节的文件。',
  uploadType: '{label}必须是 {types} 类型的文件。',

  // Order
  range: '{label}必须介于{min}和{max}之间。',
  min: '{label}不能小于{min}。',
  minDate: '{label}不能早于{min}。',
  max: '{label}不能大于{max}。',
  maxDate: '{label}不能晚于{max}。',
  greaterThan: '{label}必须大于{min}。',
  greaterThanDate: '{label}必须晚于{min}。',
  lessThan: '{label}必须小于{max}。',
  lessThanDate: '{label}必须早于{max}。',
  positive: '{label}必须大于零。',
  negative: '{label}必须小于零。',
  nonNegative: '{label}不能小于零。',
  nonPositive: '{label}不能大于零。',
  integer: '{label}必须是整数。',
  multipleOf: '{label}必须是{step}的倍数。',
  maxDecimals: '{label}最多只能有{max}位小数。',
  within: '{label}必须在区间{interval}内。',

  // Time
  inPast: '{label}必须是过去的时间。',
  inFuture: '{label}必须是将来的时间。',
  notInPast: '{label}不能是过去的时间。',
  notInFuture: '{label}不能是将来的时间。',

  // Values
  equals: '{label}与预期的值不符。',
  equalsRevealed: '{label}必须是{value}。',
  notEquals: '{label}不能使用此值。',
  notEqualsRevealed: '{label}不能是{value}。',
  oneOf: '{label}必须是{values}。',
  noneOf: '{label}不能使用此值。',
  noneOfRevealed: '{label}不能是{values}。',

  // Cleaning, combining and custom rules
  convert: '无法解析{label}。',
  fix: '{label}已被更正。',
  invalid: '{label}无效。',
  not: '{label}不能使用此值。',
  anyOf: '{label}必须是{options}。',
  anyOfReasons: '{label}必须满足以下条件之一：{options}。',

  // Across members
  sameAs: '{label}必须与{other}一致。',
  compareGreater: '{label}必须大于{other}。',
  compareAtLeast: '{label}不能小于{other}。',
  compareLess: '{label}必须小于{other}。',
  compareAtMost: '{label}不能大于{other}。',
  compareAfter: '{label}必须晚于{other}。',
  compareNotBefore: '{label}不能早于{other}。',
  compareBefore: '{label}必须早于{other}。',
  compareNotAfter: '{label}不能晚于{other}。',
  compareDifferent: '{label}不能与{other}相同。',
  atLeastOneOf: '请至少填写以下一项：{members}。',
  exactlyOneOf: '请填写且仅填写以下一项：{members}。',

  // What an alternative of AnyOf asks for, to fill "must be {options}"
  nounString: '文本',
  nounNumber: '数字',
  nounBigint: '整数',
  nounBoolean: '布尔值',
  nounDate: '日期',
  nounArray: '列表',
  nounObject: '对象',
  nounEmpty: '空值',
  nounEmail: '电子邮件地址',
  nounUrl: '网址',
  nounUri: 'URI',
  nounUuid: 'UUID',
  nounHostname: '主机名',
  nounIpv4: 'IPv4地址',
  nounIpv6: 'IPv6地址',
  nounTime: '时间',
  nounDateTime: '日期时间',
  nounDuration: '时长',
  nounPhone: '电话号码',
  nounPostalCode: '邮政编码',
  nounIban: 'IBAN',
  nounCreditCard: '银行卡号',
  nounCountryCode: '国家或地区代码',
  nounCurrencyCode: '货币代码',

  // Requests
  tooLarge: '请求超过了{maxBytes}字节的上限。',
  tooLargeUnsized: '请求过大。',
  unsupportedMediaType: '请求必须以 {mediaTypes} 格式发送。',
  unsupportedCharset: '不支持该请求的字符集，请使用 UTF-8。',
  unsupportedEncoding: '不支持该请求的内容编码。',
  jsonAsForm: '请求正文是 JSON，却以表单形式发送。请将 Content-Type 设为 application/json。',
  encoding: '文本不是有效的 {encoding} 编码。',
  form: '无法读取表单数据。',
  formIndex: '此列表的各项必须从0开始连续编号。',

  // Domain
  overridden: '请求的另一部分也提供了此字段，以该值为准。',
  existReady: '请求的内容不存在。',
  entityNotFoundReady: '{entity} {id}不存在。',
  versionMismatchReady: '{entity}已更改：当前版本为{actual}，而不是{expected}。',
  serviceUnavailableReady: '{service}暂不可用，请稍后重试。',
};

/**
 * Chinese, in simplified characters.
 *
 * @example
 * import zh from 'verdict-dto/locales/zh';
 * parse(SignUp, body, { locale: zh });
 */
const zh: Locale = { tag: 'zh', texts };

export default zh;
