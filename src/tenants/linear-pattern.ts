import { RE2Set } from 're2js';
import { reporter } from '../engine/report.js';
import { recall } from '../engine/run.js';
import { stringType } from '../engine/types/primitives.js';
import { pattern as patternText } from '../locales/english.js';
import type { Keywords } from '../model/model.js';
import type { AnyRule, RuleOptions } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import { DefinitionError, demand } from '../result/errors.js';

const MAX_INSTRUCTIONS = 2500;

/** RE2 takes at worst a step for each character and instruction. All the patterns of one call share this many. */
const MAX_STEPS = 10_000_000;

/** What one pattern may keep of the states that it has met; re2js would allow it 8 MiB. */
const STATE_BYTES = 128 * 1024;

const patternCost = '{label} is too long to be checked.';

/** RE2 writes `\x{20AC}` where JavaScript, and so most people, write `\u20AC`. */
const withRe2Escapes = (source: string) =>
  source.replace(/\\(?:u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|.)/gs, (escape, short?: string, long?: string) =>
    (short ?? long) ? `\\x{${short ?? long}}` : escape,
  );

interface ParseTree {
  readonly subs?: readonly ParseTree[] | null;
}

const sizeOf = ({ subs }: ParseTree): number => (subs ?? []).reduce((size, sub) => size + sizeOf(sub), 1);

function compile(source: string, flags: string): RE2Set {
  const expression = (flags && `(?${flags})`) + withRe2Escapes(source);
  // Each character of such a range is folded on its own, which takes milliseconds for a wide one.
  demand(
    !/\(\?[a-zA-Z]*i/.test(expression) || !/-(?:\\x\{0*[1-9a-fA-F][\da-fA-F]{3}|[\u1000-\uffff])/.test(expression),
    'A pattern that ignores case cannot have a range that ends beyond U+0FFF. Use a class such as \\p{L}.',
  );
  const set = new RE2Set(RE2Set.UNANCHORED, 0, STATE_BYTES);
  try {
    set.add(expression);
  } catch (error) {
    throw new DefinitionError(
      `RE2, which has no lookaround and no backreferences, cannot read it (${(error as Error).message}).`,
    );
  }
  // Compiling takes a second for the largest patterns that re2js allows, so the parse tree is measured first.
  const isPlausible = sizeOf(set.regexps[0] as ParseTree) <= 4 * MAX_INSTRUCTIONS;
  if (isPlausible) set.compile();
  demand(
    isPlausible && set.prog.numInst() <= MAX_INSTRUCTIONS,
    'It is too large. Use smaller counts, or maxLength for the length.',
  );
  return set;
}

const RE2_SPACE = '\\t\\n\\f\\r ';

/** The same pattern in the syntax of JSON Schema; nothing where that would read it otherwise. */
function keywordsOf(source: string): Keywords | undefined {
  if (/\[\^?[\]:]|\(\?[a-zA-Z-]|\\\d|\\u[dD][89a-fA-F]/.test(source)) return undefined;
  let inClass = false;
  let isSame = true;
  const pattern = source.replace(/\\.|[.[\]]/gs, (token) => {
    if (token === '[' || token === ']') inClass = token === '[';
    if (token === '.' && !inClass) return '[^\\n]';
    if (token === '\\s') return inClass ? RE2_SPACE : `[${RE2_SPACE}]`;
    if (token === '\\S') return ((isSame &&= !inClass), `[^${RE2_SPACE}]`);
    return /^\\[ !"#%&',:;<=>@_`~-]$/.test(token) ? `\\x${token.charCodeAt(1).toString(16)}` : token;
  });
  try {
    // Made for its syntax check, and never run.
    return isSame && !/\\s-/.test(source) ? { pattern: new RegExp(pattern, 'u') } : undefined;
  } catch {
    return undefined;
  }
}

/** `Pattern` for an untrusted pattern, which runs on RE2 in linear and limited time. */
export function linearPattern(source: string, flags: string, options: RuleOptions): AnyRule {
  let compiled: RE2Set | undefined;
  return createRule('Pattern', () => {
    const set = (compiled ??= compile(source, flags));
    const size = set.prog.numInst();
    return {
      options,
      type: stringType,
      operation(site) {
        const failure = site.failure({ pattern: patternText }, { pattern: source });
        const refuse = reporter(failure);
        const { severity } = options;
        const giveUp = reporter({
          code: 'patternCost',
          text: { patternCost },
          label: site.label,
          options: { severity },
        });
        return {
          kind: 'report',
          failure,
          schema: flags ? undefined : keywordsOf(source),
          bind: () => (value, run, depth) => {
            const budget = recall(run, 'pattern steps', () => ({ steps: MAX_STEPS }));
            const steps = ((value as string).length + 1) * size;
            if (steps > budget.steps) return (giveUp(run, depth), value);
            budget.steps -= steps;
            if (!set.match(value as string).length) refuse(run, depth);
            return value;
          },
        };
      },
    };
  });
}
