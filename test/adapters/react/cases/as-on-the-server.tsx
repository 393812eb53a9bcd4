// The hook, `parseForm` on the same page's FormData, and `parse` on `form.input` must agree.
import { describe, expect, it } from 'vitest';
import { parseForm } from 'verdict-dto/http';
import * as v from 'verdict-dto/lite';
import { mount, pick, settled, texts } from '../mount.js';

class Crop {
  @v.Integer() w!: number;
}
class Bill {
  @v.NonEmpty() firm!: string;
  @v.Integer() floor!: number;
}
class Account {
  @v.Optional() @v.Nested(() => Bill) bill?: Bill;
}
const Direction = { Up: 'up', Down: 'down' };
const amsterdam = { timeZone: 'Europe/Amsterdam' };
const noon = { now: new Date('2032-02-03T12:00:00Z') };
const cents = (number) => number * 100;

/** Rules, the text in the member's box, and the value or the error codes that it must give. */
const rows = [
  ['a blank that is refused', [v.Optional(), v.Email()], '', undefined],
  ['spaces that are refused', [v.Optional(), v.Trim(), v.Email()], '  ', undefined],
  ['a blank that is taken', [v.Is(String)], '', ''],
  ['a blank among choices', [v.Optional(), v.Enum(Direction)], '', undefined],
  ['a blank decimal', [v.Optional(), v.Decimal()], '', undefined],
  ['a blank for null', [v.Nullable(), v.Url()], '', null],
  ['a blank before a conversion', [v.Optional(), v.Convert(v.Is(Number), cents)], '', undefined],
  ['a blank list', [v.Optional(), v.MinItems(1), v.ArrayOf(v.Integer(), { separator: ',' })], '', undefined],
  ['a list in one box', [v.ArrayOf(v.Integer(), { separator: ',' })], '4,5', [4, 5]],
  ['a section as JSON', [v.Nested(() => Crop)], '{"w":3}', { w: 3 }],
  ['JSON with text for a number', [v.Nested(() => Crop)], '{"w":"3"}', { codes: ['type'] }],
  ['a list as JSON', [v.ArrayOf(v.Nested(() => Crop))], '[{"w":3}]', [{ w: 3 }]],
  ['a blank for a section', [v.Optional(), v.Nested(() => Crop)], '', undefined],
  ['an enum in capitals', [v.LowerCase(), v.Enum(Direction)], 'DOWN', 'down'],
  ['a space for a plus', [v.Is(Date)], '2032-02-03T10:00:00 02:00', new Date('2032-02-03T08:00Z')],
  ['an offset without a colon', [v.Is(Date)], '2032-02-03T10:00:00+0200', new Date('2032-02-03T08:00Z')],
  ['a local time', [v.Is(Date)], '2032-02-03T10:00', new Date('2032-02-03T09:00Z'), amsterdam],
  ['a time that is skipped', [v.Is(Date)], '2032-03-28T02:30', { codes: ['type'] }, amsterdam],
  ['a time that comes twice', [v.Is(Date)], '2032-10-31T02:30', new Date('2032-10-31T00:30Z'), amsterdam],
  ['today', [v.NotInPast({ unit: 'day' })], '2032-02-03', new Date('2032-02-03'), noon],
  ['decimals that would be rounded', [v.MaxDecimals(2)], '90071992547409.93', { codes: ['type'] }],
  ['a half that would be rounded', [v.Integer()], '4503599627370497.5', { codes: ['integer'] }],
  [
    'such a half in a list',
    [v.ArrayOf(v.Integer(), { separator: ',' })],
    '1,4503599627370497.5',
    { codes: ['integer'] },
  ],
  ['zeros at the end', [v.MaxDecimals(1)], '1.500', 1.5],
  ['more digits than a number holds', [v.Is(Number)], '52.370216000000003', Number('52.370216000000003')],
  ['Arabic digits', [v.Integer()], '٣٥', 35],
  ['wide digits', [v.Is(BigInt)], '３５', 35n],
  ['money', [v.Decimal(), v.MaxDecimals(2)], '90071992547409.93', '90071992547409.93'],
  ['invisible text', [v.NonEmpty()], '\u200C\u3164', { codes: ['nonEmpty'] }],
];

const outcomeOf = (result) => (result.isValid ? result.value.value : { codes: result.errors.map(({ code }) => code) });

async function outcomes(page, Dto, options) {
  const shown = await settled(page.form.validate);
  const posted = parseForm(Dto, new FormData(document.querySelector('form')), options);
  const sent = v.parse(Dto, JSON.parse(JSON.stringify(page.form.input)), options);
  return { shown: outcomeOf(shown), posted: outcomeOf(posted), sent: outcomeOf(sent) };
}

describe('the hook reads as a server does', () => {
  it.each(rows)('%s', async (_, rules, text, expected, options = undefined) => {
    class Dto {}
    v.defineRules(Dto, { value: rules });
    const page = mount(Dto, texts('value'), options);
    pick('value', text);
    const { shown, posted, sent } = await outcomes(page, Dto, options);
    expect({ shown, posted }).toEqual({ shown: expected, posted: expected });
    // Text that the form refuses stays text in JSON, where its error may be `type`.
    expect(sent).toEqual(expected?.codes ? { codes: [expect.any(String)] } : expected);
  });

  it.each([
    ['a file input', [v.Optional(), v.Upload()], 'value', undefined],
    ['a required file input', [v.Upload()], 'value', { codes: ['required'] }],
    ['a multiple file input', [v.ArrayOf(v.Upload())], 'value', []],
    ['a section in a section', [v.Nested(() => Account)], 'value.bill.firm', {}],
    ['an optional one of those', [v.Optional(), v.Nested(() => Account)], 'value.bill.firm', {}],
    ['a record', [v.Optional(), v.RecordOf(v.Email())], 'value.work', undefined],
    ['a row', [v.Optional(), v.ArrayOf(v.Nested(() => Bill))], 'value[0].firm', undefined],
  ])('%s that is left alone', async (_, rules, path, expected) => {
    class Dto {}
    v.defineRules(Dto, { value: rules });
    const page = mount(Dto, texts(path));
    expect(await outcomes(page, Dto)).toEqual({ shown: expected, posted: expected, sent: expected });
  });
});
