import { namedLabel, partLabel } from '../locales/label.js';
import { demand, located } from '../result/errors.js';
import { anyType, inferType, untilConversion } from './infer-type.js';
import type { Operation, Traits, Value, ValueType } from './model.js';
import { flatten, readerOf } from './reader.js';
import type { NamedSpec, Place } from './spec.js';
import { changes, givesType } from './walk.js';

/** Later rules win over earlier ones, and a rule of a named group over one that always holds. */
export function traitsOf(specs: readonly NamedSpec[]): Traits {
  const isGrouped = (spec: NamedSpec) => Number(!!spec.options?.groups);
  const active = flatten(specs).filter((spec) => !spec.inactive);
  const combine = (list: NamedSpec[]) =>
    Object.assign({}, ...list.sort((a, b) => isGrouped(a) - isGrouped(b)).map((spec) => spec.traits)) as Traits;
  const settled = active.findLastIndex((spec) => spec.settlesPresence);
  const presence = settled < 0 ? undefined : combine(active.slice(settled));
  return { ...combine(active), ...presence };
}

/** An existing value has been through its conversions, so only the rules after the last one describe it. */
const afterConversions = (specs: readonly NamedSpec[]): NamedSpec[] =>
  specs
    .slice(
      Math.max(
        specs.findLastIndex((spec) => spec.converts),
        0,
      ),
    )
    .map((spec) => ({ ...spec, converts: false, inner: spec.inner && afterConversions(spec.inner) }));

function operationsOf(specs: readonly NamedSpec[], place: Place, type: ValueType): Operation[] {
  const operations = untilConversion(specs).flatMap((spec) => {
    if (spec.inactive && !spec.structural) return [];
    const { name, options } = spec;
    const operation = located(name, () =>
      spec.operation?.({
        ...place,
        type,
        specs: untilConversion(specs),
        later: specs.slice(specs.indexOf(spec) + 1),
        spec,
        failure: (text, params) => ({
          code: name[0]!.toLowerCase() + name.slice(1),
          text,
          params,
          options,
          label: place.label,
        }),
        sequence: (inner) => resolveValue(inner, place, type),
        part: (inner, label) =>
          resolveValue(inner, {
            ...place,
            role: 'item',
            label: partLabel(label, place.label),
            hint: undefined,
            standIn: undefined,
          }),
      }),
    );
    return operation ?? [];
  });
  // A conversion stays last: the rules above it are about its input.
  const conversion = specs.some((spec) => spec.converts) ? operations.splice(-1) : [];
  // A rule that looks inside a container needs what is inside to have its type.
  const end = operations.findLastIndex(givesType) + 1;
  // On text and numbers, cleaning that stands above an enum must run before it.
  const isPlain = /string|number/.test(type.name);
  const goesFirst = (operation: Operation, index: number) =>
    index < end &&
    (operation.shallow ||
      givesType(operation) ||
      (isPlain && operations.slice(index, end).some((each) => changes(each) && !givesType(each))));
  const ordered = [...operations.filter(goesFirst), ...operations.filter((each, index) => !goesFirst(each, index))];
  return conversion.length ? [...ordered.map((each) => ({ ...each, judgesInput: true })), ...conversion] : ordered;
}

/** Resolves the rules on one value. With `outer`, they are a part of the rules on a value of that type. */
export function resolveValue(specs: readonly NamedSpec[], place: Place, outer?: ValueType): Value {
  const traits = traitsOf(specs);
  if (traits.label !== undefined && place.role !== 'member') place = { ...place, label: namedLabel(traits.label) };
  const converts = specs.some((spec) => spec.converts);
  // A converter is written for the whole object, so a deep partial stops at it.
  if (traits.standIn && !converts) place = { ...place, standIn: traits.standIn };
  const { scope, label, hint, role } = place;
  if (scope.mode === 'validate') specs = afterConversions(specs);

  const known = outer?.name === 'any' ? undefined : outer;
  let type = inferType(specs, place, known);
  if (!type && !converts && !outer && hint?.rule) {
    specs = [...readerOf(scope).read([hint.rule]), ...specs];
    type = inferType(specs, place);
  }
  demand(
    type || outer || role === 'root' || (converts && scope.mode === 'validate'),
    'Its type cannot be known. Add a rule such as Is(String), Nested(() => Class), ArrayOf(rule) or Anything().',
  );
  type ??= anyType;

  const head = untilConversion(specs);
  const operations = operationsOf(specs, place, type);
  const isOpen = /^(any|array|record)$/.test(type.name) && !type.strict && !operations.some(givesType);
  if (isOpen && scope.mode === 'parse' && type.name !== outer?.name) operations.unshift({ kind: 'opaque' });
  if (head.at(-1)?.converts) {
    const { optional, nullable } = traits;
    const rest = resolveValue(specs.slice(head.length), place, anyType);
    const value = { ...rest, admitted: false, converted: true, traits: { optional, nullable } };
    operations.push({ kind: 'output', value }, ...rest.operations.filter(({ kind }) => kind === 'require'));
  }
  demand(outer || !/^(set|map)$/.test(type.name) || operations.some(givesType), 'Add SetOf or MapOf.');
  const typeOptions = flatten(head).findLast((spec) => spec.declaresType && !spec.traits && spec.options)?.options;
  return { traits, label, type, typeOptions, admitted: type.name === outer?.name, operations };
}
