import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { DefinitionError, Is, Message, Result } from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';

class User {
  @Is(String) firstName!: string;
}

test.each([
  [Buffer.from('tea'), 'application/octet-stream'],
  [Readable.from(['t', Buffer.from('ea')]), 'application/octet-stream'],
  [new File(['tea'], 'tea.csv', { type: 'text/csv' }), 'text/csv'],
  [new Response('tea', { headers: { 'content-type': 'text/csv' } }), 'text/csv'],
])('a body goes out as it is: %#', async (value, type) => {
  const response = toResponse(Result.ok(value, Message.info('Hot.')));
  expect([await response.text(), response.headers.get('content-type')]).toEqual(['tea', type]);
  expect(response.headers.get('validation-messages')).toContain('Hot.');
});

test('a stream is closed under a status without a body, and fails for what is no bytes', async () => {
  const stream = Readable.from(['tea']);
  expect([toResponse(Result.ok(stream), { status: 204 }).body, stream.destroyed]).toEqual([null, true]);
  await expect(toResponse(Result.ok(Readable.from([{}]))).text()).rejects.toThrow('bytes or text');
});

test('returns filters a row, and throws for another shape', async () => {
  const row = { firstName: 'Zoë', hash: 'x' };
  expect(await toResponse(Result.ok(row), { returns: User }).json()).toEqual({ firstName: 'Zoë' });
  expect(() => toResponse(Result.ok([row]), { returns: User })).toThrow('User');
});

test.each([
  [Result.ok([]), { returns: [User] }],
  [Result.fail(Message.unauthorized('Sign in.')), { wwwAuthenticate: 'Basic\r\nx: y' }],
])('a wrong option is a DefinitionError: %#', (result, options) => {
  expect(() => toResponse(result, options)).toThrow(DefinitionError);
});
