import { demand } from '../../result/errors.js';

/** A variable as Express 4 or 5 writes it, or any one character, which a backslash may escape. */
const TOKEN =
  /(?<lead>[/.]?)(?<sign>[:*])(?<name>[$\p{IDC}]+|"[^"]*")?(?:\((?:\\.|[^\\)])*\))?(?<mark>[?*+]?)|\\?(?<text>.)/gsu;

const UNWRITABLE = 'OpenAPI cannot write this path. Use variables such as :id, or add documented({ hidden: true }).';

/** A route's path in OpenAPI's syntax: first with all its optional parts, and then without each. */
export function templatesOf(path: unknown): string[] {
  if (Array.isArray(path)) return path.flatMap(templatesOf);
  demand(typeof path === 'string', UNWRITABLE);
  // One list of spellings for the path, and one for each optional group that is open.
  const open = [['']];
  const append = (...endings: string[]) =>
    open.push(open.pop()!.flatMap((start) => endings.map((ending) => start + ending)));
  let unnamed = 0;
  for (const match of path.matchAll(TOKEN)) {
    const { lead, sign, name, mark, text } = match.groups!;
    if (sign) {
      const variable = `${lead}{${name?.replaceAll('"', '') ?? unnamed++}}`;
      append(variable, ...(mark === '?' ? [''] : []));
    } else if (match[0] === '{') open.push(['']);
    else if (match[0] === '}' && open.length > 1) append(...open.pop()!, '');
    else {
      demand(!/^[()[\]?+]$/.test(match[0]), UNWRITABLE);
      append(/[{}?#]/.test(text!) ? encodeURIComponent(text!) : text!);
    }
  }
  return open[0]!;
}

/** Where a router is mounted, as Express keeps it. */
export interface Mounting {
  /** Express 5, but for its first releases. */
  readonly rawPath?: unknown;
  readonly slash?: boolean;
  /** Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: readonly { readonly name: string | number }[];
}

/** The path at which a router is mounted; nothing where Express has not kept it. */
export function mountPathOf({ rawPath, slash, regexp, keys = [] }: Mounting): unknown {
  if (slash || regexp?.fast_slash) return '';
  if (!regexp) return rawPath;
  // Express 4 keeps only the regular expression that it made of the path.
  let index = 0;
  const source = /^\^(.*)\\\/\?\(\?=\\\/\|\$\)$/.exec(regexp.source)?.[1];
  const path = source?.replace(
    /\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)|\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)/g,
    () => `/:${keys[index++]!.name}`,
  );
  return path === undefined || /[()[\]|*+?^$]/.test(path) ? undefined : path.replace(/\\(.)/g, '$1');
}
