// Loaded into a template's scripts. Next's development server would ask npm for newer versions of itself.
const { fetch } = globalThis;

globalThis.fetch = (input, ...rest) =>
  /^(localhost|127\.0\.0\.1|)$/.test(new URL(input.url ?? input).hostname)
    ? fetch(input, ...rest)
    : Promise.reject(new TypeError('The check of the templates stays on this machine.'));
