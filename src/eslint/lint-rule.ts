// Turns a check of the compiler's syntax tree into an ESLint rule.
import type { Rule } from 'eslint';
import ts from 'typescript';
import type { Suggestion } from './edits.js';
import { hasRules, membersOf, type Value, withItems } from './members.js';
import { calledExport, findAll } from './symbols.js';

/** A call of an export of this package. */
export interface ExportCall {
  readonly name: string;
  readonly node: ts.CallExpression;
}

/** What the rules share about one file. */
export interface Source {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  /** The classes that have rules. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The members that those classes declare. */
  readonly members: readonly Value[];
  /** The members, and the items inside them. */
  readonly values: readonly Value[];
  readonly calls: readonly ExportCall[];
}

/** Reports a finding at a node of the file. */
export type Report = (node: ts.Node, message: string, suggestions?: readonly Suggestion[]) => void;

interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap: { get(node: object): ts.SourceFile };
}

const sources = new WeakMap<object, Source>();

function sourceOf({ sourceCode, filename }: Rule.RuleContext): Source {
  if (sources.has(sourceCode)) return sources.get(sourceCode)!;
  const { program, esTreeNodeToTSNodeMap } = (sourceCode.parserServices ?? {}) as ParserServices;
  if (!program) {
    throw new Error(
      `verdict-dto/eslint needs the types of ${filename}. In languageOptions, set parser to typescript-eslint's, and parserOptions to { projectService: true }.`,
    );
  }
  const file = esTreeNodeToTSNodeMap.get(sourceCode.ast);
  const classes = findAll(file, ts.isClassLike).filter((owner) => hasRules(program, owner));
  const members = classes.flatMap((owner) => membersOf(program, owner));
  const calls = findAll(file, ts.isCallExpression).flatMap((node) => {
    const name = calledExport(program, node);
    return name ? [{ name, node }] : [];
  });
  const values = members.flatMap((member) => withItems(program, member));
  const source = { program, checker: program.getTypeChecker(), file, classes, members, values, calls };
  sources.set(sourceCode, source);
  return source;
}

/** Makes an ESLint rule that runs `check` once for each file. */
export function lintRule(description: string, check: (source: Source, report: Report) => void): Rule.RuleModule {
  return {
    meta: { type: 'problem', docs: { description }, hasSuggestions: true, schema: [] },
    create: (context) => ({
      Program() {
        const locate = (index: number) => context.sourceCode.getLocFromIndex(index);
        check(sourceOf(context), (node, message, suggestions = []) =>
          context.report({
            loc: { start: locate(node.getStart()), end: locate(node.end) },
            message,
            suggest: suggestions.map(({ title, edits }) => ({ desc: title, fix: () => edits })),
          }),
        );
      },
    }),
  };
}

/** What a message calls a value. */
export const subjectOf = ({ member, isItem }: Value): string =>
  isItem ? `An item of ${member.name.getText()}` : member.name.getText();
