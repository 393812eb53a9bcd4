import { expect, test } from 'vitest';
import { runSample } from './run-sample.js';

test('the XML sample reads a good order and a bad one, and checks an instance', async () => {
  expect(await runSample('xml-orders')).toEqual([
    expect.stringMatching(/^Accepted: .*"customer":"Café Müller".*"price":\{"value":4.5,"currency":"EUR"\}/),
    '  warning at line 7, /order/line/quantity: Quantity must be at most 100.',
    'Refused:',
    expect.stringMatching(/^ {2}error at line 4, \/order\/deliver-on: .*xs:date/),
    expect.stringMatching(/^ {2}error at line 9, \/order\/line\[2]: .*'sku' is required/),
    'Refused:',
    expect.stringMatching(/^ {2}error at \/order\/line\/quantity: .*xs:positiveInteger/),
  ]);
});

test('it reads the files that it is given', async () => {
  expect(await runSample('xml-orders', 'package.json')).toEqual([
    'Refused:',
    expect.stringContaining('not well-formed XML'),
  ]);
});
