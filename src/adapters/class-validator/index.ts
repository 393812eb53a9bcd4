export { useClassValidator } from './source.js';
export { toValidationErrors } from './validation-errors.js';
