// A module that is taken whole becomes an object that no bundler can trim. This one draws that object away from
// english.ts, so that it lands in the chunk of `locales/en` and not in the one that every rule shares.
export * from './english.js';
