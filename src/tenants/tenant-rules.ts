import type { Class } from '../model/rule-types.js';
import type { RuleSet } from '../model/runtime.js';
import { DefinitionError, demand } from '../result/errors.js';
import { Message } from '../result/message.js';
import { type Result, resultOf } from '../result/result.js';
import { type CustomRule, type Registry, registryOf } from './registry.js';
import { selectors } from './selector.js';
import { type Table, tableOf } from './table.js';

type Names = readonly string[] | ReadonlySet<string>;
type KnownTenants = Names | (() => Names | PromiseLike<Names>);

/**
 * The options of `createTenantRules`.
 *
 * @example
 * const options: TenantRulesOptions = { models: { SignUp }, source: jsonFile('rules.json'), interval: 60_000 };
 */
export interface TenantRulesOptions<Params = Record<string, unknown>> {
  /** The classes that rows may name. Those nested in them can be named too, by their own names. */
  readonly models: Readonly<Record<string, Class>>;
  /** Gives the document, or its JSON as text or bytes, or a promise of either. */
  readonly source: () => unknown;
  /** The tenants that exist, or a function that gives them at each load. A row for any other is an error. */
  readonly tenants?: KnownTenants | undefined;
  /** The application's own rules that rows may name. */
  readonly customRules?: { readonly [Name in keyof Params]: CustomRule<Params[Name]> } | undefined;
  /** Lets rows name async rules. Set it only where every call with these rules is an async one. */
  readonly allowAsync?: boolean | undefined;
  /** Refreshes every so many milliseconds. The timer does not keep the process alive. */
  readonly interval?: number | undefined;
  /** Gets the outcome of each refresh by the timer. By default a failure goes to `console.error`. */
  readonly onRefresh?: ((outcome: Result<void>) => void) | undefined;
  /** How many different sets of rules stay compiled; 1000 by default. */
  readonly maxCached?: number | undefined;
}

/**
 * The rules of all tenants, as last loaded.
 *
 * @example
 * parse(SignUp, body, { rules: tenants.for('acme', 'nl-NL') });
 */
export interface TenantRules {
  /** The rules for one call. A tenant without rows gets those for everyone. No later refresh changes the set. */
  for(tenant?: string | null, culture?: string | null): RuleSet;
  /** Loads the source again. All of its rows take effect at once, or else none and the Result says why. */
  refresh(): Promise<Result<void>>;
  /** Checks a document as a load would, without using it: for rows that are about to be saved. */
  check(document: unknown): Promise<Result<void>>;
  /** Stops the timer. The rules stay. */
  close(): void;
}

/** A longer delay overflows, and the timer then fires every millisecond. */
const MAX_INTERVAL = 2 ** 31 - 1;

const isNames = (names: unknown): names is Names =>
  (Array.isArray(names) || names instanceof Set) && [...names].every((name) => typeof name === 'string');

const NAMES = "Give tenants a list of names as text, such as ['acme'], or a function that returns one.";

async function namesOf(tenants: KnownTenants): Promise<ReadonlySet<string>> {
  const names = typeof tenants === 'function' ? await tenants() : tenants;
  demand(isNames(names), NAMES);
  return new Set(names);
}

async function load(
  source: () => unknown,
  tenants: KnownTenants | undefined,
  registry: Registry,
  earlier?: Table,
): Promise<Result<Table>> {
  let document: unknown;
  let known: ReadonlySet<string> | undefined;
  try {
    document = await source();
    // After the rows, so that a tenant who was added together with its rows is known.
    if (tenants) known = await namesOf(tenants);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return resultOf(undefined as never, [
      Message.unavailable(`The rules could not be loaded: ${cause}`, { code: 'source' }),
    ]);
  }
  return tableOf(document, registry, known, earlier);
}

function logFailure({ isValid, errors }: Result<void>): void {
  if (!isValid) console.error(`The tenant rules were not refreshed. ${errors[0]!.message}`);
}

const withoutValue = (result: Result<unknown>): Result<void> => result.map(() => {});

/**
 * Loads rules that tenants add to the decorators, and keeps them up to date. When this first load fails there are no
 * good rules to keep, so it rejects with a `ValidationError`.
 *
 * @example
 * const tenants = await createTenantRules({ models: { SignUp }, source: () => loadRows() });
 * parse(SignUp, body, { rules: tenants.for('acme', 'nl-NL') });
 */
export async function createTenantRules<Params>(options: TenantRulesOptions<Params>): Promise<TenantRules> {
  const { models, source, customRules, allowAsync, interval, onRefresh = logFailure, maxCached = 1000 } = options;
  demand(typeof source === 'function', "createTenantRules: Give source a function, such as jsonFile('rules.json').");
  const { tenants } = options;
  demand(tenants === undefined || typeof tenants === 'function' || isNames(tenants), `createTenantRules: ${NAMES}`);
  demand(
    interval === undefined || (interval >= 1 && interval <= MAX_INTERVAL),
    `createTenantRules: Give interval a number of milliseconds from 1 to ${MAX_INTERVAL}.`,
  );
  demand(Number.isInteger(maxCached) && maxCached >= 1, 'createTenantRules: Give maxCached a whole number from 1 up.');
  const registry = registryOf(models, customRules as Record<string, CustomRule<unknown>>, allowAsync);
  const selectorOf = selectors(maxCached);

  let table = (await load(source, tenants, registry)).unwrap();
  let select = selectorOf(table);
  let started = 0;
  let inForce = 0;

  async function refresh(): Promise<Result<void>> {
    const turn = ++started;
    const loaded = await load(source, tenants, registry, table);
    if (!loaded.isValid) return withoutValue(loaded);
    if (turn < inForce) {
      return resultOf(undefined, [
        Message.info('A later refresh was done first, and its rules stay.', { code: 'superseded' }),
      ]);
    }
    [inForce, table, select] = [turn, loaded.value, selectorOf(loaded.value)];
    return withoutValue(loaded);
  }

  const timer = interval && setInterval(() => void refresh().then(onRefresh).catch(console.error), interval);
  // In a browser or a worker a timer is a number.
  (timer as { unref?(): void } | undefined)?.unref?.();

  return {
    for(tenant, culture) {
      tenant ??= '';
      culture ??= '';
      // A number would match no row, and so get the rules for everyone in silence.
      if (typeof tenant !== 'string' || typeof culture !== 'string') {
        throw new DefinitionError("Give the tenant and the culture as text, as in for('42', 'nl-NL').");
      }
      return select(tenant, culture);
    },
    refresh,
    check: async (document) => withoutValue(await load(() => document, tenants, registry, table)),
    close: () => clearInterval(timer),
  };
}
