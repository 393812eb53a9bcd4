import { callOut } from '../../engine/run.js';
import { release } from '../../engine/trial.js';
import { translateMessage } from '../../locales/translate.js';
import type { Scope, Value } from '../../model/model.js';
import { flatten } from '../../model/reader.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Run } from '../../model/runtime.js';
import type { NamedSpec, Site } from '../../model/spec.js';
import { type Message, placed } from '../../result/message.js';
import type { Path } from '../../result/path.js';
import { reword } from '../combining/reword.js';

/** A path inside an instance, with each member under its wire name for as far as the model shows them. */
function wirePath(path: Path, holder: Class | Value | undefined, scope: Scope): Path {
  const [key, ...rest] = path;
  if (key === undefined || !holder) return path;
  if (typeof holder === 'function') {
    const member = modelOf(holder, scope).members.find((candidate) => candidate.key === key);
    return [member?.wireName ?? key, ...wirePath(rest, member?.value, scope)];
  }
  const node = holder.operations.find((operation) => operation.kind === 'object' || operation.kind === 'list');
  return node?.kind === 'object' ? wirePath(path, node.target, scope) : [key, ...wirePath(rest, node?.item, scope)];
}

/** The same inside a value that is no member, of which only the rules are at hand. */
function wirePathByRules(path: Path, specs: readonly NamedSpec[], scope: Scope): Path {
  if (!path.length) return path;
  const all = flatten(specs);
  const target = all.findLast((spec) => spec.targets?.length === 1)?.targets![0]!();
  const items = all.flatMap((spec) => spec.items ?? []);
  return target ? wirePath(path, target, scope) : [path[0]!, ...wirePathByRules(path.slice(1), items, scope)];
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
        : wirePathByRules(path, site.specs, scope);
  const moved = messages.map((message) => placed(message, [...here, ...below(message.path)]));
  const translated = callOut(run, () => moved.map((message) => translateMessage(message, run.options.locale)));
  release(reword(translated, site, run, depth), run);
}
