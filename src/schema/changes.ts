// A rule's keywords speak of the value that the rule sees. Where another step changes that value, they may not hold of
// the input, or of the output.
import type { Step, ValueModel } from '../model/model.js';
import { stepsWithin } from '../model/walk.js';

/** The steps that clean or repair the value itself, not its items, when this step runs. */
function rewritesOf(step: Step, { type }: ValueModel): Step[] {
  if (step.keeps) return [step];
  const onSameValue = step.changes ? step.children?.filter((child) => child.admitted || type.name === 'any') : [];
  return (onSameValue ?? []).flatMap(rewritesIn);
}

/** The steps that clean or repair a value. */
export const rewritesIn = (model: ValueModel): Step[] => model.steps.flatMap((step) => rewritesOf(step, model));

/** Whether a conversion runs on the value or anywhere inside it, short of other classes. */
export const converts = (model: ValueModel): boolean => model.steps.flatMap(stepsWithin).some((step) => step.output);

/** Whether the items of a container are as the JSON has them, or at least follow from it alone. */
function itemFidelity(model: ValueModel): 'verbatim' | 'derived' | 'unknown' {
  const steps = model.steps.flatMap(stepsWithin);
  // Defaults, converters and repairs may give two equal items different values.
  if (steps.some((step) => step.target ?? step.output ?? (step.keeps && step.children))) return 'unknown';
  const values = steps.flatMap((step) => step.items ?? step.children ?? []);
  const isRead = ({ type, traits }: ValueModel) => traits.coerce || /^(date|bigint|any)$/.test(type.name);
  return steps.some((step) => step.keeps) || values.some(isRead) ? 'derived' : 'verbatim';
}

/** Cleaning makes no text out of a blank. */
const saysNotBlank = (name: string, value: unknown) =>
  (name === 'minLength' && value === 1) || (name === 'pattern' && value === '\\S');

/** Tells which keywords of the step at `index` hold of the model's input, or of its output. */
export function keywordTest(model: ValueModel, index: number, io: 'input' | 'output') {
  const between = io === 'input' ? model.steps.slice(0, index) : model.steps.slice(index + 1);
  const rewrites = between.flatMap((step) => rewritesOf(step, model));
  // What cannot grow on the way out has no less on the way in, and the other way round.
  const opposite: Record<string, string> = { minLength: 'maxLength', maxLength: 'minLength' };
  return (name: string, value: unknown): boolean => {
    if (name === 'description') return true;
    if (name === 'uniqueItems' && itemFidelity(model) === 'unknown') return false;
    if (name === 'contains' && itemFidelity(model) !== 'verbatim') return false;
    return rewrites.every(({ keeps, children }) =>
      io === 'input'
        ? keeps!.includes(name) || (!children && saysNotBlank(name, value))
        : keeps!.includes(opposite[name]!),
    );
  };
}
