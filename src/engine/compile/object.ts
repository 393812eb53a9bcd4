import type { ClassModel } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import type { Engine } from '../../model/runtime.js';
import { layoutOf } from '../layout.js';
import { tooDeep } from '../limits.js';
import type { Unit } from './unit.js';
import { emitValue } from './value.js';

/**
 * Whether an instance is no more than its fields, so that a copy is as good. It is when nothing that runs during
 * construction can have seen `this`, and there is no private member. The source decides; any doubt counts as no.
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

/** Code that runs a class. It mirrors `closureObject`. */
export function emitObject(model: ClassModel, unit: Unit, engine: Engine): string {
  const { slots, sample, blanks, unknownKeys } = layoutOf(model, engine);
  const { ref } = unit;
  const { target } = model;
  const quote = JSON.stringify;
  // `delete` turns an object into a slow dictionary, so blanks are left out of a copy where that is safe.
  const copies =
    blanks.length > 0 && Reflect.ownKeys(sample!).length === Object.keys(sample!).length && isOnlyFields(target);

  let code = `if(d>=r.maxDepth)return ${ref(tooDeep)}(r,d);let whole=true;`;
  if (copies) {
    const Bare = function () {};
    Bare.prototype = target.prototype as object;
    const initialised = Object.keys(sample!).some((key) => !slots.some((slot) => slot.key === key && !slot.fallback));
    code += `const o=new ${ref(Bare)},made=${initialised ? `new ${ref(target)}` : 'o'};`;
  } else code += `const o=${sample ? `new ${ref(target)}` : 'v'},made=o;`;

  slots.forEach(({ key, wireName, from, ownOnly, value: member, fallback }, index) => {
    const value = unit.name();
    const spot = { value, level: 1, locate: `p[d]=${quote(wireName)},` };
    // Asking the prototype is free once V8 knows its shape; Object.hasOwn never is. The first `in` teaches it the shape.
    if (sample && !index) code += `${quote(from)} in v;const proto=Object.getPrototypeOf(v)??v;`;
    const isInherited = `${sample ? `${quote(from)} in proto&&` : ''}!Object.hasOwn(v,${quote(from)})`;
    code += `let ${value}=${ownOnly ? `${isInherited}?undefined:` : ''}v[${quote(from)}];`;
    code += emitValue(member, spot, unit, engine);
    if (fallback) {
      const check = emitValue(fallback, spot, unit, engine.with({ checking: true }));
      code += `if(${value}===undefined){${value}=made[${quote(key)}];${check}}`;
    }
    code += `if(${value}===F)whole=false;`;
    if (sample) code += `else if(${value}!==undefined)o[${quote(key)}]=${value};`;
  });

  const others = copies ? Object.keys(sample!).filter((key) => !slots.some((slot) => slot.key === key)) : [];
  for (const key of others.map((other) => quote(other))) code += `if(made[${key}]!==undefined)o[${key}]=made[${key}];`;
  if (unknownKeys) code += `${ref(unknownKeys)}(v,o,r,d);`;
  code += 'if(!whole)return F;';
  for (const key of copies ? [] : blanks) code += `if(o[${quote(key)}]===undefined)delete o[${quote(key)}];`;
  return `${code}return o`;
}
