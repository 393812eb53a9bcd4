import { defineRules, Must } from 'verdict-dto';

/** A new class with these rules. */
export const dto = (members, classRules = []) => defineRules(class Dto {}, members, classRules);

/** The two ways in which a class runs: in one pass, and in stages when a rule reads the whole object. */
export const SHAPES = [
  ['in one pass', (members) => dto(members)],
  ['in stages', (members) => dto(members, [Must(() => true)])],
];

export const UNKNOWN_KEYS = ['strip', 'reject', 'warn', 'keep'];

/** Each message as its code and path. */
export const brief = (result) => result.messages.map(({ code, path }) => [code, ...path]);
