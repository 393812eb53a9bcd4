import { comparing } from '../../engine/kinds/compare.js';
import { report } from '../../engine/report.js';
import type { Wording } from '../../locales/locale.js';
import type { Operation, ValueType } from '../../model/model.js';
import type { Place, Site } from '../../model/spec.js';
import { demand } from '../../result/errors.js';
import type { Params } from '../../result/message.js';
import type { Run } from '../../model/runtime.js';
import { siblingsFor } from '../custom/callback.js';

/** The type of a sibling, unless that type needs further rules, as a list needs rules for its items. */
export function siblingType(key: string, { owner }: Place): ValueType | undefined {
  demand(owner, 'It reads another member, so it must stand in a class.');
  const { type } = owner.sibling(key);
  return type && /^(string|number|boolean|date|bigint)$/.test(type.name) ? type : undefined;
}

/** The operation that holds a member to a sibling, once that has its type. */
export function siblingOperation(
  site: Site,
  key: string,
  holds: (value: unknown, other: unknown, run: Run) => boolean,
  text: Wording,
  params?: Params,
): Operation {
  demand(site.role !== 'class' && site.key !== key, 'Put it on a member, and name another.');
  const waitsFor = siblingsFor(site, [key]);
  const { label, wireName } = site.owner!.sibling(key);
  const failure = site.failure(text, { ...params, other: wireName });
  return comparing({
    key,
    waitsFor,
    failure,
    test: holds,
    refuse: (_, run, depth) => report(failure, run, depth, { other: label(run.options.locale) }),
  });
}
