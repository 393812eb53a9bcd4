import { openApiComponents, toJsonSchema } from 'verdict-dto/schema';
import { ChangeOrder, Order, OrderId, PlaceOrder } from './dto.js';

const json = (dto: { name: string }, example?: object) => ({
  'application/json': { schema: { $ref: `#/components/schemas/${dto.name}` }, ...(example && { example }) },
});
const sending = (dto: { name: string }, example: object) => ({ required: true, content: json(dto, example) });

const problem = { $ref: '#/components/responses/Problem' };
const theOrder = {
  description: 'The order.',
  headers: {
    'Validation-Messages': { description: 'Warnings and infos, as a JSON array.', schema: { type: 'string' } },
  },
  content: json(Order),
};

const example = { reference: 'B-1', email: 'buyer@example.com', lines: [{ sku: 'TEA', quantity: 2 }] };
const pathParameters = Object.entries(toJsonSchema(OrderId).properties as object).map(([name, schema]) => ({
  name,
  in: 'path',
  required: true,
  schema: schema as object,
}));

/** The routes of app.ts. Every schema in it comes from the classes in dto.ts. */
export const openApiDocument = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1.0.0', description: 'The articles are TEA, COFFEE and COCOA.' },
  paths: {
    '/orders': {
      post: {
        summary: 'Place an order',
        requestBody: sending(PlaceOrder, example),
        responses: { 201: theOrder, default: problem },
      },
    },
    '/orders/{id}': {
      parameters: pathParameters,
      get: { summary: 'Find an order', responses: { 200: theOrder, default: problem } },
      put: {
        summary: 'Change an order',
        requestBody: sending(ChangeOrder, { ...example, note: 'Ring twice.', version: 1 }),
        responses: { 200: theOrder, default: problem },
      },
      delete: { summary: 'Cancel an order', responses: { 204: { description: 'It is cancelled.' }, default: problem } },
    },
  },
  components: openApiComponents(PlaceOrder, ChangeOrder, Order),
};
