/** The longest language tag that a row can have. */
export const MAX_CULTURE = 64;

/** A tag in the one spelling by which tags are compared; the empty text stands for all cultures. */
export const cultureKey = (tag?: string | null): string => (tag ?? '').toLowerCase().replaceAll('_', '-');

/** The keys that a culture falls under, from the widest: '', 'zh', 'zh-hant', 'zh-hant-tw'. RFC 4647 section 3.4. */
export function cultureKeys(tag?: string | null): string[] {
  const parts = tag ? cultureKey(tag.slice(0, MAX_CULTURE + 1)).split('-') : [];
  return ['', ...parts.map((_, index) => parts.slice(0, index + 1).join('-'))];
}
