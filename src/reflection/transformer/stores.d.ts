// class-transformer ships no types beside the modules that hold its store.
declare module 'class-transformer/cjs/storage.js' {
  export const defaultMetadataStorage: unknown;
}
declare module '#transformer-store' {
  export const defaultMetadataStorage: unknown;
}
