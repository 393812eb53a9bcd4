import { stringType } from '../../engine/types/primitives.js';
import type { Wording } from '../../locales/locale.js';
import type { Keywords } from '../../model/model.js';
import type { RuleOptions } from '../../model/rule-types.js';
import type { Spec } from '../../model/spec.js';
import type { Params } from '../../result/message.js';

/** A shape of text. */
export interface Format {
  /** The test checks the length before anything else, and takes linear time. */
  readonly test: (text: string) => boolean;
  readonly text: Wording;
  readonly params?: Params;
  readonly schema?: Keywords;
}

/** The spec of a rule that takes text in a format. */
export const formatSpec = ({ test, text, params, schema }: Format, options?: RuleOptions): Spec => ({
  options,
  type: stringType,
  operation: ({ failure }) => ({ kind: 'test', test, failure: failure(text, params), schema }),
});
