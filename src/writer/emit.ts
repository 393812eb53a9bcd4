// The generated form of the two writers of objects. Each takes the usual object itself, and hands any other to its
// closure. In the source, `v` is the value, `d` the depth and `o` the output. Nothing from a definition enters that
// source but through `ref` and `JSON.stringify`.
import type { Fields } from '../model/runtime.js';
import { dateText, isPlainDate } from './date-text.js';
import type { SentMember } from './members.js';
import { within } from './shape-error.js';
import { hasToJson, put, UNWATCHED_DEPTH, type Write } from './write.js';

type Ref = (value: unknown) => string;

const quote = (text: string) => JSON.stringify(text);

const isField = (value: object, name: string) => Object.prototype.propertyIsEnumerable.call(value, name);

/** A copy of a list of texts and numbers, which is the usual list; nothing for any other value. */
function copyOfScalars(value: unknown): unknown[] | undefined {
  if (!Array.isArray(value) || hasToJson(value)) return undefined;
  const { length } = value;
  const copy = new Array<unknown>(length);
  for (let index = 0; index < length; index++) {
    const item: unknown = value[index];
    if (typeof item !== 'string' && typeof item !== 'number') return undefined;
    copy[index] = item;
  }
  return copy;
}

/** `new O` gives a plain object, as `{}` does, but one in which V8 leaves room for the fields to come. */
const OUTPUT = 'function O(){}O.prototype=Object.prototype;';

let compiled = 0;

function compile(emit: (ref: Ref) => string): Write {
  const refs: unknown[] = [];
  const body = emit((value) => `$${refs.includes(value) ? refs.indexOf(value) : refs.push(value) - 1}`);
  const constants = refs.map((_, index) => `const $${index}=$[${index}];`).join('');
  // Numbered, because V8 shares what it learns between functions of one source text.
  const source = `"use strict";${constants}${OUTPUT}return function write${compiled++}(v,d){${body}}`;
  return (new Function('$', source) as (refs: unknown[]) => Write)(refs);
}

const store = (name: string, variable: string, ref: Ref) =>
  name === '__proto__'
    ? `${ref(put)}(o,"__proto__",${variable});`
    : `if(${variable}!==undefined)o[${quote(name)}]=${variable};`;

/** Code that turns the variable `x` into JSON data, and calls `write` only for what is not the member's usual value. */
function written(x: string, { shape }: SentMember, write: string, ref: Ref): string {
  const general = `${x}=${write}(${x},d+1);`;
  switch (shape.kind === 'scalar' && shape.type) {
    case 'string':
    case 'decimal':
    case 'day':
    case 'instant':
      return `if(typeof ${x}!=="string")${general}`;
    case 'boolean':
      return `if(typeof ${x}!=="boolean")${general}`;
    case 'number':
      return `if(!Number.isFinite(${x}))${general}`;
    case 'date':
      return `if(${ref(isPlainDate)}(${x})&&(t=${ref(dateText)}(${x}))!==null)${x}=t;else ${general}`;
    default:
      return general;
  }
}

/** The writer of a named class. `writers` are those of its members. */
export const emitNamed = (members: readonly SentMember[], writers: readonly Write[], closure: Write): Write =>
  compile((ref) => {
    const steps = members.map((member, index) => {
      const { key, fallback, read } = member;
      const x = `x${index}`;
      const reading = read
        ? `${x}=${ref(read)}(v,v);`
        : `${x}=v[${quote(key)}];${fallback === undefined ? '' : `if(${x}===undefined)${x}=v[${quote(fallback)}];`}`;
      return `i=${index};let ${reading}${written(x, member, ref(writers[index]), ref)}`;
    });
    const stores = members.map(({ wireName }, index) => store(wireName, `x${index}`, ref));
    const isUnusual = ['.toJSON', '.then', '._bsontype', '.toHexString', '.toFixed', '[Symbol.iterator]']
      .map((at) => `v${at}!==undefined`)
      .join('||');
    return (
      `if(typeof v!=="object"||v===null||d>${UNWATCHED_DEPTH}||${isUnusual})return ${ref(closure)}(v,d);let i,t;` +
      `try{${steps.join('')}const o=new O;${stores.join('')}return o}` +
      `catch(e){throw ${ref(within)}(e,${ref(members)}[i])}`
    );
  });

/** A member that needs no more than a name and a writer. One without a writer is withheld. */
export interface KnownField {
  readonly name: string;
  readonly wireName: string;
  readonly write?: Write;
}

/** Writes any other field of `source`. */
export type WriteField = (source: object, name: string, output: Fields, depth: number) => void;

/**
 * The writer for the instances of a class where none is named: it keeps their fields, in their order. `computed` are the
 * members to write after those, where an instance has no field for them.
 */
export const emitUnnamed = (
  fields: readonly KnownField[],
  computed: readonly string[],
  rest: WriteField,
  closure: Write,
): Write =>
  compile((ref) => {
    const isJson = 'typeof x==="string"||typeof x==="number"||typeof x==="boolean"';
    const cases = fields.map(({ name, wireName, write }) => {
      if (!write) return `case ${quote(name)}:continue;`;
      const written = `${ref(copyOfScalars)}(x)??(${ref(isPlainDate)}(x)?${ref(dateText)}(x):${ref(write)}(x,d+1))`;
      const step = `x=v[${quote(name)}];if(!(${isJson})){if(typeof x==="function")break;x=${written}}`;
      return `case ${quote(name)}:${step}${store(wireName, 'x', ref)}continue;`;
    });
    const added = computed.map((name) => `if(!${ref(isField)}(v,${quote(name)}))${ref(rest)}(v,${quote(name)},o,d);`);
    return (
      `if(d>${UNWATCHED_DEPTH}||v.toJSON!==undefined||v._doc!==undefined)return ${ref(closure)}(v,d);const o=new O;let x;` +
      // `for…in` is far slower on an instance from which a field was deleted, as an absent member is.
      `const keys=Object.keys(v);for(let i=0;i<keys.length;i++){const k=keys[i];` +
      `switch(k){${cases.join('')}}${ref(rest)}(v,k,o,d)}${added.join('')}return o`
    );
  });
