import { describe, expect, it } from 'vitest';
import { ArrayOf, DefinitionError, Email, Is, NonEmpty } from 'verdict-dto/lite';
import { mount, texts } from '../mount.js';

class Profile {
  @NonEmpty() name!: string;
  @Is(Boolean) isPublic!: boolean;
  @Is(Date) at!: Date;
  @ArrayOf(NonEmpty()) tags!: string[];
  unchecked = '';
}

describe("a programmer's mistake", () => {
  it.each([
    ['Profile has no field "unchecked". Give it a rule, or name one of: name, isPublic, at, tags.', texts('unchecked')],
    ['Profile has no field "tags.first".', texts('tags.first')],
    ['"name..x" is not a path.', texts('name..x')],
    ['"name" is not a list.', (form) => form.list('name')],
    ['"tags" has no item at index 0.', (form) => form.list('tags').remove(0)],
    ["form.field('name', { type: 'radio', value })", (form) => <input type="radio" {...form.field('name')} />],
    ["form.field('tags', { type: 'checkbox', value })", (form) => <input type="checkbox" {...form.field('tags')} />],
    ["form.field('at', { type: 'datetime-local' })", (form) => <input type="datetime-local" {...form.field('at')} />],
    ["form.field('isPublic', { type: 'select' })", (form) => <select {...form.field('isPublic')} />],
  ])('says: %s', (fix, fields) => {
    const { error } = mount(Profile, fields);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain(fix);
  });

  it.each([
    ['takes a DTO class', Email(), {}],
    ['takes a DTO class', undefined, {}],
    ['has no rules', class Bare {}, {}],
    ['IANA name', Profile, { timeZone: 'Mars/Olympus' }],
    ['debounce must be', Profile, { debounce: -1 }],
    ["Use stopAtFirstError: 'member'", Profile, { stopAtFirstError: true }],
  ])('in the arguments says: %s', (fix, target, options) => {
    const { error } = mount(target, undefined, options);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.message).toContain(fix);
  });
});
