import ts from 'typescript';
import { addRules, call, type Edit, insert, replace, type Suggestion } from '../edits.js';
import { lintRule, type Source, subjectOf } from '../lint-rule.js';
import type { Member } from '../members.js';
import { includes, isOpen } from '../types.js';
import { hasAny, isTransform, rulesAmong, type Use, usesOf } from '../uses.js';

const { Null, Undefined } = ts.TypeFlags;

/** Whether the rules let null or undefined in. `undefined` where that cannot be told. */
function letsIn(source: Source, uses: readonly Use[], flag: ts.TypeFlags, names: string[]): boolean | undefined {
  const answers = uses.map((use) => {
    const { name, args, types } = use;
    if (!types) return isTransform(source.checker, use) ? false : undefined;
    if (names.includes(name!)) return true;
    // A conversion's own types say what its function may give, which still needs a presence rule.
    const inner =
      name && types.converts ? args.slice(0, 1) : name === 'When' ? args.slice(1) : name === 'AnyOf' && args;
    if (!inner) return includes(types.lets, flag) || (name || hasNullTypes(source) ? false : undefined);
    return letsIn(source, usesOf(source.program, rulesAmong(source.checker, inner)), flag, names);
  });
  return answers.includes(undefined) ? undefined : answers.includes(true);
}

/** Without `strictNullChecks` the compiler drops null and undefined from types, and only the syntax shows them. */
const hasNullTypes = ({ checker }: Source) =>
  !checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType());

const alternativesOf = ({ type }: Member) => (type && ts.isUnionTypeNode(type) ? [...type.types] : type ? [type] : []);

const offer = (title: string, edit: Edit | undefined | false): Suggestion[] => (edit ? [{ title, edits: [edit] }] : []);

export const matchPresence = lintRule('Hold ? and | null to Optional and Nullable', (source, report) => {
  const { checker, values } = source;
  for (const value of values) {
    const { member, type, uses, isItem } = value;
    // Input never fills such a member, so its type need not match the presence rules.
    if (uses.every((use) => isTransform(checker, use)) || hasAny(uses, 'ReadOnly')) continue;
    const subject = subjectOf(value);
    const written = isItem ? [] : alternativesOf(member);
    const mark = isItem ? undefined : member.questionToken;
    const hasDefault = !isItem && !!member.initializer && !/^undefined\b/.test(member.initializer.getText());

    const mayBeAbsent = !!mark || includes(type, Undefined) || written.some((node) => node.getText() === 'undefined');
    const optional = letsIn(source, uses, Undefined, ['Optional', 'RequiredWhen']);
    if (mayBeAbsent && optional === false && !hasDefault && !hasAny(uses, 'Required')) {
      report(member.name, `${subject} may be absent by its type, but its rules require it. Add Optional().`, [
        ...addRules(checker, value, [call('Optional')], true),
        ...offer('Make the member required.', mark && replace(mark, member.initializer ? '' : '!')),
      ]);
    }
    const isTyped = !isOpen(type) && (!isItem || hasNullTypes(source));
    if (!mayBeAbsent && optional && isTyped && !hasDefault && !hasAny(uses, 'Required')) {
      const edit = member.exclamationToken ? replace(member.exclamationToken, '?') : insert(member.name.end, '?');
      const takesMark = !isItem && !ts.isGetAccessor(member) && !ts.isAutoAccessorPropertyDeclaration(member);
      const fix = !takesMark ? 'Add | undefined' : 'Write ? after its name';
      report(
        member.name,
        `${subject} may be absent by its rules, but not by its type. ${fix}.`,
        offer(`${fix}.`, takesMark && edit),
      );
    }

    const mayBeNull = includes(type, Null) || written.some((node) => node.getText() === 'null');
    const nullable = letsIn(source, uses, Null, ['Nullable']);
    if (mayBeNull && nullable === false) {
      const message = `${subject} may be null by its type, but its rules refuse null. Add Nullable().`;
      report(member.name, message, addRules(checker, value, [call('Nullable')], true));
    }
    // Without `strictNullChecks`, a type alias may include null where the compiler does not show it.
    const isHidden = !hasNullTypes(source) && written.some((node) => ts.isTypeReferenceNode(node));
    if (!mayBeNull && nullable && isTyped && !isHidden) {
      const edit = written.length > 0 && insert(member.type!.end, ' | null');
      report(
        member.name,
        `${subject} may be null by its rules, but not by its type. Add | null.`,
        offer('Add | null.', edit),
      );
    }
  }
});
