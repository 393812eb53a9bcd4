// What adapters import. An adapter wraps its framework's request as an `Incoming`, checks the parts, and sends the
// `Answer` for the outcome; so every framework gives the same statuses and bodies.
export {
  type Answer,
  answerOf,
  contentOf,
  dataOf,
  type NoInference,
  outcomeOf,
  ownDataOf,
  type ResponseOptions,
  type Returned,
  type Returning,
} from './answer/answer.js';
export { NOTES_HEADER, notesHeader } from './answer/messages-header.js';
export {
  discard,
  isNodeReadable,
  isRaw,
  isRawBody,
  type Raw,
  type RawAnswer,
  rawAnswerOf,
  webBody,
} from './answer/raw.js';
export { after, attempt, type Eventually } from './eventually.js';
export { merged } from './merged.js';
export { inPartOrder, type Part } from './part.js';
export { decodeJson } from './request/body.js';
export { type Checked, checkPart, checkParts, demandTargets, type Targets } from './request/check.js';
export { type BodySource, FetchIncoming, type Incoming, isEncoded, keptBody } from './request/incoming.js';
export { nodeBody, nodeIncoming, type NodeStream } from './request/node-incoming.js';
export {
  type HttpOptions,
  type OptionsFunction,
  type OptionsPlan,
  type PerRequest,
  planOptions,
} from './request/options.js';
export { failureOf, thrownResult } from './request/thrown.js';
export { factsOf, type RouteFacts, unwrapped, withFacts } from './route-facts.js';
