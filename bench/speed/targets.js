const time = (results, [workload, contender]) => results.times[workload][contender];

const faster = (title, ours, theirs, least) => ({
  title,
  goal: least === 1 ? 'faster' : `${least}× as fast`,
  judge(results) {
    const ratio = time(results, theirs) / time(results, ours);
    return { figure: `${ratio.toFixed(ratio < 10 ? 2 : 0)}× as fast`, met: ratio >= least };
  },
});

const within = (title, ratioOf, most, unit = 'time') => ({
  title,
  goal: `at most ${most}× the ${unit}`,
  judge(results) {
    const ratio = ratioOf(results);
    return { figure: `${ratio.toFixed(2)}× the ${unit}`, met: ratio <= most };
  },
});

const over = (ours, theirs) => (results) => time(results, ours) / time(results, theirs);

const order = ['order', 'verdict'];
const errors = ['errors', 'verdict'];
const check = ['check', 'verdict'];
const optional = ['optional', 'verdict'];

/** The speed targets. A measurement is named by its [workload, contender]. */
export const targets = [
  faster('Valid order, against class-transformer + class-validator', order, ['order', 'class-validator'], 100),
  within('Valid order, against `z.compile`', over(order, ['order', 'zod-compiled']), 1),
  within('Valid order, against hand-written', over(order, ['order', 'hand-written']), 1.5),
  faster('Everyday DTO, against `z.compile`', ['everyday', 'verdict'], ['everyday', 'zod-compiled'], 1.25),
  faster('The same with standard decorators', ['standard', 'verdict'], ['standard', 'zod-compiled'], 1),
  faster('Three errors, against zod', errors, ['errors', 'zod'], 10),
  faster('Three errors, against Valibot', errors, ['errors', 'valibot'], 4),
  faster('`validate`, against Ajv', check, ['check', 'ajv'], 1),
  within('`validate`, against ArkType', over(check, ['check', 'arktype']), 1.5),
  faster('Closure engine, against Valibot', ['order', 'closures'], ['order', 'valibot'], 1.5),
  faster('Optional members absent, against zod', optional, ['optional', 'zod'], 1),
  faster('Optional members absent, against Valibot', optional, ['optional', 'valibot'], 1),
  within('10,000 lines against 1,000', over(['lines10k', 'verdict'], ['lines1k', 'verdict']), 12),
  within('10,000 lines against 1,000', ({ allocated }) => allocated.lines10k / allocated.lines1k, 12, 'memory'),
  // Two processes that run the same code differ by some percent, so that much counts as no slower.
  within('1,000 other classes declared, against none', over(['order', 'verdict-crowded'], order), 1.1),
  within('Tenant rules, against the same as decorators', over(['order', 'verdict-tenant'], order), 1.5),
  faster(
    "class-validator's DTO, against its own engine",
    ['order', 'verdict-migrated'],
    ['order', 'class-validator'],
    8,
  ),
];
