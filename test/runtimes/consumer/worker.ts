import { report } from './report.js';

// `workerd test` calls this as it would a handler, where code generation is forbidden.
export default { test: async () => console.log(JSON.stringify(await report())) };
