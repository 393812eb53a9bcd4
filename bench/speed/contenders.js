const ALL = ['order', 'errors', 'optional', 'query', 'flat', 'many', 'lines1k', 'lines10k'];
const CHECKS = ['order', 'errors', 'check', 'optional', 'flat', 'many', 'lines1k', 'lines10k'];

const EVERYDAY = ['everyday', 'standard'];

const BUILDS = 'copies, strips, builds instances';
const COPIES = 'copies and strips';
const ONLY_CHECKS = 'only checks';

/** Who takes part: the module in contenders/, what it does with an input, and the workloads that it runs. */
export const contenders = {
  verdict: { title: 'verdict-dto', does: BUILDS, runs: [...ALL, ...EVERYDAY, 'check'], startup: true },
  closures: {
    title: 'verdict-dto, closure engine',
    module: 'verdict',
    flags: ['--disallow-code-generation-from-strings'],
    does: BUILDS,
    runs: ['order', 'errors', 'everyday', 'check', 'optional', 'query', 'flat'],
  },
  'hand-written': { title: 'hand-written', does: BUILDS, runs: ['order', 'errors', 'lines1k', 'lines10k'] },
  'zod-compiled': { title: 'zod, z.compile', does: COPIES, runs: [...ALL, ...EVERYDAY], startup: true },
  zod: { title: 'zod', does: COPIES, runs: [...ALL, 'everyday'], startup: true },
  valibot: { title: 'Valibot', does: COPIES, runs: ALL, startup: true },
  sury: {
    title: 'Sury, first error only',
    does: COPIES,
    runs: ['order', 'flat', 'optional', 'lines1k', 'lines10k'],
    startup: true,
  },
  ajv: { title: 'Ajv, all errors', does: ONLY_CHECKS, runs: CHECKS, startup: true },
  arktype: { title: 'ArkType', does: ONLY_CHECKS, runs: CHECKS, startup: true },
  'class-validator': {
    title: 'class-transformer + class-validator',
    does: 'copies, builds instances',
    runs: ['order', 'errors', 'check'],
    startup: true,
  },
  'verdict-crowded': { title: 'verdict-dto, 1,000 other classes declared', does: BUILDS, runs: ['order'] },
  'verdict-tenant': { title: 'verdict-dto, with tenant rules', does: BUILDS, runs: ['order'] },
  'verdict-migrated': { title: "verdict-dto, on class-validator's DTO", does: BUILDS, runs: ['order', 'errors'] },
};
