// Runs the case that its argument names, sends the Result on as a server would, and prints what came of it.
import { toResponse } from 'verdict-dto/http';
import { cases } from './large-inputs.js';

const [, run] = cases.get(process.argv[2]);
const result = await run();
const { byteLength } = await toResponse(result).arrayBuffer();
console.log(
  JSON.stringify({
    codes: [...new Set(result.messages.map(({ code }) => code))],
    problemBytes: result.isValid ? 0 : byteLength,
    messagesLength: JSON.stringify(result.toJSON().messages).length,
  }),
);
