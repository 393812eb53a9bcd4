// A blank that passed a member's first operations may still be refused by one that waits for siblings.
import type { Engine, Member, Value } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import type { Run, Runner } from '../../model/runtime.js';
import { partOf } from '../../model/walk.js';
import { publish } from '../frame.js';
import { isBlank } from '../gate.js';
import { defaultOf, memberOf, sampleOf } from '../layout.js';
import { lazily, validatedValue } from '../schedule.js';
import { unlessRefused } from '../text.js';

const REFUSED = /* @__PURE__ */ Symbol();

/** How the stages of a member take back a blank that they refuse. */
interface BlankStages {
  /** The changes, after which a refused blank is absent and the field has its initial value again. */
  changes(stage: Value): Value;
  /** The checks in two groups: those for a blank, which run before any sibling sees it, and those for other values. */
  checks(stage: Value, whenAbsent: Value): [ofBlank: Value, ofOthers: Value];
}

/** None unless the input is coerced and the member may be absent. */
export function blankStagesOf(
  { key, wireName, value: model }: Member,
  target: Class,
  engine: Engine,
): BlankStages | undefined {
  const judgesAbsence = model.operations.some((each) => each.kind === 'foreign' && !each.skipsAbsent);
  if (!engine.coerce || engine.scope.mode !== 'parse' || judgesAbsence) return undefined;
  const initial = () => defaultOf(sampleOf(target), key);
  if (!model.traits.optional && initial() === undefined) return undefined;

  const isEmpty = model.type.isBlank ?? isBlank;
  const cameBlank = (value: unknown, run: Run) => isEmpty(value) && isEmpty(memberOf(run.frame!.input, wireName));
  const around = (inner: Value, runner: Runner) => partOf(inner, [{ kind: 'all', inner, bind: () => runner }]);

  /** Runs the operations on a blank. If they refuse it, `then` gets the field's initial value. */
  const forgiving =
    (runner: Runner, then: Runner): Runner =>
    (value, run, depth) => {
      const output = unlessRefused(runner, value, run, depth, REFUSED);
      if (output !== REFUSED) return output;
      const frame = run.frame!;
      const standIn = initial();
      delete frame.parent[key];
      publish(frame, key, standIn);
      return then(standIn, run, depth);
    };

  return {
    changes(stage) {
      const runner = engine.value(stage);
      const ofBlank = forgiving(runner, () => undefined);
      return around(stage, (value, run, depth) => (cameBlank(value, run) ? ofBlank : runner)(value, run, depth));
    },
    checks(stage, whenAbsent) {
      const runner = engine.value(stage);
      const validating = engine.with({ mode: 'validate' });
      const checkDefault = lazily(() => validating.value(validatedValue(target, key, validating)));
      const checkAbsent = lazily(() => engine.value(whenAbsent));
      const ofBlank = forgiving(runner, (standIn, run, depth) =>
        (standIn === undefined ? checkAbsent : checkDefault)(standIn, run, depth),
      );
      return [
        around(stage, (value, run, depth) => (cameBlank(value, run) ? ofBlank(value, run, depth) : value)),
        around(stage, (value, run, depth) => (cameBlank(value, run) ? value : runner(value, run, depth))),
      ];
    },
  };
}
