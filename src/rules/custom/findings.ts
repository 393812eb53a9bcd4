import { callOut } from '../../engine/run.js';
import { release } from '../../engine/trial.js';
import { translateMessage } from '../../locales/translate.js';
import type { ValueModel } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Run } from '../../model/runtime.js';
import type { Scope } from '../../model/scope.js';
import type { Site } from '../../model/spec.js';
import { type Message, placed } from '../../result/message.js';
import type { Path } from '../../result/path.js';
import { reword } from '../combining/reword.js';

/** A path inside an instance, with each member under its wire name for as far as the model shows them. */
function wirePath(path: Path, holder: Class | ValueModel | undefined, scope: Scope): Path {
  const [key, ...rest] = path;
  if (key === undefined || !holder) return path;
  if (typeof holder === 'function') {
    const member = modelOf(holder, scope).members.find((candidate) => candidate.key === key);
    return [member?.wireName ?? key, ...wirePath(rest, member?.value, scope)];
  }
  const { target, items } = holder.steps.find((step) => step.target ?? step.items) ?? {};
  return target ? wirePath(path, target, scope) : [key, ...wirePath(rest, items, scope)];
}

/** Reports messages that a program made about the value at `depth`. Their paths start at that value. */
export function reportFindings(messages: readonly Message[], site: Site, run: Run, depth: number): void {
  if (!messages.length) return;
  const { owner, role, key, scope } = site;
  const here = run.path.slice(0, depth);
  const below = (path: Path) =>
    role === 'class'
      ? wirePath(path, owner!.target, scope)
      : role === 'member'
        ? wirePath([key!, ...path], owner!.target, scope).slice(1)
        : path;
  const moved = messages.map((message) => placed(message, [...here, ...below(message.path)]));
  const translated = callOut(run, () => moved.map((message) => translateMessage(message, run.options.locale)));
  release(reword(translated, site, run, depth), run);
}
