import { report } from './report.js';

void report().then((data) => console.log(JSON.stringify(data)));
