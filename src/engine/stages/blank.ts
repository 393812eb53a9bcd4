import type { Engine, Member, Value } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import type { Runner } from '../../model/runtime.js';
import { partOf } from '../../model/walk.js';
import { publish } from '../frame.js';
import { isBlank } from '../gate.js';
import { defaultOf, memberOf, sampleOf } from '../layout.js';
import { lazily, validatedValue } from '../schedule.js';
import { unlessRefused } from '../text.js';

const REFUSED = /* @__PURE__ */ Symbol();

/**
 * A stage that takes back a blank which it refuses, where the member may be absent. The member then gets its default, or
 * else `whenAbsent` runs.
 */
export function forgivingBlank(stage: Value, member: Member, target: Class, engine: Engine, whenAbsent?: Value): Value {
  const { key, wireName, value: model } = member;
  const judgesAbsence = model.operations.some((each) => each.kind === 'foreign' && !each.skipsAbsent);
  if (!engine.coerce || engine.scope.mode !== 'parse' || judgesAbsence || !stage.operations.length) return stage;
  const initial = () => defaultOf(sampleOf(target), key);
  if (!model.traits.optional && initial() === undefined) return stage;

  const isEmpty = model.type.isBlank ?? isBlank;
  const validating = engine.with({ mode: 'validate' });
  const checkDefault = lazily(() => validating.value(validatedValue(target, key, validating)));
  const runner = engine.value(stage);
  const judgeAbsent = whenAbsent && engine.value(whenAbsent);
  const orAbsent: Runner = (value, run, depth) => {
    const frame = run.frame!;
    if (!isEmpty(memberOf(frame.input, wireName))) return runner(value, run, depth);
    const output = unlessRefused(runner, value, run, depth, REFUSED);
    if (output !== REFUSED) return output;
    delete frame.parent[key];
    const standIn = initial();
    if (standIn === undefined) return void judgeAbsent?.(undefined, run, depth);
    return void publish(frame, key, checkDefault(standIn, run, depth));
  };
  return partOf(stage, [{ kind: 'all', inner: stage, bind: () => orAbsent }]);
}
