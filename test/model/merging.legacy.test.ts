import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { IsEmail, IsIn, IsOptional, IsString, MaxLength as AtMost, ValidateIf, ValidateNested } from 'class-validator';
import {
  ArrayOf,
  Convert,
  ConvertAsync,
  InOrder,
  IntersectionOf,
  Is,
  LowerCase,
  MaxLength,
  MinLength,
  Must,
  MustAsync,
  Nested,
  NonEmpty,
  OmitOf,
  Optional,
  parse,
  parseAsync,
  PartialOf,
  PickOf,
  Required,
  Result,
  SameAs,
  StartsWith,
  Trim,
  WriteOnly,
} from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { toResponse } from 'verdict-dto/http';
import { createTenantRules } from 'verdict-dto/tenants';
import { describe, expect, test } from 'vitest';
import { codes, instance } from '../support.js';

useClassValidator();

const sent = (value) => toResponse(Result.ok(value)).json();
const eitherWay = (one, other) => [IntersectionOf(one, other), IntersectionOf(other, one)];

describe.each([
  ['Convert', (work) => Convert(Is(String), work)],
  ['ConvertAsync', (work) => ConvertAsync(Is(String), async (text) => work(text))],
])('@Transform on a class with a %s', (_, converting) => {
  const log = [];
  class Code {
    @StartsWith('EU') @converting((text) => (log.push('convert'), text.slice(2))) text!: string;
    @Optional() @MinLength(3) note?: string;
  }
  const mend = ({ value }) => {
    for (const code of [value].flat()) {
      log.push(`${code.constructor.name} ${code.text}`);
      if (code.note) code.note = code.note.replace('-', 'none').replace('spoil', '!');
    }
    return value;
  };
  class Ours {
    @Type(() => Code) @Transform(mend) code!: Code;
  }
  class Theirs {
    @ValidateNested() @Type(() => Code) @Transform(mend) code!: Code;
  }
  class Listed {
    @Type(() => Code) @Transform(mend) @ArrayOf(Nested(() => Code)) code!: Code[];
  }

  describe.each([
    [Ours, (code) => code, 'code'],
    [Theirs, (code) => code, 'code'],
    [Listed, (code) => [code], 'code[0]'],
  ])('%o', (Dto, hold, place) => {
    const run = (code) => ((log.length = 0), parseAsync(Dto, { code: hold(code) }));

    test('checks above the conversion judge the input', async () => {
      expect(codes(await run({ text: 'XX1' }))).toEqual([`startsWith@${place}.text`]);
    });

    test('the transform gets a converted instance, and the conversion runs once', async () => {
      expect((await run({ text: 'EU1' })).value.code).toEqual(hold(instance(Code, { text: '1' })));
      expect(log).toEqual(['convert', 'Code 1']);
    });

    test('the other checks judge what the transform gives, once', async () => {
      expect(codes(await run({ text: 'EU1', note: '-' }))).toEqual([]);
      expect(codes(await run({ text: 'EU1', note: 'spoil' }))).toEqual([`minLength@${place}.note`]);
      expect(codes(await run({ text: 'EU1', note: 'ab' }))).toEqual([`minLength@${place}.note`]);
    });
  });
});

test('under @Transform, an async check above a conversion judges the input', async () => {
  class Code {
    @MustAsync(async (text: string) => text.startsWith('EU'))
    @Convert(Is(String), (text) => text.slice(2))
    text!: string;
  }
  class Dto {
    @Type(() => Code) @Transform(({ value }) => value) code!: Code;
  }
  expect(codes(await parseAsync(Dto, { code: { text: 'XX1' } }))).toEqual(['mustAsync@code.text']);
  expect(codes(await parseAsync(Dto, { code: { text: 'EU1' } }))).toEqual([]);
});

describe('IntersectionOf', () => {
  test("both sides hold, with other libraries' decorators too", async () => {
    class Left {
      @IsEmail() mail!: string;
      @Exclude() role!: string;
    }
    class Right {
      @MaxLength(8) mail!: string;
      @Optional() @NonEmpty() role!: string;
    }
    for (const Both of eitherWay(Left, Right)) {
      expect(codes(parse(Both, { mail: 'x' }))).toEqual(['isEmail@mail']);
      expect(codes(parse(Both, { mail: 'ada@example.com' }))).toEqual(['maxLength@mail']);
      expect({ ...parse(Both, { mail: 'a@b.nl', role: 'root' }).value }).toEqual({ mail: 'a@b.nl' });
      expect(await sent(instance(Both, { mail: 'a@b.nl', role: 'root' }))).toEqual({ mail: 'a@b.nl' });
    }
  });

  test('a member may be absent only if both sides allow it', () => {
    class Lets {
      @IsOptional() @IsEmail() mail?: string;
    }
    class AlsoLets {
      @IsOptional() @AtMost(8) mail?: string;
    }
    class Demands {
      @IsString() mail!: string;
    }
    for (const Both of eitherWay(Lets, AlsoLets)) expect(codes(parse(Both, {}))).toEqual([]);
    for (const Both of eitherWay(Lets, Demands)) {
      expect([codes(parse(Both, {})), codes(parse(Both, { mail: 'x' }))]).toEqual([
        ['isString@mail'],
        ['isEmail@mail'],
      ]);
    }
  });

  test("one side's ValidateIf lets off that side alone", () => {
    class Sometimes {
      @ValidateIf((_, mail) => mail !== 'none at all') @IsEmail() mail!: string;
    }
    class Short {
      @AtMost(8) mail!: string;
    }
    for (const Both of eitherWay(Sometimes, Short)) {
      expect(codes(parse(Both, { mail: 'none at all' }))).toEqual(['maxLength@mail']);
    }
  });

  test('a shared ancestor counts once', () => {
    class Base {
      @Convert(Is(Number), (euros) => euros * 100) cents!: number;
      @Transform(({ value }) => `${value}!`) @IsString() @AtMost(2) shout!: string;
    }
    class A extends Base {}
    class B extends Base {}
    for (const Both of [...eitherWay(A, B), ...eitherWay(PartialOf(A), B)]) {
      expect({ ...parse(Both, { cents: 2, shout: 'a' }).value }).toEqual({ cents: 200, shout: 'a!' });
      expect(codes(parse(Both, { shout: 'ab' }))).toEqual(['required@cents', 'maxLength@shout']);
    }
  });
});

