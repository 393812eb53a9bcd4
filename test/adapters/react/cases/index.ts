// Every case runs on both versions of React.
import './async-rules.js';
import './controls.js';
import './lists.js';
import './messages.js';
import './misuse.js';
import './problems.js';
import './server-rendering.js';
import './submit.js';
