import type { Keywords, Scope } from '../model/model.js';
import type { Class } from '../model/rule-types.js';
import type { Severity } from '../result/message.js';
import type { JsonSchemaOptions } from './options.js';

/** The settings and callbacks for writing one schema. */
export interface Context extends Pick<JsonSchemaOptions, 'unknownKeys' | 'locale' | 'timeZone'> {
  /** Always a scope for parsing, as only that shows where a value is cleaned. */
  readonly scope: Scope;
  readonly io: 'input' | 'output';
  /** The values are parameters, which OpenAPI describes by what their text stands for. */
  readonly isText?: boolean;
  /** Input gets examples that pass its rules. */
  readonly hasExamples?: boolean;
  /** A rule around the value turns its failures into messages of this severity, so that only its type is certain. */
  readonly softened?: Severity;
  /** The schema of a class, or a reference to it. */
  object(target: Class): Keywords;
  union(wireName: string, classes: ReadonlyMap<string, Class>): Keywords;
}
