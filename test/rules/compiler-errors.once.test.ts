import ts from 'typescript';
import { describe, expect, it } from 'vitest';

/** A line with a mistake, and what the compiler's error must say. */
const mistakes = [
  ['class A { @Nested(() => Seat) seats!: Seat[] }', 'put this rule inside ArrayOf()'],
  ['class B { @Email() copies?: readonly string[] | null }', 'put this rule inside ArrayOf()'],
  ['class C { @Email() copies!: Set<string> }', 'put this rule inside SetOf()'],
  ['class D { @Nested(() => Seat) seats!: Map<string, Seat> }', 'put this rule inside MapOf()'],
  ['class E { @Email() copies!: Record<string, string> }', 'put this rule inside RecordOf()'],
  ['class F { @ArrayOf(Email()) copies!: Set<string> }', 'Use SetOf()'],
  ['class G { @SetOf(Email()) copies!: string[] }', 'Use ArrayOf()'],
  ['class H { @Optional() note!: string }', 'Write ? after its name'],
  ['class I { @Nullable() note?: string }', 'Add | null'],
  ['class J { @Email() age!: number }', 'give the member this type."; type: string'],
  ['class K { @ArrayOf(Nested(() => Seat)) seat!: Seat }', 'give the member this type."; type: Seat[]'],
  ['class L { @SameAs("pasword") again!: string }', 'no public member pasword'],
  ['@Email() class N {}', 'Put this rule on a member'],
  ['@AtLeastOneOf("fax") class O {}', 'no public member fax'],
] as const;

const source = `
  import { ArrayOf, AtLeastOneOf, Email, Nested, Nullable, Optional, SameAs, SetOf } from '../../dist/lite.js';
  class Seat { row = 1; }
  ${mistakes.map(([line]) => line).join('\n')}`;

/** The errors on each line of `source`. */
function compile(experimentalDecorators: boolean): Map<string, string[]> {
  const name = ts.sys.resolvePath('test/rules/mistakes.ts');
  const options = { strict: true, types: [], lib: ['lib.es2023.d.ts'], experimentalDecorators };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === name ? source : readFile(file));
  const program = ts.createProgram([name], options, host);
  const errors = new Map<string, string[]>();
  for (const { file, start, messageText } of program.getSemanticDiagnostics(program.getSourceFile(name))) {
    const line = source.split('\n')[file!.getLineAndCharacterOfPosition(start!).line]!.trim();
    errors.set(line, [...(errors.get(line) ?? []), ts.flattenDiagnosticMessageText(messageText, '\n')]);
  }
  return errors;
}

describe.each([true, false])('with experimentalDecorators %s', (legacy) => {
  const errors = compile(legacy);

  it.each(mistakes)('%s gives one short error that names the fix', (line, fix) => {
    expect(errors.get(line)).toEqual([expect.stringContaining(fix)]);
    expect(errors.get(line)![0]!.length).toBeLessThan(300);
  });
});
