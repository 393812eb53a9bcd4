import { vi } from 'vitest';

// Stryker runs tests in threads, which do not take --disallow-code-generation-from-strings.
const construct = () => {
  throw new EvalError('Code generation from strings is not allowed here.');
};
vi.stubGlobal('Function', new Proxy(Function, { construct }));
