import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ArrayOf, Email, Message, Nested, parse, Range, Result } from 'verdict-dto';
import { fromProblem, statusOf, toProblem } from 'verdict-dto/http';

const overTheWire = (result) => fromProblem(JSON.parse(JSON.stringify(toProblem(result))));
const brief = (problem) => fromProblem(problem).messages.map((m) => [m.kind, m.code, m.path, m.message]);

describe('fromProblem on a problem of toProblem', () => {
  it('gives back the messages of each severity', () => {
    class Line {
      @Range(1, 100, { severity: 'warning' }) quantity!: number;
    }
    class Order {
      @Email() email!: string;
      @ArrayOf(Nested(() => Line)) lines!: Line[];
    }
    const result = parse(Order, { email: 'nope', lines: [{ quantity: 500 }] }).with(Message.info('Closed on Sunday.'));
    expect(result.messages).toHaveLength(3);
    expect(overTheWire(result).messages).toEqual(result.messages);
  });

  it('keeps any path, and the status', () => {
    const key = fc.oneof(
      fc.nat(9999),
      fc.string({ unit: 'binary' }),
      fc.constantFrom('0', 'a.b', '["', '~/', '\ud800'),
    );
    const factory = fc.constantFrom(Message.error, Message.conflict, Message.notFound, Message.forbidden);
    const property = fc.property(fc.array(key), factory, (path, make) => {
      const result = Result.fail(make('No.', { path }));
      expect(overTheWire(result).messages).toEqual(result.messages);
      expect(statusOf(overTheWire(result))).toBe(statusOf(result));
    });
    fc.assert(property, { seed: 8 });
  });

  it('keeps the part of the request, for a gateway that passes the problem on', () => {
    const problem = { status: 400, errors: [{ detail: 'No.', pointer: '#/id', part: 'params' }] };
    expect(toProblem(fromProblem(problem)).errors).toMatchObject([{ pointer: '#/id', part: 'params' }]);
  });
});

describe("fromProblem on another server's problem", () => {
  it.each([
    ['#/lines/0/sku', ['lines', 0, 'sku']],
    ['/lines/01', ['lines', '01']],
    ['#/a~1b/~01/%C3%A9', ['a/b', '~1', 'é']],
    ['/100%', ['100%']],
    ['#', []],
    ['#/%E0', []],
    ['lines/0', []],
  ])('reads the pointer %s', (pointer, path) => {
    expect(brief({ status: 422, errors: [{ pointer, detail: 'No.' }] })).toEqual([
      ['validation', 'custom', path, 'No.'],
    ]);
  });

  it('reads texts by field name, and a list of texts', () => {
    expect(brief({ errors: { 'lines[1].sku': ['Short.', 'Odd.'], email: 'Taken.' } })).toEqual([
      ['validation', 'custom', ['lines', 1, 'sku'], 'Short.'],
      ['validation', 'custom', ['lines', 1, 'sku'], 'Odd.'],
      ['validation', 'custom', ['email'], 'Taken.'],
    ]);
    expect(brief({ status: 409, errors: ['Taken.'] })).toEqual([['conflict', 'conflict', [], 'Taken.']]);
  });

  it.each([
    [401, 'unauthorized'],
    [402, 'validation'],
    [409, 'conflict'],
    [410, 'notFound'],
    [412, 'conflict'],
    [429, 'rateLimited'],
    [501, 'unexpected'],
    [502, 'unavailable'],
    [200, 'unexpected'],
    ['404', 'unexpected'],
  ])('takes the kind from the status %j', (status, kind) => {
    expect(fromProblem({ status, title: 'Title', detail: 'Detail.' }).errors).toMatchObject([
      { kind, message: 'Detail.' },
    ]);
  });

  it('ignores members of the wrong type', () => {
    const errors = [{ kind: 'odd', code: 7, detail: {}, pointer: 1, property: 'a..b', params: null, part: 'x' }];
    expect(fromProblem({ status: 404, title: 'Gone', detail: 5, errors }).messages).toEqual([Message.notFound('Gone')]);
  });

  it('is invalid even when it lists only warnings', () => {
    const result = fromProblem({ status: 400, title: 'Bad', errors: [], warnings: [{ message: 'Odd.' }] });
    expect(result.messages).toEqual([Message.error('Bad'), Message.warning('Odd.')]);
  });

  it('drops params that nest deeper than the stack', () => {
    const params = JSON.parse(`${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`);
    expect(fromProblem({ errors: [{ detail: 'No.', params }] }).messages).toEqual([Message.error('No.')]);
  });
});

describe('fromProblem on anything else', () => {
  it.each([[undefined], [null], ['<h1>Bad Gateway</h1>'], [[]], [{}], [new TypeError('Failed to fetch')]])(
    'gives one unexpected error for %s',
    (body) => expect(fromProblem(body).messages).toEqual([Message.unexpected('Something went wrong.')]),
  );

  it('refuses a Response or a promise, whose messages would be lost', () => {
    const response = Response.json({ title: 'Conflict' });
    expect(() => fromProblem(response)).toThrow('Pass await response.json()');
    expect(() => fromProblem(response.json())).toThrow('Pass await response.json()');
  });

  it('gives an invalid Result that survives JSON', () => {
    const any = fc.jsonValue();
    const entry = fc.dictionary(fc.constantFrom('kind', 'code', 'detail', 'pointer', 'property', 'params'), any);
    const list = fc.oneof(any, fc.array(entry));
    const property = fc.property(fc.record({ status: any, title: any, errors: list, infos: list }), (problem) => {
      const result = fromProblem(JSON.parse(JSON.stringify(problem)));
      expect(result.isValid).toBe(false);
      expect(Result.fromJSON(JSON.parse(JSON.stringify(result))).messages).toEqual(result.messages);
    });
    fc.assert(property, { seed: 8 });
  });
});
