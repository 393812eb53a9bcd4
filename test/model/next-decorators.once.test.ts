import { transformSync } from '@swc/core';
import * as library from 'verdict-dto';
import { describe, expect, it } from 'vitest';

const { DefinitionError, parse } = library;

/** Compiles as Next does without `experimentalDecorators`, and gives the class `Dto`. */
function compile(source: string): new () => object {
  const { code } = transformSync(source, {
    swcrc: false,
    jsc: { target: 'es2022', parser: { syntax: 'ecmascript', decorators: true } },
  });
  expect(code).toContain('finisher');
  // swc renames two variables by mistake when it inlines its helper. Next imports the helper instead.
  const mended = code.replace(/\b(decorated|element)1\b/g, '$1');
  return new Function(...Object.keys(library), `${mended}; return Dto;`)(...Object.values(library)) as new () => object;
}

const failures = (result: library.Result<unknown>) => result.errors.map(({ property, code }) => `${property}:${code}`);

describe('decorators as Next compiles them by default', () => {
  it('run from top to bottom, and from parent to subclass', () => {
    const Dto = compile(`
      class Base { @Trim() @MinLength(3) @StartsWith('a') name; }
      class Dto extends Base { @Integer() count = 1; @Optional() @Email() mail; }`);
    expect(parse(Dto, { name: ' abc ' }).unwrap()).toEqual({ name: 'abc', count: 1 });
    expect(failures(parse(Dto, { name: ' b  ', count: 0.5 }))).toEqual([
      'name:minLength',
      'name:startsWith',
      'count:integer',
    ]);
  });

  it('stand on a class and on a getter', () => {
    const Dto = compile(`
      @Must((dto) => dto.low < 5, { code: 'first' })
      @Must((dto) => dto.low < 6, { code: 'second' })
      class Dto { @Integer() low; @Max(10) get double() { return this.low * 2; } }`);
    expect(failures(library.validate(Object.assign(new Dto(), { low: 5 })))).toEqual([':first']);
    expect(failures(library.validate(Object.assign(new Dto(), { low: 6 })))).toContain('double:max');
  });

  it.each([
    ['class Dto { @Email mail; }', 'Add parentheses: @Email().'],
    ['class Dto { @Email() static mail; }', 'public instance members'],
    ['class Dto { @Email() [Symbol.iterator]; }', 'public instance members'],
  ])('name the fix for %s', (source, fix) => {
    const Dto = compile(source);
    expect(() => parse(Dto, {})).toThrow(DefinitionError);
    expect(() => parse(Dto, {})).toThrow(fix);
  });
});
