// Every case runs on both versions of React.
import './as-on-the-server.js';
import './async-rules.js';
import './controls.js';
import './defaults.js';
import './initial-values.js';
import './input.js';
import './lists.js';
import './messages.js';
import './misuse.js';
import './off-page.js';
import './problems.js';
import './sections.js';
import './server-rendering.js';
import './submit.js';
import './times.js';
