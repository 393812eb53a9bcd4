import { namedLabel, partLabel } from '../locales/label.js';
import { demand, located } from '../result/errors.js';
import { anyType, inferType, untilConversion } from './infer-type.js';
import type { Step, Traits, ValueModel, ValueType } from './model.js';
import { flatten, readerOf } from './reader.js';
import type { NamedSpec, Place } from './spec.js';

/** Later rules win over earlier ones, and a rule of a named group over one that always holds. */
export function traitsOf(specs: readonly NamedSpec[]): Traits {
  const isGrouped = (spec: NamedSpec) => Number(!!spec.options?.groups);
  const active = flatten(specs).filter((spec) => !spec.inactive);
  return Object.assign({}, ...active.sort((a, b) => isGrouped(a) - isGrouped(b)).map((spec) => spec.traits)) as Traits;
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

function stepsOf(specs: readonly NamedSpec[], place: Place, type: ValueType): Step[] {
  const steps = untilConversion(specs).flatMap((spec) => {
    if (spec.inactive && !spec.structural) return [];
    const { name, options } = spec;
    const step = located(name, () =>
      spec.step?.({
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
          }),
      }),
    );
    return step ?? [];
  });
  // A rule that looks inside a container needs what is inside to have its type.
  // A conversion stays last all the same: the rules before it are about its input.
  const last = specs.some((spec) => spec.converts) ? steps.splice(-1) : [];
  const end = steps.findLastIndex((step) => step.contents) + 1;
  const waits = (step: Step, index: number) => index >= end || !(step.shallow || step.contents);
  return [...steps.filter((step, index) => !waits(step, index)), ...steps.filter(waits), ...last];
}

/** Stands in for the rules on the inside of a value that has none. */
export const boundedStep: Step = { contents: true, bind: (engine) => engine.bounded };

/** Resolves the rules on one value. With `outer`, they are a part of the rules on a value of that type. */
export function resolveValue(specs: readonly NamedSpec[], place: Place, outer?: ValueType): ValueModel {
  const traits = traitsOf(specs);
  if (traits.label !== undefined && place.role !== 'member') place = { ...place, label: namedLabel(traits.label) };
  const { scope, label, hint, role } = place;
  const converts = specs.some((spec) => spec.converts);
  if (scope.checking) specs = afterConversions(specs);

  const known = outer?.name === 'any' ? undefined : outer;
  let type = inferType(specs, place, known);
  if (!type && !converts && !outer && hint?.rule) {
    specs = [...readerOf(scope).read([hint.rule]), ...specs];
    type = inferType(specs, place);
  }
  demand(
    type || outer || role === 'root' || (converts && scope.checking),
    'Its type cannot be known. Add a rule such as Is(String), Nested(() => Class), ArrayOf(rule) or Anything().',
  );
  type ??= anyType;

  const head = untilConversion(specs);
  const steps = stepsOf(specs, place, type);
  const isOpen = /^(any|array|record)$/.test(type.name) && !steps.some((step) => step.contents);
  if (isOpen && !scope.checking && type.name !== outer?.name) steps.unshift(boundedStep);
  if (head.at(-1)?.converts) {
    const { optional, nullable } = traits;
    const rest = resolveValue(specs.slice(head.length), place, anyType);
    const output = { ...rest, admitted: false, traits: { optional, nullable } };
    const next: Step = { output, children: [output], changes: true, bind: (engine) => engine.value(output) };
    steps.push(next, ...rest.steps.filter((step) => step.whenAbsent));
  }
  demand(outer || !/^(set|map)$/.test(type.name) || steps.some((step) => step.contents), 'Add SetOf or MapOf.');
  const typeOptions = flatten(head).findLast((spec) => spec.declaresType && !spec.traits && spec.options)?.options;
  return { traits, label, type, typeOptions, admitted: type.name === outer?.name, steps };
}
