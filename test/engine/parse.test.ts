import {
  Anything,
  ArrayOf,
  Convert,
  Email,
  Integer,
  Is,
  MapOf,
  Max,
  MinLength,
  Must,
  Nested,
  NonEmpty,
  Optional,
  Pattern,
  Positive,
  RecordOf,
  SetOf,
  Trim,
  TupleOf,
  WireName,
  defineRules,
  parse,
} from 'verdict-dto';
import { describe, expect, test, vi } from 'vitest';
import { codes, dto, instance, texts } from '../support.js';

// A class with a rule that reads the whole object is run another way, which must come to the same.
const styles = [
  ['a plain class', (Class) => Class],
  ['a class with rules across members', (Class) => defineRules(Class, {}, [Must(() => true)])],
];

describe.each(styles)('%s', (_, style) => {
  test('comes out as a real instance, with its methods and private state', () => {
    class Account {
      #opened = 'today';
      @Trim() owner;
      @Optional() @Integer() limit;
      describe() {
        return `${this.owner} ${this.#opened}`;
      }
    }
    const input = Object.freeze({ owner: ' Ann ' });
    expect(parse(style(Account), input).value.describe()).toBe('Ann today');
  });

  test('an absent member is no own key, and neither is one without rules', () => {
    class Profile {
      @Optional() @Email() email;
      @Integer() age;
      role;
      plan = 'free';
    }
    const { value } = parse(style(Profile), { email: undefined, age: 1, role: 'admin', plan: 'gold' });
    expect({ ...value }).toStrictEqual({ age: 1, plan: 'free' });
  });

  test('a class without decorator syntax gives the same', () => {
    class Profile {
      email;
      age = 18;
      role;
      tags = [];
      greet() {
        return this.age;
      }
    }
    style(defineRules(Profile, { email: [Optional(), Email()], age: [Integer()] }));
    const [first, second] = [parse(Profile, {}).value, parse(Profile, { email: 'a@example.com', age: 1 }).value];
    expect([{ ...first }, { ...second }]).toStrictEqual([
      { age: 18, tags: [] },
      { email: 'a@example.com', age: 1, tags: [] },
    ]);
    expect([first.greet(), first.tags === second.tags]).toEqual([18, false]);
  });

  test('what a constructor binds or hides stays with the instance', () => {
    const hidden = Symbol('hidden');
    class Bound {
      note;
      self = () => this;
    }
    class Child extends Bound {}
    class Marked {
      note;
      [hidden] = 1;
    }
    const [child, marked] = [Child, Marked].map(
      (Class) => parse(style(defineRules(Class, { note: [Optional(), Email()] })), {}).value,
    );
    expect(child.self()).toBe(child);
    expect([marked[hidden], 'note' in child, 'note' in marked]).toEqual([1, false, false]);
  });

  test('an initializer is the default, made anew each time and checked like any value', () => {
    class Page {
      @Max(50) size = 100;
      @ArrayOf(Email()) copies = [];
    }
    style(Page);
    expect(codes(parse(Page, {}))).toEqual(['max@size']);
    expect(codes(parse(Page, { size: null }))).toEqual(['notNull@size']);
    expect({ ...parse(Page, { size: 0 }).value }).toEqual({ size: 0, copies: [] });
    expect(parse(Page, { size: 0 }).value.copies).not.toBe(parse(Page, { size: 0 }).value.copies);
  });

  test('a setter is called, and its getter gives the default', () => {
    class Box {
      stored = 5;
      get size() {
        return this.stored;
      }
      set size(value) {
        this.stored = value;
      }
    }
    style(defineRules(Box, { size: [Integer()] }));
    expect([{ size: 7 }, {}].map((input) => parse(Box, input).value.stored)).toEqual([7, 5]);
  });

  test.each([
    { a: 'x', b: 1 },
    { b: 1, a: 'x' },
    { a: 1, b: 'x' },
  ])('%j lacks its type, and no rule beside it gets it', (inner) => {
    const Inner = style(dto({ a: [Integer()], b: [Integer()] }));
    const Outer = dto({ inner: [Nested(() => Inner), Must(() => false)] });
    expect(parse(Outer, { inner }).errors).toMatchObject([{ code: 'type' }]);
  });

  test('a symbol is a value, and an absent member gets no key in a class without fields', () => {
    const Loose = style(dto({ a: [Anything()], b: [Optional(), Anything()] }));
    expect({ ...parse(Loose, { a: Symbol.iterator }).value }).toStrictEqual({ a: Symbol.iterator });
  });

  test('a default is taken as it is: not cleaned, not converted, not copied', () => {
    const since = new URL('https://a.example');
    class Form {
      note;
      name = ' a ';
      link = since;
    }
    const link = [Convert(Is(String), (text) => new URL(text))];
    const { value } = parse(style(defineRules(Form, { note: [Optional(), Email()], name: [Trim()], link })), {});
    expect([value.name, value.link === since]).toEqual([' a ', true]);
  });

  test('keys may come in any order, and only own ones count', () => {
    const Pair = style(dto({ a: [Positive()], b: [Positive()] }));
    expect(codes(parse(Pair, { x: 1, b: 0, a: 0 }))).toEqual(['positive@a', 'positive@b']);
    expect(codes(parse(Pair, Object.assign(Object.create({ b: 1 }), { a: 1 })))).toEqual(['required@b']);
    expect(codes(parse(Pair, Object.assign(Object.create({ b: 0 }), { a: 1, b: 1 })))).toEqual([]);
  });

  describe('unknownKeys', () => {
    class User {
      @WireName('user_name') @NonEmpty() name;
      @Optional() @Integer() age;
      role;
      plan = 'free';
      greet() {}
    }
    style(User);
    const input = { x: 1, user_name: 'a', y: undefined };

    test('strips by default', () => {
      expect(parse(User, input)).toMatchObject({ messages: [] });
      expect(Object.keys(parse(User, input).value).sort()).toEqual(['name', 'plan']);
    });

    test('rejects or warns, at each key and any depth', () => {
      const list = ArrayOf(Nested(() => User));
      expect(codes(parse(list, [input], { unknownKeys: 'reject' }))).toEqual(['unknownKey@[0].x', 'unknownKey@[0].y']);
      const warned = parse(User, { user_name: 'a', role: 'admin' }, { unknownKeys: 'warn' });
      expect([codes(warned), texts(warned)]).toEqual([['warning:unknownKey@role'], ['This field is not recognised.']]);
      expect('role' in warned.value).toBe(false);
    });

    test('keeps only what names nothing on the class', () => {
      const taken = ['name', 'role', 'plan', 'greet', 'constructor', 'toString', 'toJSON', 'then', '__proto__'];
      const body = { ...Object.fromEntries(taken.map((key) => [key, { sent: true }])), user_name: 'a', x: 1 };
      const { value } = parse(User, body, { unknownKeys: 'keep' });
      expect({ ...value }).toStrictEqual({ name: 'a', plan: 'free', x: 1 });
      expect(Object.getPrototypeOf(value)).toBe(User.prototype);
      const Renamed = style(dto({ name: [WireName('n'), Optional(), Email()] }));
      expect({ ...parse(Renamed, { name: 1 }, { unknownKeys: 'keep' }).value }).toEqual({});
    });
  });

  test('stopAtFirstError stops within each member, or altogether, but not for a warning', () => {
    const rules = [MinLength(5, { severity: 'warning' }), MinLength(3), Pattern(/\d/)];
    const Form = style(dto({ a: rules, b: rules }));
    const found = (stopAtFirstError) => codes(parse(Form, { a: 'x', b: 'x' }, { stopAtFirstError }));
    expect(found(false)).toHaveLength(6);
    expect(found('member')).toEqual(['warning:minLength@a', 'minLength@a', 'warning:minLength@b', 'minLength@b']);
    expect(found(true)).toEqual(['warning:minLength@a', 'minLength@a']);
  });

  test('maxDepth counts objects', () => {
    const Link = style(dto({ next: [Optional(), Nested(() => Link)] }));
    const chain = (length) => Array.from({ length }).reduce((next) => ({ next }), undefined);
    expect(parse(Link, chain(128)).isValid).toBe(true);
    expect(parse(Link, chain(129)).errors).toMatchObject([
      {
        code: 'depth',
        path: Array(128).fill('next'),
        message: 'The data is nested too deeply.',
        params: { maxDepth: 128 },
      },
    ]);
    expect(codes(parse(Link, chain(3), { maxDepth: 2 }))).toEqual(['depth@next.next']);
    expect(codes(parse(Link, chain(50_000), { maxDepth: Infinity }))).toEqual(['depth']);
  });

  test('a cycle is reported where it closes; an object that is held twice is copied twice', () => {
    const Node = style(dto({ children: [ArrayOf(Nested(() => Node))] }));
    const leaf = { children: [] };
    const { children } = parse(Node, { children: [leaf, leaf] }).value;
    expect(children[0]).not.toBe(children[1]);
    leaf.children.push({ children: [leaf] });
    expect(parse(Node, leaf).errors).toMatchObject([
      { code: 'cycle', property: 'children[0].children[0]', message: 'The data refers back to itself.' },
    ]);
  });
});

