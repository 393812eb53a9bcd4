import { Message, type Message as MessageData } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import { cultureKey, cultureKeys } from './culture.js';
import { readRows, type RuleRow } from './document.js';
import type { Addition } from './lineage.js';
import type { Registry } from './registry.js';
import { additionOf, contentOf } from './rows.js';

/** An addition that passed its checks. Equal rows share one, across tenants and loads. */
export interface Checked extends Addition {
  readonly id: number;
  /** Of the rows that have the same slot, the most specific one wins. */
  readonly slot: string;
}

interface Row {
  readonly index: number;
  readonly culture: string;
  readonly checked: Checked;
}

/** A document that passed its checks. Nothing in it changes. */
export interface Table {
  /** Under the empty name, the rows for everyone. */
  readonly byTenant: ReadonlyMap<string, readonly Row[]>;
  readonly byContent: ReadonlyMap<string, Checked>;
}

const MAX_MESSAGES = 1000;

/** How long checking may go on before other work gets a turn. */
const TURN_MS = 10;

/** So many rows need no pause, and so no timer, which a test may have replaced. */
const ROWS_AT_ONCE = 16;

let lastId = 0;

function checkedOf(addition: Addition, { rule, groups }: RuleRow, { classes }: Registry): Checked {
  const { target, member, reads } = addition;
  const slot = JSON.stringify([classes.indexOf(target), member, rule, reads.toSorted(), groups?.toSorted()]);
  return { ...addition, id: ++lastId, slot };
}

/** Says in the text, too, where in the document a message is about: it is often read in a log. */
const located = ({ property, message }: MessageData) => ({ message: property ? `${property}: ${message}` : message });

/** Checks a whole document. What `earlier` has is not checked again. Without `tenants`, a row may name any. */
export async function tableOf(
  document: unknown,
  registry: Registry,
  tenants: ReadonlySet<string> | undefined,
  earlier?: Table,
): Promise<Result<Table>> {
  const read = readRows(document);
  if (!read.isValid) return read.mapMessages(located) as Result<never>;
  // Taken before the first pause, during which the source's own objects may change.
  const contents = read.value.map(contentOf);

  const byTenant = new Map<string, Row[]>();
  const byContent = new Map<string, Checked>();
  const firstOf = new Map<string, number>();
  const messages: MessageData[] = [];
  let checks = 0;
  let turnStart = performance.now();

  for (const [index, row] of read.value.entries()) {
    if (messages.length >= MAX_MESSAGES) {
      messages.push(
        Message.error('The rows from here on were not checked.', { code: 'tooManyMessages', path: ['rules', index] }),
      );
      break;
    }
    if (row.tenant && tenants && !tenants.has(row.tenant)) {
      // The text does not list the others, as one customer may be shown it.
      const text = `There is no tenant "${row.tenant}". Correct the name, or remove the row.`;
      messages.push(Message.error(text, { code: 'unknownTenant', path: ['rules', index, 'tenant'] }));
    }
    const content = contents[index]!;
    let checked = byContent.get(content) ?? earlier?.byContent.get(content);
    if (!checked) {
      if (++checks > ROWS_AT_ONCE && performance.now() - turnStart > TURN_MS) {
        await new Promise((resume) => setTimeout(resume));
        turnStart = performance.now();
      }
      const addition = additionOf(content, registry).at('rules', index);
      messages.push(...addition.errors);
      if (!addition.isValid) continue;
      checked = checkedOf(addition.value, row, registry);
    }
    byContent.set(content, checked);

    const [tenant, culture] = [row.tenant ?? '', cultureKey(row.culture)];
    const place = JSON.stringify([tenant, culture, checked.slot]);
    const first = firstOf.get(place);
    if (first === undefined) firstOf.set(place, index);
    else {
      const text = `rules[${first}] has the same tenant, culture, member and rule. Keep one of the two.`;
      messages.push(Message.error(text, { code: 'duplicateRow', path: ['rules', index], params: { first } }));
    }
    if (!byTenant.has(tenant)) byTenant.set(tenant, []);
    byTenant.get(tenant)!.push({ index, culture, checked });
  }
  return resultOf<Table>({ byTenant, byContent }, messages).mapMessages(located);
}

/** The rows that hold for a tenant in a culture, in the order of the document. */
export function winnersOf({ byTenant }: Table, tenant: string, culture: string): Checked[] {
  const cultures = cultureKeys(culture);
  const bySlot = new Map<string, Row>();
  for (const name of new Set(['', tenant])) {
    const rows = byTenant.get(name) ?? [];
    for (const key of cultures) for (const row of rows) if (row.culture === key) bySlot.set(row.checked.slot, row);
  }
  return [...bySlot.values()].sort((a, b) => a.index - b.index).map((row) => row.checked);
}
