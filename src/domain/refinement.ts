import { reporter } from '../engine/report.js';
import { invalid } from '../locales/english.js';
import type { Operation } from '../model/model.js';
import type { AnyRule } from '../model/rule-types.js';
import { createRule } from '../model/rule.js';
import type { Site } from '../model/spec.js';
import { demand } from '../result/errors.js';
import { InOrder } from '../rules/combining/all-of.js';
import { enclosed } from '../rules/combining/branch.js';

type Base = AnyRule & { readonly name: string; readonly is: (value: unknown) => boolean };

/** One operation for all the added rules, so that each reports. Where they clean, the base type gets the last word. */
function addedOperation(base: Base, site: Site): Operation {
  const model = site.sequence(site.spec.inner!);
  return {
    kind: 'all',
    inner: enclosed(model),
    bind(engine) {
      const runAdded = engine.value(model);
      const refuse = reporter(site.failure({ invalid }));
      return (value, run, depth) => {
        const { errors } = run;
        const output = runAdded(value, run, depth);
        if (output !== value && run.errors === errors && !base.is(output)) refuse(run, depth);
        return output;
      };
    },
  };
}

/** The rule that runs `rules` on a value that has passed `base`, and gives one that still does. */
export function refinement(base: Base, name: string, rules: readonly AnyRule[]): AnyRule {
  const added = createRule(name, (reader) => {
    const inner = reader.read(rules);
    demand(!inner.some((spec) => spec.converts), `It must stay a ${base.name}. For a conversion, use valueType.`);
    return { inner, structural: true, operation: (site) => addedOperation(base, site) };
  });
  return InOrder(base, added);
}
