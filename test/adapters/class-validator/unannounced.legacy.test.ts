import { IsEmail } from 'class-validator';
import { expect, it } from 'vitest';
import { DefinitionError, NonEmpty, parse, PartialOf } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { failures } from './failures.ts';

it('refuses a class with class-validator rules until the call is made', () => {
  class Mixed {
    @NonEmpty() name!: string;
    @IsEmail() email!: string;
  }
  const targets = [Mixed, class Child extends Mixed {}, PartialOf(Mixed)];
  const input = { name: 'Ada', email: 'nope' };
  for (const target of targets) {
    expect(() => parse(target, input)).toThrow(DefinitionError);
    expect(() => parse(target, input)).toThrow(/\.email: .*useClassValidator\(\)/);
  }

  useClassValidator();
  for (const target of targets) expect(failures(parse(target, input))).toEqual(['email:isEmail']);
});
