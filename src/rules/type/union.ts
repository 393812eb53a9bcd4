import { isBlank } from '../../engine/gate.js';
import { sectionForText, sectionType, tagInText } from '../../engine/kinds/section.js';
import { TAGS } from '../../engine/layout.js';
import { reporter } from '../../engine/report.js';
import { FAILED, recall } from '../../engine/run.js';
import { oneOf, required } from '../../locales/english.js';
import { humanize, namedLabel } from '../../locales/label.js';
import type { Engine, Failure, Scope } from '../../model/model.js';
import { modelOf } from '../../model/resolve-class.js';
import type { Class, Rule, TypeOptions } from '../../model/rule-types.js';
import { ruleFactory } from '../../model/rule.js';
import type { Fields, Runner } from '../../model/runtime.js';
import { inWireCase } from '../../model/scope.js';
import { demand } from '../../result/errors.js';
import { classFrom } from '../arguments.js';

type Cases = Readonly<Record<string, () => Class>>;
type InstanceOf<Thunk> = Thunk extends () => Class<infer T> ? T : never;
type Tagged<Tag extends string, C extends Cases> = {
  [Name in keyof C]: InstanceOf<C[Name]> extends Record<Tag, Name>
    ? InstanceOf<C[Name]>
    : InstanceOf<C[Name]> & Record<Tag, Name>;
}[keyof C];

const tagMemberOf = (target: Class, tag: string, scope: Scope) =>
  modelOf(target, scope).members.find(({ key }) => key === tag);

/** The tag's key in the input, which the classes may have renamed. */
export function tagWireName(tag: string, classes: ReadonlyMap<string, Class>, scope: Scope): string {
  const undeclared = inWireCase(tag, scope.wireCase);
  const names = new Set([...classes.values()].map((target) => tagMemberOf(target, tag, scope)?.wireName ?? undeclared));
  demand(names.size === 1, `Union: Give "${tag}" the same wire name in each of its classes.`);
  return [...names][0]!;
}

function bindUnion(tag: string, classes: ReadonlyMap<string, Class>, failure: Failure, engine: Engine): Runner {
  const validates = engine.scope.mode === 'validate';
  const wireName = tagWireName(tag, classes, engine.scope);
  const label = namedLabel(humanize(tag), tag);
  const missing = reporter({ code: 'required', text: { required }, label });
  const unknown = reporter({ ...failure, label });
  const cases = new Map(
    [...classes].map(([name, target]) => [
      name,
      { runner: engine.object(target), declaresTag: !!tagMemberOf(target, tag, engine.scope) },
    ]),
  );

  return (value, run, depth) => {
    const input = value as Fields;
    const name = validates
      ? input[tag]
      : tagInText(Object.hasOwn(input, wireName) ? input[wireName] : undefined, cases, engine.coerce);
    const isScalar = typeof name === 'number' || typeof name === 'boolean';
    const found = cases.get(isScalar ? String(name) : (name as string));
    // Only a member with rules can say that its tag is not text.
    if (!found || (isScalar && !found.declaresTag)) {
      run.path[depth] = wireName;
      return (name === undefined || (engine.coerce && isBlank(name)) ? missing : unknown)(run, depth + 1);
    }
    if (validates || found.declaresTag) return found.runner(input, run, depth);
    if (engine.unknownKeys !== 'strip') recall(run, TAGS, () => new Map<unknown, string>()).set(input, wireName);
    const output = found.runner(input, run, depth);
    if (output !== FAILED && (output as Fields)[tag] !== name) (output as Fields)[tag] = name;
    return output;
  };
}

/**
 * Takes an object by the class that its tag names. An unknown tag is an error at the tag that lists the known ones.
 *
 * @example
 * class Owner {
 *   @Union('kind', { cat: () => Cat, dog: () => Dog }) pet!: Cat | Dog;
 * }
 */
export const Union: <Tag extends string, C extends Cases>(
  tag: Tag,
  cases: C,
  options?: TypeOptions,
) => Rule<Tagged<Tag, C>, object, InstanceOf<C[keyof C]>> = /* @__PURE__ */ ruleFactory(
  'Union',
  (tag, cases, options) => {
    demand(
      typeof tag === 'string' && tag !== '__proto__' && Object.keys(cases ?? {}).length,
      "Give it a tag and its classes: Union('kind', { cat: () => Cat }).",
    );
    return {
      options,
      declaresType: true,
      structural: true,
      type: sectionType,
      targets: Object.values(cases).map((thunk) => () => classFrom(thunk)),
      operation({ specs, spec, failure, standIn = (target) => target }) {
        if (specs.findLast((other) => other.targets) !== spec) return undefined;
        const classes = new Map(Object.entries(cases).map(([name, thunk]) => [name, standIn(classFrom(thunk))]));
        const bind = (engine: Engine) =>
          bindUnion(tag, classes, failure({ oneOf }, { values: [...classes.keys()] }), engine);
        return { kind: 'union', tag, cases: classes, bind, forText: sectionForText };
      },
    };
  },
);
