import type { Runner } from '../../model/runtime.js';
import { FAILED } from '../run.js';

/**
 * One generated function in the making. In its source, `v` is the value, `r` the run, `d` the depth, `p` the run's path
 * and `F` is FAILED. Nothing from a definition enters that source but through `ref` and `JSON.stringify`.
 */
export interface Unit {
  /** The name under which the source can use a value. The name is a constant there, so V8 can inline a function. */
  ref(value: unknown): string;
  /** A name for a new variable. */
  name(): string;
}

/** Code that asks whether a variable holds `F`, as `isFailed` does. */
export const failed = (variable: string): string => `typeof ${variable}==="symbol"&&${variable}===F`;

let compiled = 0;

/** Compiles the body that `emit` writes. */
export function compile(emit: (unit: Unit) => string): Runner {
  const refs: unknown[] = [];
  let names = 0;
  const body = emit({
    ref: (value) => `$${refs.includes(value) ? refs.indexOf(value) : refs.push(value) - 1}`,
    name: () => `x${names++}`,
  });
  const constants = refs.map((_, index) => `,$${index}=$[${index}]`).join('');
  // Numbered, because V8 shares what it learns between functions of one source text, and then inlines nothing in them.
  const source = `"use strict";const F=f${constants};return function run${compiled++}(v,r,d){const p=r.path;${body}}`;
  return (new Function('f', '$', source) as (failed: symbol, refs: unknown[]) => Runner)(FAILED, refs);
}

let allowed: boolean | undefined;

/** Whether code may be generated here; a Content-Security-Policy or an edge runtime may forbid it. */
export function canCompile(): boolean {
  try {
    return (allowed ??= !!new Function(''));
  } catch {
    return (allowed = false);
  }
}
