import { DefinitionError } from '../../result/errors.js';

/** The DefinitionError that `work` throws, if it does. */
export function mistakeIn(work: () => unknown): DefinitionError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof DefinitionError) return error;
    throw error;
  }
}

/** A line that names the place of the mistake in `work`; none without a mistake. */
export function mistakesAt(place: string, work: () => unknown): string[] {
  const mistake = mistakeIn(work);
  return mistake ? [`${place}: ${mistake.message}`] : [];
}
