// Makes up input for a value or a class.
import type { Operation, Value } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Fields } from '../../model/runtime.js';
import { inputsOf } from '../../model/structure.js';
import { operationsWithin } from '../../model/walk.js';
import { tagWireName } from '../../rules/type/union.js';
import { toWire } from '../../writer/to-wire.js';
import type { Context } from '../context.js';
import { membersOf, type SchemaMember, tagValues } from '../members.js';
import { type Hints, numbersIn, scalarCandidates } from './candidates.js';
import { type Example, inputValue, judgeOf } from './judge.js';

/** A list that must be longer gets no example. */
const MAX_ITEMS = 20;

/** The search for members that agree with each other gives up after this many tries. */
const MAX_TRIES = 5000;

const known = new WeakMap<object, readonly Example[]>();

/** While a value is being worked on it has no examples, which ends the descent into a class that contains itself. */
function remembered(key: object, make: () => readonly Example[]): readonly Example[] {
  if (!known.has(key)) known.set(key, []).set(key, make());
  return known.get(key)!;
}

const inputsFor = (value: Value, context: Context) => examplesOf(value, context).map(({ input }) => input);

/** The first `count` inputs, starting over where there are too few. */
const take = (inputs: readonly unknown[], count: number) =>
  inputs.length ? Array.from({ length: count }, (_, index) => inputs[index % inputs.length]) : [];

function structuredCandidates(operation: Operation, hints: Hints, context: Context, musts: unknown[]): unknown[] {
  const least = Math.max(0, ...numbersIn(hints, 'minItems', 'minProperties'));
  const count = Math.max(least, 1);
  if (count > MAX_ITEMS) return [];
  switch (operation.kind) {
    case 'object':
      return instancesOf(operation.target, context).map(({ input }) => input);
    case 'union': {
      const tag = tagWireName(operation.tag, operation.cases, context.scope);
      return [...operation.cases].flatMap(([name, target]) => {
        const [value] = tagValues(
          name,
          membersOf(target, context).find(({ wireName }) => wireName === tag),
        );
        return instancesOf(target, context).map(({ input }) => ({ ...(input as object), [tag]: value }));
      });
    }
    case 'list':
    case 'set': {
      const items = inputsFor(operation.item, context);
      const lists = [take([...new Set([...musts, ...items])], count), take(items, count), []];
      return lists.filter(({ length }) => length >= least);
    }
    case 'tuple': {
      const items = operation.items.map((item) => inputsFor(item, context));
      return items.every(({ length }) => length) ? [items.map(([first]) => first)] : [];
    }
    case 'record': {
      const values = take(inputsFor(operation.item, context), count);
      const keys = inputsFor(operation.key, context).slice(0, values.length);
      return [Object.fromEntries(keys.map((key, index) => [String(key), values[index]])), {}];
    }
    default:
      return [];
  }
}

function* candidatesFor(value: Value, context: Context): Generator {
  const inputs = inputsOf(value).map(inputValue);
  const hintsOf = ({ operations }: Value) =>
    operations.flatMap(({ schema, failure }) => [{ ...failure?.params, ...schema }]);
  const operations = inputs.flatMap((input) => input.operations);
  const hints = inputs.flatMap(hintsOf);
  const musts = operations.flatMap((each) =>
    each.kind === 'someItem' ? inputsFor(each.item, context).slice(0, 1) : [],
  );
  if (value.traits.example !== undefined) yield toWire(value.traits.example, context.scope);
  for (const operation of operations) yield* structuredCandidates(operation, hints, context, musts);
  for (const [index, input] of inputs.entries()) {
    // The hints of alternatives may contradict each other, so each is also asked alone.
    for (const candidate of scalarCandidates(input.type.name, index ? hintsOf(input) : hints)) yield toWire(candidate);
  }
  const takesAnything =
    inputs.every(({ type }) => type.name === 'any') && !operations.some(({ kind }) => kind === 'anyOf');
  if (takesAnything) yield* ['text', 1];
}

/** Inputs that pass the value's own rules. Those without a warning go first, up to `wanted` of them. */
export function findExamples(value: Value, context: Context, wanted: number): Example[] {
  const input = inputValue(value);
  const judge = judgeOf(input, context.scope);
  const tried = new Set<unknown>();
  const clean: Example[] = [];
  const noted: Example[] = [];
  for (const candidate of candidatesFor(input, context)) {
    const example = tried.has(candidate) ? undefined : judge(candidate);
    tried.add(candidate);
    if (example) (example.hasNotes ? noted : clean).push(example);
    if (clean.length >= wanted) break;
  }
  return [...clean, ...noted];
}

