import type { Keywords } from '../model/model.js';
import { readerOf } from '../model/reader.js';
import { traitsOf } from '../model/resolve-value.js';
import type { Class } from '../model/rule-types.js';
import { scopeOf } from '../model/scope.js';
import { ownDeclarations } from '../model/store.js';
import { located } from '../result/errors.js';

/** Schemas that are written once under a name, and referred to by it. */
export interface Definitions {
  readonly schemas: Map<string, Keywords>;
  /** Gives the name of one variant of a class's schema, and reserves it. */
  nameOf(target: Class, variant: string): string;
  /** The class whose first variant has a name. */
  classNamed(name: string): Class | undefined;
  /** A reference to a variant. The variant is written on first use, and may refer to itself. */
  refer(target: Class, variant: string, write: () => Keywords): Keywords;
}

/** Where a document keeps the schemas that others refer to. */
export interface Placement {
  /** The JSON Pointer to the definitions. */
  readonly base: string;
  /** Every class gets a definition, as in OpenAPI. Otherwise a class is written in place unless it contains itself. */
  readonly namesAll?: boolean;
  /** Names that the document uses already. */
  readonly taken?: Iterable<string>;
  /** The preferred name for a class; by default the class's name. */
  readonly nameOf?: (target: Class) => string;
}

/** The name that `SchemaName` gives the class itself, or else the one that it has in the program. */
export function schemaNameOf(target: Class): string {
  const metadata = Object.getOwnPropertyDescriptor(target, Symbol.metadata)?.value as object | undefined;
  const rules = [target, metadata ?? []].flat().flatMap((holder) => ownDeclarations(holder).rules);
  const { schemaName } = located(target.name, () => traitsOf(readerOf(scopeOf('parse')).read(rules)));
  if (schemaName) return schemaName;
  // A derived class is named after its sources, as in `PartialOrder`.
  const sources = ownDeclarations(target).origin?.sources ?? [];
  const suffix = sources.map(({ name }) => name).join('');
  const name = String(target.name);
  return suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) + sources.map(schemaNameOf).join('') : name;
}

/** Definitions for one document. */
export function createDefinitions({ base, taken = [], nameOf: askedBy = schemaNameOf }: Placement): Definitions {
  const used = new Set(taken);
  const names = new Map<Class, Map<string, string>>();
  const schemas = new Map<string, Keywords>();

  function freeName(target: Class, variant: string): string {
    // The characters that OpenAPI allows in a component's name, none of which a pointer or a URI must escape.
    const stem = askedBy(target).replace(/[^\w.-]/g, '_') || 'Anonymous';
    const isSecondUse = names.get(target)!.size > 0 && variant.startsWith('output');
    const wanted = isSecondUse ? `${stem}Output` : stem;
    let name = wanted;
    for (let count = 2; used.has(name); count++) name = `${wanted}${count}`;
    used.add(name);
    return name;
  }

  function nameOf(target: Class, variant: string): string {
    if (!names.has(target)) names.set(target, new Map());
    const known = names.get(target)!;
    if (!known.has(variant)) known.set(variant, freeName(target, variant));
    return known.get(variant)!;
  }

  return {
    schemas,
    nameOf,
    classNamed: (name) => [...names].find(([, known]) => known.values().next().value === name)?.[0],
    refer(target, variant, write) {
      const name = nameOf(target, variant);
      if (!schemas.has(name)) schemas.set(name, {}).set(name, write());
      return { $ref: `${base}/${name}` };
    },
  };
}