test.each([
  [ArrayOf, [[1]], '[0]'],
  [SetOf, [[1]], '[0]'],
  [TupleOf, [[1]], '[0]'],
  [RecordOf, { k: { k: 1 } }, '.k'],
  [MapOf, { k: { k: 1 } }, '.k'],
])('maxDepth counts containers (%#)', (Container, a, inner) => {
  const Form = dto({ a: [Container(Container(Integer()))] });
  expect([3, 2, 1].map((maxDepth) => codes(parse(Form, { a }, { maxDepth })))).toEqual([
    [],
    [`depth@a${inner}`],
    ['depth@a'],
  ]);
});

test.each([
  [undefined, 'required'],
  [null, 'notNull'],
  [[], 'type'],
  ['{}', 'type'],
  [Symbol('s'), 'type'],
])('%o for a whole input is a %s error', (input, code) => {
  expect(codes(parse(dto({ a: [Optional(), Email()] }), input))).toEqual([code]);
});

test('input that cannot be read is a type error', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(parse(dto({ a: [Email()] }), proxy).errors).toMatchObject([
    { code: 'type', path: [], message: 'The data could not be read.' },
  ]);
});

test('presence, then type, then rules top to bottom and left to right', () => {
  class Form {
    @MinLength(3)
    @Pattern(/\d/)
    @Email()
    @Is(String)
    a;
  }
  expect([{}, { a: 1 }, { a: 'x' }].map((input) => codes(parse(Form, input)))).toEqual([
    ['required@a'],
    ['type@a'],
    ['minLength@a', 'pattern@a', 'email@a'],
  ]);
});

test('no callback runs twice, on good or bad input', () => {
  const seen = vi.fn((n) => n > 0);
  const Form = dto({ a: [Integer(), Must(seen)], b: [Email()] });
  for (const a of [1, -1]) parse(Form, { a, b: 'x' });
  expect(seen.mock.calls.map(([n]) => n)).toEqual([1, -1]);
});

test('an instance as input is read like any object', () => {
  const Form = dto({ a: [Trim()] });
  const input = instance(Form, { a: ' x' });
  expect([parse(Form, input).value.a, input.a]).toEqual(['x', ' x']);
});
