import { typeFile, typeOther } from '../../locales/english.js';
import type { ValueType } from '../../model/model.js';
import type { Class } from '../../model/rule-types.js';
import { bigintType } from './bigint.js';
import { dateType } from './date.js';
import { booleanType, numberType, stringType } from './primitives.js';

/** The type that a constructor stands for, if it is one of the five built in. */
export function builtInType(constructor: unknown): ValueType | undefined {
  const constructors: unknown[] = [String, Number, Boolean, Date, BigInt];
  return [stringType, numberType, booleanType, dateType, bigintType][constructors.indexOf(constructor)];
}

/** The built-in type of a value. */
export const typeOfValue = (value: unknown): ValueType | undefined =>
  builtInType((value as object | null | undefined)?.constructor);

/** The type of the instances of a class, taken as they are. */
export function instanceType(target: Class): ValueType {
  const isFile = /^(File|Blob)$/.test(target.name);
  return {
    name: isFile ? 'file' : 'instance',
    text: isFile ? { typeFile } : { typeOther },
    is: (value) => value instanceof target,
    schema: isFile ? { type: 'string', format: 'binary' } : {},
  };
}
