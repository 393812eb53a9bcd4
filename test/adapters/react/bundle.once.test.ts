import { expect, it } from 'vitest';
import { bundle } from '../../../bench/bundle.js';

it.each([
  ['reflect-metadata', "export { parse } from 'verdict-dto';", 'getOwnMetadataKeys'],
  ['the reading of requests', "export { parseRequest } from 'verdict-dto/http';", 'multipart/form-data'],
])('a bundle of the hook leaves out %s', async (_, source, trace) => {
  expect((await bundle(source)).text).toContain(trace);
  expect((await bundle("export * from 'verdict-dto/react';")).text).not.toContain(trace);
});
