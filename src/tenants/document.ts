import { parse } from '../engine/parse.js';
import { type JsonSource, readJson } from '../engine/parse-json.js';
import { defineRules } from '../model/define-rules.js';
import type { AnyRule } from '../model/rule-types.js';
import type { Kind, Severity } from '../result/message.js';
import type { Result } from '../result/result.js';
import { AllOf } from '../rules/combining/all-of.js';
import { ArrayOf } from '../rules/containers/array-of.js';
import { RecordOf } from '../rules/containers/record-of.js';
import { Must } from '../rules/custom/must.js';
import { Describe, Label } from '../rules/naming/naming.js';
import { Nullable } from '../rules/presence/nullable.js';
import { Optional } from '../rules/presence/optional.js';
import { MaxLength } from '../rules/text/length.js';
import { NonEmpty } from '../rules/text/non-empty.js';
import { Pattern } from '../rules/text/pattern.js';
import { Anything } from '../rules/type/anything.js';
import { Is } from '../rules/type/is.js';
import { Nested } from '../rules/type/nested.js';
import { Equals } from '../rules/values/equals.js';
import { OneOf } from '../rules/values/one-of.js';
import { MAX_CULTURE } from './culture.js';

/** One row of a rule file, as it was written. A database gives null for an empty column. */
export class RuleRow {
  declare tenant?: string | null;
  declare culture?: string | null;
  declare model: string;
  declare member?: string | null;
  declare rule: string;
  declare params?: Record<string, unknown> | null;
  declare severity?: Severity | null;
  declare message?: string | null;
  declare code?: string | null;
  declare kind?: Kind | null;
  declare groups?: string[] | null;
}

/** Version 1 of the rule file. */
export class RuleFile {
  declare rules: RuleRow[];
}

// A space that nobody sees would give a tenant's rows to a name that is never asked for.
const Name = AllOf(
  MaxLength(200),
  Pattern(/^\S(?:.*\S)?$/u, { message: '{label} is blank, or has spaces around it.' }),
);

// Names are not normalised, as two spellings may be two tenants. A name that is not in NFC is refused.
const PlainText = Must((name: string) => name === name.normalize() && !/[\p{Cc}\u200b\ufeff]|[^\S ]/u.test(name), {
  code: 'pattern',
  message: '{label} has an invisible character, or an accent apart from its letter. Type it again.',
});

const column = (description: string, ...rules: AnyRule[]) => [Describe(description), Optional(), Nullable(), ...rules];

/** Gives a class of this module its rules. They describe the file, and are wider than the members' types can say. */
export const declare = defineRules as <C>(target: C, members: Record<string, readonly AnyRule[]>) => C;

declare(RuleRow, {
  tenant: column('The tenant that the row is for; without it, everyone.', Name, PlainText),
  culture: column(
    'The language tag that the row is for; without it, all.',
    MaxLength(MAX_CULTURE),
    Pattern(/^[a-zA-Z]{2,3}(?:[-_][a-zA-Z\d]{1,8})*$/, { message: '{label} must be a tag such as nl or nl-NL.' }),
  ),
  model: [Describe('The name of the class.'), Name],
  member: column('The name of the member in the class; none for a rule on the class itself.', Name),
  rule: [Describe('The name of a built-in rule, or of one that the application registered.'), Name],
  params: column('The arguments of the rule, by name.', RecordOf(Optional(), Nullable(), Anything())),
  severity: column('By default an error.', OneOf(['error', 'warning', 'info'])),
  message: column('A template, with placeholders such as {label}.', NonEmpty(), MaxLength(500)),
  code: column('The code of the message; by default the name of the rule.', Name),
  // The other kinds report on the server or the session, which a tenant's rule must not do.
  kind: column('What decides the HTTP status.', OneOf(['validation', 'forbidden', 'notFound', 'conflict'])),
  groups: column('The row counts only in a call that names one of these groups.', NonEmpty(), ArrayOf(Name)),
});

declare(RuleFile, {
  $schema: [Optional(), Is(String)],
  version: [Equals(1, { reveal: true, message: '{label} must be 1: this release reads no other.' })],
  rules: [Label('Rules'), ArrayOf(Nested(() => RuleRow))],
});

const isJsonSource = (value: unknown): value is JsonSource =>
  typeof value === 'string' || ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

/** The rows of a document, or of its JSON. An unknown key is an error: a misspelt `tenant` would mean everyone. */
export function readRows(document: unknown): Result<RuleRow[]> {
  const read = (data: unknown) => parse(RuleFile, data, { unknownKeys: 'reject' });
  return (isJsonSource(document) ? readJson(document).act(read) : read(document)).map((file) => file.rules);
}