/** All the inputs that are found for a value. */
const examplesOf = (value: Value, context: Context): readonly Example[] =>
  remembered(value, () => findExamples(value, context, Infinity));

/** The keys of the siblings that a member's rules name. */
export const siblingsOf = ({ value }: SchemaMember): string[] =>
  operationsWithin(value.operations).flatMap(({ waitsFor }) => (waitsFor === 'all' ? [] : (waitsFor ?? [])));

/** The class's rules on how many of some members are given. */
export const countsOf = (target: Class, { scope }: Context): Extract<Operation, { kind: 'count' }>[] =>
  operationsWithin(modelOf(target, scope).whole.operations).filter((each) => each.kind === 'count');

/** The members that an example has: all that must be there, and no others. Nothing where the class's counts cannot hold. */
function chosenMembers(target: Class, context: Context): SchemaMember[] | undefined {
  const members = membersOf(target, context);
  const counts = countsOf(target, context);
  const chosen = new Set(members.filter(({ isRequired }) => isRequired));
  const givenOf = (keys: readonly string[]) =>
    members.filter((each) => keys.includes(each.key) && (chosen.has(each) || each.hasDefault)).length;
  for (const { keys } of counts) {
    const isFree = ({ key, value }: SchemaMember) =>
      keys.includes(key) &&
      examplesOf(value, context).length > 0 &&
      !counts.some((other) => other.isOnlyOne && other.keys.includes(key) && givenOf(other.keys));
    const free = givenOf(keys) ? undefined : members.find(isFree);
    if (free) chosen.add(free);
  }
  for (const member of chosen) {
    for (const sibling of members) if (siblingsOf(member).includes(sibling.key)) chosen.add(sibling);
  }
  const holds = counts.every(({ keys, isOnlyOne }) => (isOnlyOne ? givenOf(keys) === 1 : givenOf(keys) > 0));
  return holds ? members.filter((member) => chosen.has(member)) : undefined;
}

/** An example for each of the members that compare with each other, such that all agree. */
function agreeing(members: readonly SchemaMember[], context: Context): Map<string, Example> | undefined {
  const parent: Fields = {};
  const chosen = new Map<string, Example>();
  const judges = new Map(members.map(({ key, value }) => [key, judgeOf(inputValue(value), context.scope, parent)]));
  const isReady = (member: SchemaMember) =>
    [member.key, ...siblingsOf(member)].every((key) => chosen.has(key) || !judges.has(key));
  let tries = 0;

  function choose(index: number): boolean {
    const member = members[index];
    if (!member) return true;
    const own = judgeOf(inputValue(member.value), context.scope);
    const copies = [...chosen.values()].flatMap(({ input }) => own(input) ?? []);
    for (const example of [...examplesOf(member.value, context), ...copies]) {
      if (++tries > MAX_TRIES) break;
      chosen.set(member.key, example);
      parent[member.key] = example.parsed;
      const holds = members.filter(isReady).every(({ key }) => judges.get(key)!(chosen.get(key)!.input));
      if (holds && choose(index + 1)) return true;
    }
    chosen.delete(member.key);
    delete parent[member.key];
    return false;
  }
  return choose(0) ? chosen : undefined;
}

/** Objects that pass as a class. They differ from each other where they can, for a list of unique items. */
export const instancesOf = (target: Class, context: Context): readonly Example[] =>
  remembered(modelOf(target, context.scope), () => {
    const members = chosenMembers(target, context);
    if (!members) return [];
    const named = new Set(members.flatMap(siblingsOf));
    const linked = agreeing(
      members.filter((member) => named.has(member.key) || siblingsOf(member).length),
      context,
    );
    if (!linked) return [];
    const choices = members.map(({ key, value }) => {
      const inputs = linked.has(key) ? [linked.get(key)!.input] : inputsFor(value, context);
      // Null ends a chain of objects, but does not count as given.
      return inputs.length || !value.traits.nullable || countsOf(target, context).length ? inputs : [null];
    });
    if (choices.some(({ length }) => !length)) return [];
    return [0, 1, 2].map((turn) => {
      const input = Object.fromEntries(
        members.map(({ wireName }, index) => [wireName, choices[index]![turn] ?? choices[index]![0]]),
      );
      return { input, parsed: input };
    });
  });
