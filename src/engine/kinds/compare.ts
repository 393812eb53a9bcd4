import type { Failure, Operation } from '../../model/model.js';
import type { Run, Runner } from '../../model/runtime.js';
import { type Emit, emitRead } from '../emit/value.js';
import { isBlocked } from '../frame.js';
import { memberOf } from '../layout.js';

/** A test of a value against its sibling `key`. */
interface Comparison {
  readonly key: string;
  readonly waitsFor: Operation['waitsFor'];
  readonly failure: Failure;
  test(value: never, sibling: unknown, run: Run): boolean;
  /** Reports a value for which the test does not hold. */
  readonly refuse: Runner;
}

/** The operation that compares a value with a sibling, once that sibling has its type. */
export function comparing({ key, waitsFor, failure, test, refuse }: Comparison): Operation {
  const runner: Runner = (value, run, depth) => {
    const holds = isBlocked(run, waitsFor) || test(value as never, memberOf(run.frame!.parent, key), run);
    return (holds || refuse(value, run, depth), value);
  };
  const emit: Emit = ({ value, locate, level }, result, unit) => {
    const { ref } = unit;
    const blocked = `r.frame.untyped&&${ref(isBlocked)}(r,${ref(waitsFor)})`;
    const holds = `${ref(test)}(${value},${emitRead('r.frame.parent', key, unit)},r)`;
    return `if(!(${blocked}||${holds}))${locate}${ref(refuse)}(${value},r,d+${level});${result}=${value};`;
  };
  return { kind: 'report', waitsFor, failure, bind: () => runner, emit };
}
