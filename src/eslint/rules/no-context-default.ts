import ts from 'typescript';
import { type ExportCall, lintRule } from '../lint-rule.js';
import { definitionOf, keyOf } from '../symbols.js';

const CALLBACK_FIRST = ['Must', 'MustAsync', 'Check', 'CheckAsync', 'When', 'RequiredWhen'];
const CALLBACK_SECOND = ['Convert', 'ConvertAsync', 'Fix'];

/** The callbacks in a call that are given a context. */
function callbacksOf(checker: ts.TypeChecker, { name, node }: ExportCall): ts.Node[] {
  const [first, second] = node.arguments;
  if (CALLBACK_FIRST.includes(name)) return first ? [first] : [];
  if (CALLBACK_SECOND.includes(name)) return second ? [second] : [];
  const definition = name === 'defineRule' && first && definitionOf(checker, first);
  if (!definition || !ts.isObjectLiteralExpression(definition)) return [];
  return definition.properties
    .filter((property) => /^test(Async)?$/.test(keyOf(property) ?? ''))
    .map((test) =>
      ts.isPropertyAssignment(test) ? test.initializer : ts.isMethodDeclaration(test) ? test : test.name!,
    );
}

export const noContextDefault = lintRule("Forbid a default for a callback's context", (source, report) => {
  const { checker, calls, file } = source;
  for (const call of calls) {
    for (const callback of callbacksOf(checker, call)) {
      const declaration = ts.isExpression(callback) ? definitionOf(checker, callback) : callback;
      if (!ts.isFunctionLike(declaration)) continue;
      const [value, context] = declaration.parameters.filter((parameter) => keyOf(parameter) !== 'this');
      // Only a function whose `length` is 1 gets no context.
      if (!context || value!.initializer || !(context.initializer ?? context.dotDotDotToken)) continue;
      const range: [number, number] = [(context.type ?? context.name).end, context.end];
      const isHere = context.getSourceFile() === file;
      const [form, fix] = context.initializer
        ? ['has a default', 'Remove the default']
        : ['is a rest', 'Name the context'];
      report(
        isHere ? context : callback.getSourceFile() === file ? callback : call.node,
        `This callback never gets its context, because its second parameter ${form}. ${fix}.`,
        isHere && context.initializer ? [{ title: `${fix}.`, edits: [{ range, text: '' }] }] : [],
      );
    }
  }
});
