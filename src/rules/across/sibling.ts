import { memberOf } from '../../engine/layout.js';
import { report } from '../../engine/report.js';
import type { Wording } from '../../locales/locale.js';
import type { Step, ValueType } from '../../model/model.js';
import type { Place, Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import type { Params } from '../../result/message.js';
import type { Run } from '../../model/runtime.js';
import { siblingAccess } from '../custom/callback.js';

/** The type of a sibling, where it is one that needs no further rules to be whole. */
export function siblingType(key: string, { owner }: Place): ValueType | undefined {
  demand(owner, 'It reads another member, so it must stand in a class.');
  const { type } = owner.sibling(key);
  return type && /^(string|number|boolean|date|bigint)$/.test(type.name) ? type : undefined;
}

/** The step that holds a member to a sibling, once that has its type. */
export function siblingStep(
  site: Site,
  key: string,
  holds: (value: unknown, other: unknown, run: Run) => boolean,
  text: Wording,
  params?: Params,
): Step {
  demand(site.role !== 'class' && site.key !== key, 'Put it on a member, and name another.');
  const { stager, isBlocked } = siblingAccess(site, [key]);
  const { label, wireName } = site.owner!.sibling(key);
  const failure = site.failure(text, { ...params, other: wireName });
  return {
    stager,
    failure,
    bind: () => (value, run, depth) => {
      if (!isBlocked(run) && !holds(value, memberOf(run.frame!.parent, key), run)) {
        report(failure, run, depth, { other: label(run.options.locale) });
      }
      return value;
    },
  };
}
