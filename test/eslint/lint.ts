import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import plugin from 'verdict-dto/eslint';

// Inside the checkout, where `verdict-dto` resolves to the built package.
export const root = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/');

const libraries = new Map<string, ts.SourceFile | undefined>();

/** Compiles and lints files that exist only in memory, by their paths from the root. */
export function project(files: Record<string, string>, settings: ts.CompilerOptions = {}) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
    skipLibCheck: true,
    ...settings,
  };
  const texts = new Map(Object.entries(files).map(([name, text]) => [root + name, text]));
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name)!, version);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  });
  const config = [
    { languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program], tsconfigRootDir: root } } },
    plugin.configs.recommended,
  ];
  return {
    lint: (name: string) => new Linter({ cwd: root }).verify(files[name]!, config, root + name),
    errors: (name: string) =>
      [program.getSyntacticDiagnostics, program.getSemanticDiagnostics]
        .flatMap((diagnose) => diagnose(program.getSourceFile(root + name)))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  };
}

/** A text with a suggestion applied. */
export const applied = (text: string, { fix }: Linter.LintSuggestion) =>
  text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
