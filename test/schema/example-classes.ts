// Classes for which a request that is made up from the bare keywords fails. Without decorators, so that the browser
// tests can load them too.
import * as v from 'verdict-dto';
import * as formats from 'verdict-dto/formats';

const named = (name, members, whole = []) => {
  const target = v.defineRules({ [name]: class {} }[name], members);
  for (const rule of whole) rule(target);
  return target;
};

const Line = named('Line', { sku: [v.Trim(), v.UpperCase(), v.Pattern(/^[A-Z]{3}-\d{4}$/)], quantity: [v.Positive()] });
const Cat = named('Cat', { name: [v.Length(8, 12)] });
const Dog = named('Dog', { chip: [v.Uuid({ version: 7 })] });
const Folder = named('Folder', { name: [v.NonEmpty()], folders: [v.Optional(), v.ArrayOf(v.Nested(() => Folder))] });

export const exampleClasses = [
  named('Addresses', { email: [v.Email()], strict: [v.Email({ mode: 'rfc5321' })], site: [v.Url()], uri: [v.Uri()] }),
  named('Hosts', { host: [v.Hostname()], four: [v.Ipv4()], six: [v.Ipv6()], ftp: [v.Url({ protocols: ['ftp'] })] }),
  named('Times', { day: [v.IsoDate()], time: [v.IsoTime()], at: [v.IsoDateTime()], span: [v.IsoDuration()] }),
  named('Clock', { due: [v.InFuture()], born: [v.IsoDate(), v.InPast()], from: [v.Min(new Date('2150-01-01'))] }),
  named('Lengths', {
    long: [v.MinLength(30)],
    short: [v.Trim(), v.MaxLength(2)],
    filled: [v.NonEmpty(), v.Length(3, 5)],
  }),
  named('Patterns', {
    zip: [v.Pattern(/^\d{4} ?[A-Z]{2}$/)],
    flagged: [v.Pattern(/^#[\da-f]{6}$/i)],
    slug: [v.Pattern(/^[a-z]+(?:-[a-z]+)*$/), v.MinLength(12)],
    greek: [v.Pattern(/^\p{Script=Greek}+$/u)],
    either: [v.Pattern(/^(?<kind>INV|ORD)\/\d{2,}$/)],
  }),
  named('Affixes', { file: [v.EndsWith('.pdf'), v.StartsWith('scan_'), v.MinLength(15)], tag: [v.Contains('@@')] }),
  named('Password', {
    password: [v.MinLength(12), v.Pattern(/^(?=.*\d)(?=.*[A-Z])(?=.*\W).+$/)],
    again: [v.SameAs('password')],
  }),
  named('Numbers', {
    price: [v.Positive(), v.MaxDecimals(2)],
    step: [v.Range(7, 22), v.MultipleOf(5)],
    share: [v.GreaterThan(0), v.LessThan(1)],
    below: [v.Integer(), v.Negative()],
    big: [v.Min(10n ** 20n)],
  }),
  named('Money', { iban: [formats.Iban()], card: [formats.CreditCard()] }),
  named('Phones', { any: [formats.Phone()], british: [formats.Phone('GB')], plain: [v.E164()] }),
  named('Post', { country: [v.Length(2, 2)], code: [formats.PostalCode({ countryFrom: 'country' })] }),
  named('Staff', { email: [v.Email(), v.EndsWith('@acme.example')], ids: [v.MinItems(2), v.SetOf(v.Uuid())] }),
  named('Japan', { code: [formats.PostalCode('JP')] }),
  named('Stay', { start: [v.Is(Date)], end: [v.Is(Date), v.Compare('>', 'start')] }),
  named('Contact', { email: [v.Optional(), v.Email()], phone: [v.Optional(), v.E164()] }, [
    v.ExactlyOneOf('email', 'phone'),
  ]),
  named('Reach', { email: [v.Optional(), v.Email()], site: [v.Optional(), v.Url()] }, [
    v.AtLeastOneOf('email', 'site'),
  ]),
  named('Basket', { lines: [v.MinItems(2), v.Unique('sku'), v.ArrayOf(v.Nested(() => Line))] }),
  named('Tags', {
    tags: [v.MinItems(3), v.SetOf(v.MinLength(2))],
    roles: [v.ArrayOf(v.NonEmpty()), v.SomeItem(v.StartsWith('x-'))],
  }),
  named('Prices', {
    byDay: [v.RecordOf(v.Positive(), { keys: v.IsoDate() })],
    point: [v.TupleOf(v.Email(), v.Min(3))],
  }),
  named('Owner', { pet: [v.Union('kind', { cat: () => Cat, dog: () => Dog })] }),
  named('Either', {
    id: [v.AnyOf(v.Uuid(), v.Email())],
    note: [v.Nullable(), v.MinLength(9)],
    terms: [v.Equals(false)],
  }),
  named('Converted', { count: [v.Convert(v.Pattern(/^\d{2}$/), Number)], name: [v.NoneOf(['text', 'string'])] }),
  Folder,
];
