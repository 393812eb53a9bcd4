import { DefinitionError, defineRules, parse } from 'verdict-dto';
import { expect } from 'vitest';

/** Each message as `code` or `code@property`, with its severity in front unless that is `error`. */
export const codes = (result) =>
  result.messages.map(
    ({ severity, code, property }) =>
      `${severity === 'error' ? '' : `${severity}:`}${code}${property && `@${property}`}`,
  );

export const texts = (result) => result.messages.map(({ message }) => message);

/** A class named Dto with these rules. */
export const dto = (members, classRules?) => defineRules(class Dto {}, members, classRules);

/** An instance that has not been through `parse`. */
export const instance = (Class, fields) => Object.assign(new Class(), fields);

/** Parses by a rule as the target, which is never compiled, and holds that to the same rule on a member, which is. */
export function run(rule, input, options?) {
  const alone = parse(rule, input, options);
  const onMember = parse(dto({ value: [rule] }), { value: input }, options);
  const outline = (result) => result.messages.map(({ params, ...rest }) => rest);
  expect(outline(onMember)).toEqual(outline(alone.at('value')));
  expect(onMember.valueOr({}).value).toEqual(alone.valueOr(undefined));
  return alone;
}

/** Expects each input to come through as it is, without a message. */
export function accepts(rule, ...inputs) {
  for (const input of inputs) {
    const result = run(rule, input);
    expect({ input, messages: result.messages }).toEqual({ input, messages: [] });
    expect(result.value).toEqual(input);
  }
}

/** Expects each input to get just this error. */
export function refuses(rule, inputs, code, message?, params?) {
  for (const input of inputs) {
    const result = run(rule, input);
    expect({ input, codes: codes(result) }).toEqual({ input, codes: [code] });
    if (message !== undefined) expect(texts(result)).toEqual([message]);
    if (params !== undefined) expect(result.errors[0].params).toStrictEqual(params);
  }
}

/** The text of the DefinitionError that `work` must throw. */
export function mistake(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof DefinitionError) return error.message;
    throw error;
  }
  throw new Error('Expected a DefinitionError.');
}

/** The DefinitionError of rules on `Dto.value`, which must come even though the input never reaches them. */
export const mistakeIn = (...rules) => mistake(() => parse(dto({ value: rules }), null));
