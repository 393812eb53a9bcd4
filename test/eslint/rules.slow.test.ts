import { createRequire } from 'node:module';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import * as library from 'verdict-dto';
import plugin from 'verdict-dto/eslint';
import { describe, expect, it } from 'vitest';
import { right, shared, wrong } from './cases.js';
import { applied, project } from './lint.js';

/** A module that imports just what a case uses, so that suggestions have to add their imports. */
function moduleOf(code: string): string {
  const used = (names: string[]) => names.filter((name) => new RegExp(`\\b${name}\\b`).test(code)).join(', ');
  const sharedNames = [...shared.matchAll(/export (?:declare )?\w+ (\w+)/g)].map(([, name]) => name!);
  return `import { ${used(Object.keys(library))} } from 'verdict-dto';
    import { ${used(sharedNames)} } from './shared.js';
    ${/\bclass\b/.test(code) ? code : `class Dto {\n  ${code}\n}`}`;
}

const nameOf = (index: number) => `test/eslint/case-${index}.ts`;
const projectOf = (texts: string[], options = {}) =>
  project(
    { 'test/eslint/shared.ts': shared, ...Object.fromEntries(texts.map((text, index) => [nameOf(index), text])) },
    options,
  );

const cases = Object.entries(wrong).flatMap(([rule, list]) => list.map(([code, fixed]) => ({ rule, code, fixed })));
const texts = [...cases.map(({ code }) => code), ...right].map(moduleOf);

describe.each([true, false])('with experimentalDecorators %s', (experimentalDecorators) => {
  const before = projectOf(texts, { experimentalDecorators });
  const found = texts.map((_, index) => before.lint(nameOf(index)));
  const mended = cases.map((_, index) => {
    const suggestion = found[index]![0]?.suggestions?.[0];
    return suggestion ? applied(texts[index]!, suggestion) : '';
  });
  const after = projectOf(mended, { experimentalDecorators });

  it.each(cases.map((each, index) => ({ ...each, index })))('$rule reports $code', ({ rule, code, fixed, index }) => {
    // Standard decorators do see a private member.
    if (experimentalDecorators || !/private|protected/.test(code)) expect(before.errors(nameOf(index))).toEqual([]);
    expect(found[index]!.map(({ ruleId }) => ruleId)).toEqual([`verdict-dto/${rule}`]);
    if (!fixed) return expect(mended[index]).toBe('');
    expect(mended[index]).toContain(fixed);
    expect([...after.errors(nameOf(index)), ...after.lint(nameOf(index))]).toEqual([]);
  });

  it.each(right.map((code, index) => [code, cases.length + index] as const))('is quiet on %s', (_, index) => {
    expect([...before.errors(nameOf(index)), ...found[index]!]).toEqual([]);
  });
});

const lint = (text: string, options = {}) => projectOf([text], options).lint(nameOf(0));
const subjects = (text: string, options = {}) => lint(text, options).map(({ message }) => message.split(' ')[0]);

describe('the plugin', () => {
  it('leaves members to class-validator and to @Type, but not to decorators that fill nothing', () => {
    const text = `
      import { ApiProperty } from '@nestjs/swagger';
      import { Exclude, Expose, Transform, Type } from 'class-transformer';
      import { IsIn, IsOptional } from 'class-validator';
      import { Email, MaxItems } from 'verdict-dto';
      class Old { @IsOptional() a?: string; b!: string }
      class Dto {
        @IsOptional() @Email() c?: string;
        @IsIn(['x']) d!: 'x';
        @Type(() => Old) @MaxItems(9) e!: Old[];
        @Exclude() f!: string;
        @Expose() @Transform(({ value }) => value) g!: string;
        @ApiProperty() h!: string;
        @ApiProperty() @Email() i?: string;
      }`;
    expect(subjects(text, { experimentalDecorators: true })).toEqual(['g', 'h', 'i']);
  });

  it('trusts design:type where it is emitted and read', () => {
    const text = moduleOf(
      '@Positive() a!: bigint; @InPast() b?: string = ""; @Nullable() @Positive() c!: bigint | null;',
    );
    const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
    expect(subjects(text, options)).toEqual(['c']);
    expect(subjects(text.replace('verdict-dto', 'verdict-dto/lite'), options)).toEqual(['a', 'b', 'c']);
  });

  it('reads presence from the syntax without strictNullChecks', () => {
    const text = moduleOf(`@Email() a?: string; @Email() b: string | null; @Optional() @Email() c: string;
      @Nullable() @Email() d: string; @Remark e?: string; @Nullable() @Email() f: string | null; @Email() g: string;
      @ArrayOf(Nullable(), Email()) h: (string | null)[];`);
    expect(subjects(text, { strict: false, experimentalDecorators: true })).toEqual(['a', 'b', 'c', 'd']);
  });

  it('knows rules by what they are, and suggests them as the file imports them', () => {
    const suggested = (text: string) => lint(text).map(({ suggestions }) => applied(text, suggestions![0]!));
    expect(suggested("import * as v from 'verdict-dto'; class A { @v.Email() a?: string }")).toEqual([
      expect.stringContaining('{ @v.Optional() @v.Email() a?'),
    ]);
    expect(suggested("import { Optional as Maybe, Url } from 'verdict-dto'; class A { @Url() a?: string }")).toEqual([
      expect.stringContaining('{ @Maybe() @Url() a?'),
    ]);
    expect(suggested("import { Username } from './shared.js'; class A { @Username a?: string }")).toEqual([
      expect.stringMatching(/^import { Optional } from 'verdict-dto';\n/),
    ]);
    expect(
      suggested("import { Url } from 'verdict-dto'; const Optional = Url; class A { @Optional() a?: string }"),
    ).toEqual([expect.stringContaining('@Optional() a!: string')]);
  });

  it('sees rules that another file defines', () => {
    const rules = `import { defineRules, Email } from 'verdict-dto'; import { A } from './case-0.js';
      defineRules(A, { a: [Email()] });`;
    const found = projectOf(['export class A { a!: string; b!: string }', rules]).lint(nameOf(0));
    expect(found).toMatchObject([{ message: expect.stringMatching(/^b has no rule/), column: 30, endColumn: 31 }]);
  });

  it('comes to an end on rules, classes and types that hold themselves', () => {
    const text = moduleOf(`type Tree = Tree[]; const a = b, b = a; const Loop = (): typeof Username => AllOf(Loop());
      class A extends A { @Loop() @a c!: string; d!: Tree }`);
    expect(subjects(text)).toEqual(['d']);
  });

  it('is one object under require, as ESLint demands of a plugin that a config names twice', () => {
    const required = createRequire(import.meta.url)('verdict-dto/eslint');
    expect(required.configs.recommended.plugins['verdict-dto']).toBe(required);
    expect(required.default).toBe(required);
  });

  it('names the setting where there are no types', () => {
    const config = [{ languageOptions: { parser: tseslint.parser } }, plugin.configs.recommended];
    expect(() => new Linter().verify('', config, 'dto.ts')).toThrow('{ projectService: true }');
    expect(new Linter().verify('', config, 'script.js')).toEqual([]);
  });
});
