export { CreditCard } from './credit-card.js';
export { Iban } from './iban.js';
export { Phone } from './phone.js';
export { PostalCode } from './postal-code.js';