describe('a secret stays one in a derived class', () => {
  class Account {
    @NonEmpty() name!: string;
    @WriteOnly() @NonEmpty() hash!: string;
    @Exclude() salt!: string;
  }
  const row = { name: 'Ada', hash: 'h', salt: 's' };

  test('also when it is left out', async () => {
    class Extended extends OmitOf(Account, ['hash', 'salt']) {}
    for (const Dto of [Extended, PickOf(Account, ['name']), PartialOf(Extended), PartialOf(Account)]) {
      expect(await sent(instance(Dto, row))).toEqual({ name: 'Ada' });
      expect(Result.ok(instance(Dto, row)).toJSON().value).toEqual({ name: 'Ada' });
    }
  });

  test('until it is declared again', async () => {
    class Again extends OmitOf(Account, ['hash']) {
      @NonEmpty() hash!: string;
    }
    expect(await sent(instance(Again, row))).toEqual({ name: 'Ada', hash: 'h' });
  });

  test('@Exclude() on the source class holds for all that the derived class does not declare', async () => {
    @Exclude()
    class Closed {
      @Expose() @NonEmpty() name!: string;
      @NonEmpty() hash!: string;
    }
    class Patch extends PartialOf(Closed) {
      @Optional() @NonEmpty() note?: string;
    }
    expect(await sent(instance(PartialOf(Closed), row))).toEqual({ name: 'Ada' });
    expect(await sent(instance(Patch, { ...row, note: 'n' }))).toEqual({ name: 'Ada', note: 'n' });
    expect({ ...parse(Patch, row).value }).toEqual({ name: 'Ada' });
  });
});

test('PartialOf overrules a grouped Required, and a subclass can ask again', () => {
  class User {
    @Optional() @Required({ groups: ['create'] }) @NonEmpty() name?: string;
  }
  class Strict extends PartialOf(User) {
    @Required({ groups: ['create'] }) declare name?: string;
  }
  expect(codes(parse(PartialOf(User), {}, { groups: ['create'] }))).toEqual([]);
  expect(codes(parse(Strict, {}, { groups: ['create'] }))).toEqual(['required@name']);
});

describe('a member whose class-validator rules are in another group is not filled', () => {
  const input = { name: 'Ada', role: 'root' };
  const forAdmins = () => IsIn(['user'], { groups: ['admin'] });

  test.each([[Trim()], [InOrder(Trim(), LowerCase())], [MaxLength(9, { groups: ['admin'] })]])('rule %#', (Rule) => {
    class Dto {
      @IsString({ always: true }) name!: string;
      @Rule @forAdmins() role!: string;
    }
    expect({ ...parse(Dto, input, { groups: ['guest'] }).value }).toEqual({ name: 'Ada' });
    expect(codes(parse(Dto, input, { groups: ['admin'] }))).toEqual(['isIn@role']);
  });

  test.each([{ rule: 'trim' }, { rule: 'maxLength', params: { max: 9 } }])("a tenant's $rule row", async (row) => {
    class Dto {
      @IsString({ always: true }) name!: string;
      @forAdmins() role!: string;
    }
    const source = () => ({ version: 1, rules: [{ model: 'Dto', member: 'role', ...row }] });
    const rules = (await createTenantRules({ models: { Dto }, source })).for('acme');
    expect({ ...parse(Dto, input, { groups: ['guest'], rules }).value }).toEqual({ name: 'Ada' });
  });
});

test("a rule on a class-validator member waits for a sibling's ConvertAsync", async () => {
  class Dto {
    @IsString() @SameAs('land') same!: string;
    @IsString() @Must((text, { parent }) => text === parent.land) seen!: string;
    @ValidateIf((dto) => dto.land === 'NL') @AtMost(6) zip!: string;
    @ConvertAsync(Is(String), async (text) => text.toUpperCase()) land!: string;
  }
  expect(codes(await parseAsync(Dto, { same: 'NL', seen: 'NL', zip: '1234AB', land: 'nl' }))).toEqual([]);
  const refused = await parseAsync(Dto, { same: 'nl', seen: 'nl', zip: '1234 AB', land: 'nl' });
  expect(codes(refused)).toEqual(['sameAs@same', 'must@seen', 'maxLength@zip']);
  expect(codes(await parseAsync(Dto, { same: 'NL', seen: 'NL', land: 'nl' }))).toEqual(['maxLength@zip']);
});
