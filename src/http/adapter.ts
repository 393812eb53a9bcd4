// All that an adapter needs. It shows its framework's request as an `Incoming`, has its parts checked, and sends the
// `Answer` for the outcome; so every framework gives the same statuses and bodies.
export { type Answer, answerOf, outcomeOf, type ResponseOptions } from './answer/answer.js';
export { inPartOrder, type Part } from './part.js';
export { type Checked, checkPart, checkParts, demandTargets, type Targets } from './request/check.js';
export { fetchIncoming, type Incoming } from './request/incoming.js';
export { nodeIncoming, type NodeStream } from './request/node-incoming.js';
export { type HttpOptions, optionsFor, type PerRequest } from './request/options.js';
export { failureOf, thrownResult } from './request/thrown.js';
