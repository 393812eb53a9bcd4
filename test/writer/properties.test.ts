import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, serialize } from 'verdict-dto';
import { build, hostilePlans, plans } from './models.js';
import { SECRET } from './tenant.js';

test('serialize gives just what a model declares, and no secret of a value with a wrong shape', () => {
  const property = fc.property(hostilePlans, (plan) => {
    const { target, value, json, isFaulty } = build(plan, true);
    if (!isFaulty) return void expect(serialize(target, value)).toStrictEqual(json);
    let text;
    try {
      text = JSON.stringify(serialize(target, value));
    } catch (error) {
      expect((text = error.message)).toMatch(/^Cannot send /);
    }
    expect(text).not.toContain(SECRET);
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

test("parse takes back what serialize gives with io: 'input'", () => {
  const wireCases = fc.constantFrom(undefined, 'snake', 'kebab');
  const property = fc.property(plans(['writeOnly', 'readOnly']), wireCases, (plan, wireCase) => {
    const { target, value, parsed } = build(plan, false);
    const input = JSON.parse(JSON.stringify(serialize(target, value, { io: 'input', wireCase })));
    expect(parse(target, input, { unknownKeys: 'reject', wireCase }).unwrap()).toStrictEqual(parsed);
  });
  fc.assert(property, { seed: 14, numRuns: 200 });
});
