import type { Fields } from './runtime.js';
import { type Lens, outbound } from '../result/plain.js';
import { fieldSpecs, itemSpecs, type Specs, tablesFor, unpacked, withholds } from './exit-table.js';

const lensFor = (specs: Specs): Lens => ({
  items: () => lensFor(itemSpecs(specs)),
  fields(source, data) {
    const tables = tablesFor(source, data, specs);
    const fields = unpacked(data as Fields, tables);
    return Object.keys(fields)
      .filter((name) => !tables.some((table) => withholds(table, name, true)))
      .map((name) => [name, fields[name], lensFor(fieldSpecs(tables, name, source, specs))]);
  },
});

/** Makes `Result.toJSON` and the params of a message leave out write-only and excluded members. */
export function hideSecrets(): void {
  outbound.lens ??= lensFor([]);
}
