import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { parse, validate } from 'verdict-dto';
import { useClassValidator } from 'verdict-dto/class-validator';
import { toResponse } from 'verdict-dto/http';
import { failures } from './failures.ts';

useClassValidator();

const source = `
  import { Exclude, Expose, Transform, Type } from 'class-transformer';
  import { IsDate, IsEnum, IsInt, IsOptional, IsString, Max, ValidateIf, ValidateNested } from 'class-validator';

  enum Plan { Free, Paid }
  class Folder {
    @IsString() name!: string;
    @IsOptional() @ValidateNested({ each: true }) @Type((type) => Folder) children?: Folder[] | null;
  }
  class Paging {
    @IsOptional() @Type(() => Number) @IsInt() @Max(50) size: number = 20;
  }
  export class Account extends Paging {
    id!: number;
    @IsEnum(Plan) plan!: Plan;
    @ValidateIf((account) => account.plan === Plan.Paid) @IsString() card?: string;
    @Exclude({ toPlainOnly: true }) @IsString() password!: string;
    @Expose({ name: 'nick_name' }) @Transform(({ value }) => value?.trim()) @IsOptional() @IsString() nick?: string;
    @IsOptional() @Type(() => Date) @IsDate() since?: Date | null;
    @IsOptional() @IsInt({ each: true }) teams?: number[];
    @ValidateNested() @Type(() => Folder) root!: Folder;
  }
`;

function compiled(options) {
  const compilerOptions = {
    experimentalDecorators: true,
    strict: true,
    module: 'commonjs',
    target: 'es2022',
    ...options,
  };
  const exports = {};
  const modules = { 'class-transformer': transformer, 'class-validator': validator };
  new Function('require', 'exports', ts.transpileModule(source, { compilerOptions }).outputText)(
    (name) => modules[name],
    exports,
  );
  return exports.Account;
}

const settings = [true, false].flatMap((emitDecoratorMetadata) =>
  [true, false].map((useDefineForClassFields) => ({ emitDecoratorMetadata, useDefineForClassFields })),
);

describe.each(settings)('compiled by tsc with %j', (options) => {
  const Account = compiled(options);
  const least = { plan: 0, password: 'secret', root: { name: 'a' } };

  it('has no key for what is absent', () => {
    expect(Object.keys(parse(Account, { ...least, id: 1 }).unwrap()).sort()).toEqual([
      'password',
      'plan',
      'root',
      'size',
    ]);
  });

  it('gives what class-transformer gives, in and out', async () => {
    const root = { name: 'a', children: [{ name: 'b', children: null }] };
    const input = { ...least, root, size: '5', nick_name: ' ada ', since: '2030-01-31', teams: [1] };
    const result = parse(Account, input);
    const instance = transformer.plainToInstance(Account, input);
    expect(result.unwrap()).toEqual(instance);
    expect(validate(instance).isValid).toBe(true);
    expect(await toResponse(result).json()).toEqual(JSON.parse(JSON.stringify(transformer.instanceToPlain(instance))));
  });

  it('reads a query', () => {
    expect(parse(Account, { ...least, plan: '0', teams: '7' }, { coerce: true }).unwrap()).toMatchObject({
      plan: 0,
      teams: [7],
    });
  });

  it.each([
    [{ plan: 1 }, 'card:isString'],
    [{ plan: 2 }, 'plan:isEnum'],
    [{ size: '51' }, 'size:max'],
    [{ teams: 1 }, 'teams:type'],
    [{ root: [] }, 'root:type'],
    [{ root: { name: 'a', children: [{}] } }, 'root.children[0].name:isString'],
  ])('refuses %j', (change, expected) => {
    expect(failures(parse(Account, { ...least, ...change }))).toEqual([expected]);
  });
});
