import type { Keywords, Scale } from '../../model/model.js';
import { demand } from '../../result/errors.js';

type Limits = Parameters<Scale['within']>[0];

interface ScaleDefinition extends Pick<Scale, 'name' | 'compare'> {
  /** Tells a programmer what a bound on this scale looks like. */
  readonly boundsHint: string;
  /** The keywords that say the same as the limits, where there are any. */
  readonly keywords?: (limits: Limits, open: boolean | undefined) => Keywords | undefined;
}

/** Makes a scale from its order. A value that is not on the scale lies within no limits. */
export const defineScale = ({ name, compare, boundsHint, keywords }: ScaleDefinition): Scale => ({
  name,
  compare,
  within(limits, open, failure) {
    const { min, max } = limits;
    demand(
      Object.values(limits).every((bound) => compare(bound, bound) === 0),
      boundsHint,
    );
    demand(min === undefined || max === undefined || compare(min, max) <= 0, 'Its min is above its max. Swap them.');
    const inOrder = (a: unknown, b: unknown) =>
      a === undefined || b === undefined || (open ? compare(a, b) < 0 : compare(a, b) <= 0);
    const test = (value: unknown) => inOrder(min, value) && inOrder(value, max);
    return { kind: 'test', test, failure, schema: keywords?.(limits, open) };
  },
});
