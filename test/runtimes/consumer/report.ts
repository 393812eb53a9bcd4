// A program that touches what runtimes differ in: decorators, code generation, text decoding, Intl and Fetch.
import {
  ArrayOf,
  Email,
  Is,
  MaxLength,
  MustAsync,
  Nested,
  NonEmpty,
  Optional,
  parse,
  parseAsync,
  parseJson,
  Range,
  type Result,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import { parseRequest, toResponse } from 'verdict-dto/http';
import nl from 'verdict-dto/locales/nl';
import { toJsonSchema } from 'verdict-dto/schema';

let decorators: string | undefined;
function noteMode(_: unknown, keyOrContext: unknown): void {
  decorators = typeof keyOrContext === 'string' ? 'legacy' : 'standard';
}

class Line {
  @noteMode @NonEmpty() sku!: string;
  @Range(1, 100, { severity: 'warning' }) quantity: number = 1;
}
class Order {
  @WireName('e_mail') @Email() email!: string;
  @ArrayOf(Nested(() => Line)) lines!: Line[];
  @Optional() @WriteOnly() @Is(String) pin?: string;
}
class Gift extends Order {
  @MaxLength(1, { unit: 'graphemes' }) emoji!: string;
  @Is(Date) day!: Date;
}

const found = (result: Result<unknown>) => result.messages.map(({ code, property }) => `${code} ${property}`.trim());
const posting = (body: BodyInit) => new Request('http://localhost/', { method: 'POST', body });

function allowsEval(): boolean {
  try {
    return new Function('return true')() as boolean;
  } catch {
    return false;
  }
}

export async function report() {
  const order = { e_mail: 'zoë@example.com', lines: [{ sku: 'TEA', quantity: 500 }, { sku: 'COCOA' }], pin: '1234' };
  const gift = parse(Gift, { ...order, emoji: '👩‍👩‍👧', day: '2030-02-28' });
  const utf16 = new Uint8Array(Uint16Array.from(`\uFEFF${JSON.stringify(order)}`, (unit) => unit.charCodeAt(0)).buffer);
  const form = new FormData();
  form.set('e_mail', order.e_mail);
  form.set('lines[0].sku', 'TEA');
  form.set('lines[0].quantity', '500');
  const response = toResponse(await parseRequest(Order, posting(form)), { status: 201 });
  const isFree = MustAsync(async (name: string) => name !== 'taken', { code: 'taken' });

  return {
    decorators,
    allowsEval: allowsEval(),
    valid: gift.isValid && [gift.value instanceof Gift, gift.value.day.getUTCDate(), gift.value.lines[1]?.quantity],
    warnings: found(gift),
    errors: found(parse(Gift, { e_mail: 'nope', lines: [[]], emoji: 'ab', day: '2030-02-30' })),
    absentKeys: Object.keys(parse(Order, { e_mail: order.e_mail, lines: [] }).unwrap()),
    dutch: parse(Range(1, 5000), 0, { locale: nl }).errors[0]?.message.includes('5.000'),
    utf16: parseJson(Order, utf16).unwrap().email,
    syntax: parseJson(Order, '{\n "a": }').errors[0]?.params,
    async: found(await parseAsync(ArrayOf(Is(String), isFree), ['free', 'taken'])),
    response: [response.status, response.headers.has('validation-messages'), await response.json()],
    tooLarge: toResponse(await parseRequest(Order, posting(new URLSearchParams({ a: 'bcd' })), { maxBytes: 2 })).status,
    required: toJsonSchema(Gift).required,
  };
}
