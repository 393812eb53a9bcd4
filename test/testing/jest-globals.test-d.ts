/// <reference types="jest" />
import { Email, parse } from 'verdict-dto';
import { matchers } from 'verdict-dto/testing';

expect.extend(matchers);
expect(parse(Email(), '')).toBeValid(expect.any(String));
expect(parse(Email(), '')).not.toHaveMessage({ code: 'email' });
// @ts-expect-error the value is text
expect(parse(Email(), '')).toBeValid(5);
