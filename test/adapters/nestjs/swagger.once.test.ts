import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import * as v from 'verdict-dto';
import { openApiComponents } from 'verdict-dto/schema';
import { Line, Order, OrderId, Search, Version } from '../table/api.js';
import { create, nests } from './nests.js';

const { ArrayOf, Is, MinLength, Nested, Nullable, Optional, Union } = v;
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const bodyOf = (operation) => operation.requestBody.content['application/json'].schema;

class Folder {
  @Nullable() @MinLength(1) @MinLength(5, { groups: ['strict'] }) name!: string | null;
  @Optional() @ArrayOf(Nested(() => Folder)) folders?: Folder[];
}
class Receipt {
  @Is(Date) at!: Date;
  @v.WriteOnly() @Is(String) token!: string;
}
class Hidden {
  @Is(String) secret!: string;
}
const Namesake = v.defineRules(class Line {}, { length: [Is(Number)] });

describe.each(nests.filter(({ platform }) => platform === 'Express'))('Nest $version', (nest) => {
  const { Body, Controller, Get, Headers, Param, Post, Put, Query } = nest.common;
  const { ApiCreatedResponse, ApiExcludeEndpoint, ApiProperty, ApiQuery, ApiSchema, DocumentBuilder, SwaggerModule } =
    nest.swagger;
  const { CheckedAs, Unchecked, VerdictModule } = nest.verdict;

  @ApiSchema({ name: 'Customer' })
  class CustomerDto {
    @ApiProperty({ description: 'As on the passport.' }) @MinLength(2) name!: string;
    @ApiProperty() id!: number;
    @v.WireName('last_line') @Optional() @Nested(() => Line) lastLine?: Line;
    @v.Range(0, 9) rank!: number;
  }

  @Controller()
  class Api {
    @Post('orders') @ApiCreatedResponse({ type: Receipt }) place(@Body() _order: Order) {}
    @Put('orders/:id') @ApiQuery({ name: 'open', description: 'Theirs.' }) change(
      @Param() _id: OrderId,
      @Query() _search: Search,
      @Headers() _version: Version,
    ) {}
    @Post('lines') lines(
      @Body() @CheckedAs(ArrayOf(Union('kind', { line: () => Line, other: () => Namesake }))) _lines: unknown[],
    ) {}
    @Post('folders') folders(@Body() _folder: Folder) {}
    @Post('customers') customers(@Body() _customer: CustomerDto) {}
    @Post('named') named(@Body('line') _line: Line, @Body('note') _note: string) {}
    @Get('single') single(
      @Query('page') @CheckedAs(v.Range(1, 9)) _page: number,
      @Query('q') _text: string,
      @Query('raw') @Unchecked() _raw: number,
    ) {}
    @Post('hook') hook(@Body() @Unchecked() _event: unknown) {}
    @Post('hidden') @ApiExcludeEndpoint() hidden(@Body() _hidden: Hidden) {}
    @Get('health') health() {}
  }

  async function documentOf(options = {}) {
    const { app, logged } = await create(nest, { controllers: [Api], imports: [VerdictModule.forRoot(options)] });
    const config = new DocumentBuilder().setOpenAPIVersion(options.swagger === '3.1' ? '3.1.0' : '3.0.3').build();
    const document = JSON.parse(
      JSON.stringify(SwaggerModule.createDocument(app, { ...config, info: { title: 'Orders', version: '1' } })),
    );
    await app.close();
    expect(logged).toEqual([]);
    return document;
  }

  test.each(['3.0', '3.1'])('gives a valid document of OpenAPI %s', async (swagger) => {
    expect(await new Validator().validate(await documentOf({ swagger }))).toEqual({ valid: true });
  });

  test('shows classes as openApiComponents does, and only those that are used', async () => {
    const { paths, components } = await documentOf();
    const { schemas } = openApiComponents(Order, Folder, { target: 'openapi-3.0' });
    expect(components.schemas).toMatchObject(schemas);
    expect(Object.keys(components.schemas).sort()).toEqual([
      'Customer',
      'Folder',
      'Line',
      'Line2',
      'Line3',
      'Order',
      'Problem',
      'ProblemEntry',
      'Receipt',
    ]);
    expect(bodyOf(paths['/orders'].post)).toEqual(ref('Order'));
    expect(bodyOf(paths['/lines'].post).items.oneOf).toEqual([ref('Line2'), ref('Line3')]);
    expect(bodyOf(paths['/named'].post).allOf[0]).toMatchObject({
      properties: { line: { title: 'Line', allOf: [ref('Line')] } },
      required: ['line'],
    });
    expect(bodyOf(paths['/hook'].post)).toEqual({});
  });

  test('shows a class that is only returned as output, and the problem beside the success', async () => {
    const { paths, components } = await documentOf();
    expect(components.schemas.Receipt.properties).toEqual({ at: { type: 'string', format: 'date-time' } });
    expect(paths['/orders'].post.responses.default.content['application/problem+json'].schema).toEqual(ref('Problem'));
    expect(Object.keys(paths['/folders'].post.responses)).toEqual(['201', '204', '400', '413', '415', 'default']);
    expect(Object.keys(paths['/health'].get.responses)).toEqual(['200']);
  });

  test('lists the members of a query, a route and headers as parameters', async () => {
    const { paths } = await documentOf();
    const listOf = ({ parameters }) =>
      parameters
        .map((one) => `${one.in} ${one.name}${one.required ? '' : '?'} ${one.description ?? one.schema.type}`)
        .sort();
    expect(listOf(paths['/orders/{id}'].put)).toEqual([
      'header X-Version integer',
      'path id integer',
      'query line? undefined',
      'query open Theirs.',
      expect.stringMatching(/^query page\? Warning: /),
      'query since? string',
      'query tag? array',
    ]);
    expect(listOf(paths['/single'].get)).toEqual(['query page number', 'query q string', 'query raw number']);
    expect(paths['/single'].get.parameters[0].schema).toMatchObject({ minimum: 1, maximum: 9 });
  });

  test('keeps what @ApiProperty and @ApiSchema say, and adds the other members', async () => {
    expect((await documentOf()).components.schemas.Customer).toEqual({
      type: 'object',
      properties: {
        name: { type: 'string', description: 'As on the passport.' },
        id: { type: 'number' },
        last_line: { allOf: [ref('Line')] },
        rank: { type: 'number', minimum: 0, maximum: 9 },
      },
      required: ['name', 'id', 'rank'],
    });
  });

  test('follows the options of each application that has the classes', async () => {
    const strict = await documentOf({ groups: ['strict'], failureBody: 'ValidationPipe' });
    expect(strict.components.schemas.Folder.properties.name.minLength).toBe(5);
    expect(Object.keys(strict.paths['/folders'].post.responses)).toEqual(['201']);
    expect((await documentOf()).components.schemas.Folder.properties.name.minLength).toBe(1);
  });
});
