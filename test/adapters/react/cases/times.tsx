import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { defineRules, InFuture, Is, IsoDateTime, IsoTime } from 'verdict-dto/lite';
import { codes, control, mount, pick, sent, submit } from '../mount.js';

function mountTime(type, rules, at?, options = {}) {
  class Dto {}
  defineRules(Dto, { at: rules });
  const fields = (form) => <input type={type} {...form.field('at', rules[0] === date ? { type } : {})} />;
  const page = mount(Dto, fields, { initialValues: { at }, ...options });
  return { page, sent: async () => (await sent(page, Dto)).at };
}
const date = Is(Date);

describe("in a user's zone", () => {
  beforeEach(() => void vi.stubEnv('TZ', 'Asia/Kolkata'));
  afterEach(() => void vi.unstubAllEnvs());

  it.each([
    ['datetime-local', 'IsoDateTime', IsoDateTime(), '2030-02-28T09:30', '2030-02-28T09:30:00+05:30'],
    ['datetime-local', 'any text', Is(String), '2030-02-28T09:30', '2030-02-28T09:30'],
    ['time', 'IsoTime', IsoTime(), '09:30', '09:30:00+05:30'],
    ['time', 'IsoTime', IsoTime(), '09:30:15', '09:30:15+05:30'],
    ['time', 'any text', Is(String), '09:30', '09:30'],
  ])('a %s input gives %s what it takes', async (type, _, rule, text, json) => {
    const form = mountTime(type, [rule]);
    pick('at', text);
    expect(await form.sent()).toBe(json);
    expect(control('at').value).toBe(text);
  });

  it.each([
    ['datetime-local', '2030-02-28T04:00:00Z', IsoDateTime(), '2030-02-28T09:30', '2030-02-28T04:00:00Z'],
    ['datetime-local', new Date('2030-02-28T04:00Z'), IsoDateTime(), '2030-02-28T09:30', '2030-02-28T04:00:00.000Z'],
    ['datetime-local', '2030-02-28T05:00:00+01:00', date, '2030-02-28T09:30', '2030-02-28T04:00:00.000Z'],
    ['datetime-local', '2030-02-28T09:30', date, '2030-02-28T09:30', '2030-02-28T04:00:00.000Z'],
    ['time', '04:00:00Z', IsoTime(), '09:30', '04:00:00Z'],
  ])('a %s input shows the initial value %j', async (type, initial, rule, shown, json) => {
    const form = mountTime(type, [rule], initial);
    expect(control('at').value).toBe(shown);
    expect(await form.sent()).toBe(json);
  });

  it.each([
    ['IsoDateTime', IsoDateTime(), '2030-11-03T01:30:00-04:00'],
    ['a Date', date, '2030-11-03T05:30:00.000Z'],
  ])('timeZone takes its place for %s', async (_, rule, earlier) => {
    const form = mountTime('datetime-local', [rule], '2030-07-01T12:00:00Z', { timeZone: 'America/New_York' });
    expect(control('at').value).toBe('2030-07-01T08:00');
    pick('at', '2030-11-03T01:30');
    expect(await form.sent()).toBe(earlier);
    for (const impossible of ['2030-03-10T02:30', '20300-03-10T02:30']) {
      pick('at', impossible);
      expect([control('at').value, form.page.form.isValid]).toEqual([impossible, false]);
    }
  });

  it('the other rules judge that instant', async () => {
    const { page } = mountTime('datetime-local', [IsoDateTime(), InFuture()], '', {
      now: new Date('2030-02-28T05:00Z'),
    });
    pick('at', '2030-02-28T09:30');
    await submit();
    expect(codes(page)).toEqual(['at inFuture']);
  });
});
