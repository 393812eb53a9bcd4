// A nested object as a form sends it: a section of fields, or one field with JSON.
import { typeObject } from '../../locales/english.js';
import type { Operation, Scope, Value, ValueType } from '../../model/model.js';
import { modelOf, objectType } from '../../model/resolve-class.js';
import type { Class } from '../../model/rule-types.js';
import type { Coerce } from '../../model/runtime.js';
import { inputsOf, operationsOn } from '../../model/structure.js';
import { isBlank } from '../gate.js';
import { defaultOf, sampleOf } from '../layout.js';
import { isAllBlank, mindingJson, readJsonObject } from '../types/parts.js';
import { booleanType } from '../types/primitives.js';

/** Whether the tag of a union with these cases is a checkbox. */
const isCheckbox = (cases: ReadonlyMap<string, unknown>) =>
  [...cases.keys()].every((name) => /^(true|false)$/.test(name));

/** The case that the tag of a union names in coerced input: a checkbox sends `on`, or nothing. */
export function tagInText(sent: unknown, cases: ReadonlyMap<string, unknown>, coerce: Coerce): unknown {
  if (!coerce || !isCheckbox(cases) || typeof sent === 'boolean') return sent;
  if (sent === undefined || isBlank(sent)) return coerce === 'form' && cases.has('false') ? 'false' : sent;
  const read = booleanType.read!(sent, coerce) as boolean | undefined;
  return read === undefined ? sent : String(read);
}

/** Whether a browser may send nothing for this class: it has a checkbox or a multiple select, and needs nothing else. */
function mayGoUnsent(target: Class, scope: Scope, outer: readonly Class[]): boolean {
  const sample = sampleOf(target);
  const { members } = modelOf(target, scope);
  const silent = members.filter(({ value }) => isSilent(value, scope, [...outer, target]));
  return (
    silent.length > 0 &&
    members.every(
      (member) =>
        silent.includes(member) || member.value.traits.optional || defaultOf(sample, member.key) !== undefined,
    )
  );
}

/** Whether the controls of a value may all send nothing. */
const isSilent = (value: Value, scope: Scope, outer: readonly Class[]): boolean =>
  inputsOf(value).some(({ type }) => /^(boolean|array|set)$/.test(type.name)) ||
  operationsOn([value]).some((operation) =>
    operation.kind === 'union'
      ? isCheckbox(operation.cases) && operation.cases.has('false')
      : operation.kind === 'object' && !outer.includes(operation.target) && mayGoUnsent(operation.target, scope, outer),
  );

const silence = /* @__PURE__ */ new WeakMap<Value, boolean>();

/** The type of an object inside another. */
export const sectionType: ValueType = {
  name: 'object',
  text: { typeObject },
  is: (value) => objectType.is(value),
  read: readJsonObject,
  isBlank: isAllBlank,
  unsent(value, scope) {
    if (!silence.has(value)) silence.set(value, isSilent(value, scope, []));
    return silence.get(value) ? {} : undefined;
  },
  schema: { type: 'object' },
};

/** The `forText` of an operation that runs a section. */
export const sectionForText: Operation['forText'] = mindingJson;

/** The operation that makes its value an instance of a class. */
export const objectOf = (target: Class): Operation => ({ kind: 'object', target, forText: sectionForText });
