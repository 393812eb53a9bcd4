export { parseForm, parseFormAsync } from './parse-form.js';
