import type { ClassModel, Engine } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import { enterFrame, publish } from '../frame.js';
import { defaultOf, type Layout, layoutOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import { type Schedule, scheduleClass } from '../schedule.js';
import { failed, type Unit } from './unit.js';
import { emitRead, emitValue } from './value.js';

const quote = JSON.stringify;

/**
 * Whether a copy of an instance's fields can replace the instance: the class has no private member, and its constructor
 * cannot have leaked `this`. The class's source text decides, and any doubt counts as no.
 */
function isOnlyFields(target: Class): boolean {
  if (!target.prototype) return true;
  let source = Function.prototype.toString.call(target);
  for (const { value, get, set } of Object.values(Object.getOwnPropertyDescriptors(target.prototype))) {
    for (const method of [value, get, set]) {
      if (typeof method === 'function' && method !== target) source = source.replace(String(method), '');
    }
  }
  return (
    /^class\b/.test(source) &&
    !/#|\b(this|super|return|eval)\b/.test(source) &&
    isOnlyFields(Object.getPrototypeOf(target) as Class)
  );
}

/** `delete` turns an object into a slow dictionary, so undefined fields are left out of a copy where that is safe. */
const isCopied = ({ target }: ClassModel, { sample, undefinedFields }: Layout, { isFinalAtStart }: Schedule) =>
  isFinalAtStart &&
  undefinedFields.some((key) => sample[key] === undefined) &&
  Reflect.ownKeys(sample).length === Object.keys(sample).length &&
  isOnlyFields(target);

// In the code of a class, `made` is the instance as constructed, `o` the output and `f` the frame. The member at index 3
// is held in `m3`, and `d3` says that it has its default.
export const spotOf = ({ members }: ClassModel, index: number) => ({
  value: `m${index}`,
  level: 1,
  locate: `p[d]=${quote(members[index]!.wireName)},`,
});

function emitStart(
  model: ClassModel,
  layout: Layout | undefined,
  schedule: Schedule,
  index: number,
  unit: Unit,
  engine: Engine,
): string {
  const { key, wireName } = model.members[index]!;
  const { value: start, checkDefault } = schedule.starts[index]!;
  const spot = spotOf(model, index);
  const { value, locate } = spot;
  const declare = (read: string) => `let d${index}=false,${value}=${read};`;
  if (!layout) return declare(emitRead('v', key, unit)) + emitValue(start, spot, unit, engine);

  const name = quote(wireName);
  const field = `made[${quote(key)}]`;
  // What a class without this field inherits, as from a polluted `Object.prototype`, is no default.
  const initial = Object.hasOwn(layout.sample, key)
    ? field
    : `(${field}===undefined?undefined:${unit.ref(defaultOf)}(made,${quote(key)}))`;
  const noteDefault = `r.hasDefault=${initial}!==undefined,`;
  return (
    // `in` on the prototype is free once V8 knows the input's shape, unlike Object.hasOwn. The first `in` teaches V8
    // the shape.
    (index ? '' : `${name} in v;const proto=Object.getPrototypeOf(v)??v;`) +
    declare(`${name} in proto&&!Object.hasOwn(v,${name})?undefined:v[${name}]`) +
    (start.type.is(undefined) ? `${noteDefault}0;` : '') +
    emitValue(start, { ...spot, noteDefault }, unit, engine) +
    `if(${value}===undefined&&(${value}=${initial})!==undefined)` +
    `d${index}=true,${locate}${value}=${unit.ref(checkDefault)}(${value},r,d+1);`
  );
}

/** Code that runs a class. */
export function emitObject(model: ClassModel, unit: Unit, engine: Engine): string {
  const { ref } = unit;
  const { target, members } = model;
  const layout = engine.scope.mode === 'parse' ? layoutOf(model, engine) : undefined;
  const schedule = scheduleClass(model, engine);
  const { needsFrame, whole } = schedule;
  const copies = layout && isCopied(model, layout, schedule);
  const Bare = function () {};
  Bare.prototype = target.prototype as object;

  let code = `if(d>=r.maxDepth)return ${ref(tooDeep)}(r,d);let whole=true;`;
  code += `const made=${layout ? `new ${ref(target)}` : 'v'},o=${copies ? `new ${ref(Bare)}` : 'made'};`;
  if (needsFrame) code += `const outer=r.frame,f=${ref(enterFrame)}(r,o,v,d);`;

  const store = (key: string, index: number) => {
    const value = `m${index}`;
    const isShown = schedule.starts[index]!.isHidden ? `&&(d${index}||${value}===null)` : '';
    const isSettled = needsFrame && !schedule.isFinalAtStart ? `&&!f.pending?.has(${quote(key)})` : '';
    return (
      `if(${failed(value)})${needsFrame ? `${ref(publish)}(f,${quote(key)},F)` : 'whole=false'};` +
      (layout ? `else if(${value}!==undefined${isShown}${isSettled})o[${quote(key)}]=${value};` : '')
    );
  };
  const keys = members.map(({ key }) => key);
  keys.forEach((key, index) => {
    code += emitStart(model, layout, schedule, index, unit, engine) + (copies ? '' : store(key, index));
  });
  for (const key of copies ? new Set([...Object.keys(layout.sample), ...keys]) : []) {
    const field = `[${quote(key)}]`;
    code += keys.includes(key) ? store(key, keys.indexOf(key)) : `if(made${field}!==undefined)o${field}=made${field};`;
  }

  code += schedule.changes?.emit(unit) ?? '';
  for (const key of layout && !copies ? layout.undefinedFields : []) {
    code += `if(o[${quote(key)}]===undefined)delete o[${quote(key)}];`;
  }
  code += schedule.checks?.emit(unit) ?? '';
  if (layout?.unknownKeys) code += `${ref(layout.unknownKeys)}(v,o,r,d);`;
  if (whole) code += `{let x=o;${emitValue(whole, { value: 'x', level: 0, locate: '' }, unit, engine)}}`;
  return `${code}${needsFrame ? 'r.frame=outer;return f.untyped?F:o' : 'return whole?o:F'}`;
}
