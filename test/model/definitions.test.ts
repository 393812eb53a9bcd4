import {
  ArrayOf,
  Email,
  Integer,
  Is,
  MinLength,
  NonEmpty,
  Optional,
  Positive,
  Range,
  defineRules,
  parse,
  validate,
} from 'verdict-dto';
import * as lite from 'verdict-dto/lite';
import { expect, test } from 'vitest';
import { codes, dto, mistake, mistakeIn } from '../support.js';

test('defineRules does what decorators do', () => {
  class Decorated {
    @MinLength(3) @Email() a;
  }
  expect(parse(dto({ a: [MinLength(3), Email()] }), { a: '' })).toEqual(parse(Decorated, { a: '' }));
});

test('rules that are added after the first use count, in subclasses too', () => {
  class Late {
    @Integer() a;
  }
  class Sub extends Late {}
  const found = () => [parse(Late, { a: 0 }), parse(Sub, { a: 0 }, { coerce: true })].flatMap(codes);
  expect(found()).toEqual([]);
  defineRules(Late, { a: [Positive()] });
  expect(found()).toEqual(['positive@a', 'positive@a']);
});

test('rules of the call come on top of the decorators, for that call only', () => {
  const Form = dto({ a: [Integer()] });
  const rules = { rulesFor: () => new Map([['a', [Positive()]]]) };
  expect([{ rules }, {}].map((options) => codes(parse(Form, { a: -0.5 }, options)))).toEqual([
    ['integer@a', 'positive@a'],
    ['integer@a'],
  ]);
});

test('a class from one entry point is run by another', () => {
  class Form {
    @lite.Email() a;
  }
  expect(codes(parse(Form, { a: '' }))).toEqual(['email@a']);
});

test('a rule without parentheses is named with its class, its member and the fix', () => {
  class Form {
    @Email contact;
  }
  expect(mistake(() => parse(Form, {}))).toBe('Form.contact: Email: Add parentheses: @Email().');
  expect(mistakeIn(Email)).toMatch(/^Dto\.value: Expected a rule\. Call it/);
  expect(mistake(() => parse(Email, ''))).toMatch(/Call a rule, as in Email\(\)/);
});

test('a mistake is thrown on every use, by parse and validate alike', () => {
  class Form {
    @Optional() @Range(5, 1) size;
  }
  const uses = [() => parse(Form, {}), () => parse(Form, {}), () => validate(new Form())];
  expect(uses.map(mistake)).toEqual(Array(3).fill('Form.size: Range: Its min is above its max. Swap them.'));
});

test('a member whose type cannot be known, or has two', () => {
  expect(mistakeIn(Optional())).toMatch(/^Dto\.value: Its type cannot be known\. Add a rule such as Is\(String\)/);
  expect(mistakeIn(Is(Number), Email())).toMatch(/cannot apply to a value of type/);
  expect(mistakeIn(ArrayOf(Email()), MinLength(1))).toMatch(/cannot apply to a value of type/);
  expect(mistakeIn(NonEmpty(), Positive())).toMatch(/Positive cannot apply to a value of type string/);
});

test('rules go on public instance members with text names', () => {
  const key = Symbol('key');
  class Static {
    @Email() static a;
  }
  class Keyed {
    @Email() [key];
  }
  for (const Class of [Static, Keyed]) expect(mistake(() => parse(Class, {}))).toMatch(/public instance members/);
  expect(mistake(() => parse(dto({ ['__proto__']: [Email()] }), {}))).toMatch(/use WireName/);
});

test.each([undefined, {}, 'Form', () => {}])('%o is no target', (target) => {
  expect(mistake(() => parse(target, {}))).toMatch(/Expected a class or a rule/);
});

test('other misuse', () => {
  expect(mistake(() => Email()())).toMatch(/Pass it to parse/);
  expect(mistake(() => defineRules({}, {}))).toMatch(/takes a class/);
  expect(mistake(() => dto({ a: Email() }))).toMatch(/^Dto\.a: Give its rules as a list/);
});

test('rules of the call go together with each other option', () => {
  const Form = dto({ a: [Integer()], b: [Optional(), Positive({ groups: ['g'] })] });
  const rules = { rulesFor: () => undefined };
  const options = [{}, { coerce: true }, { unknownKeys: 'reject' }, { groups: ['g'] }, {}];
  expect(options.map((each) => codes(parse(Form, { a: '1', b: 0, c: 1 }, { rules, ...each })).join())).toEqual([
    'type@a',
    '',
    'type@a,unknownKey@c',
    'type@a,positive@b',
    'type@a',
  ]);
});
