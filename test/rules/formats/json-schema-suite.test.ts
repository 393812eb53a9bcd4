import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Email, Ipv4, IsoDate, IsoDateTime, parse, Uuid } from 'verdict-dto';

// The format cases of the JSON-Schema-Test-Suite (MIT), labelled by its contributors. They are not kept in this
// repository: point FORMAT_CASES at a copy, or this reports a skip.
const folder = process.env.FORMAT_CASES ?? '../shared/formats';

const rules = {
  date: IsoDate(),
  'date-time': IsoDateTime(),
  email: Email({ mode: 'rfc5321' }),
  ipv4: Ipv4(),
  uuid: Uuid(),
};

it.runIf(existsSync(folder)).each(Object.keys(rules))('agrees with the JSON Schema test suite on %s', (format) => {
  const groups = JSON.parse(readFileSync(`${folder}/${format}.json`, 'utf8'));
  const cases = groups.flatMap(({ tests }) => tests).filter(({ data }) => typeof data === 'string');
  expect(cases.length).toBeGreaterThan(0);
  expect(cases.filter(({ data, valid }) => parse(rules[format], data).isValid !== valid)).toEqual([]);
});
