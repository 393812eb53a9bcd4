// Adds up Vitest's JSON reports. A step that failed without a failing test counts as one failure.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, failedSteps] = process.argv.slice(2);
const reports = readdirSync(folder).map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')));
const sum = (count) => reports.reduce((total, report) => total + count(report), 0);

const passed = sum((report) => report.numPassedTests);
const failedSuites = sum((report) => (report.numFailedTests ? 1 : 0));
const failed = sum((report) => report.numFailedTests) + Math.max(Number(failedSteps) - failedSuites, 0);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
