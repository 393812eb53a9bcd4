import * as english from './english-texts.js';
import type { Locale } from './locale.js';

/**
 * English, which is also what a call without a locale gets. Its `texts` list all that another language has to translate.
 *
 * @example
 * import en from 'verdict-dto/locales/en';
 * const british = defineLocale(en, { tag: 'en-GB', labels: { zip: 'Postcode' } });
 */
const en: Locale = { tag: 'en', texts: { ...english } };

export default en;
