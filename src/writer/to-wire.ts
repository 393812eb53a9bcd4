export { toWire } from '../model/outbound.js';
