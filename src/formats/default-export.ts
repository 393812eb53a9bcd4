/** The function behind a default import of a CommonJS file: Node gives the whole `exports`, where bundlers unwrap it. */
export const defaultExport = <F extends (...args: never[]) => unknown>(imported: F): F =>
  typeof imported === 'function' ? imported : (imported as { default: F }).default;
