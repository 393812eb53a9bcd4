export { FieldMessages } from './field-messages.js';
export type { FieldPath, FormValues } from './path-types.js';
export type { ControlProps, FieldOptions, FieldProps, FieldStatus, Form, FormList, FormOptions } from './types.js';
export { useValidation } from './use-validation.js';
