export { createTenantRules, type TenantRules, type TenantRulesOptions } from './tenant-rules.js';
export { jsonFile } from './json-file.js';
