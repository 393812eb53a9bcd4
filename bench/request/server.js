// One server in a process of its own. The process sends its port, and answers each message with its CPU time.
import { once } from 'node:events';

const [framework, side] = process.argv.slice(2);
const server = await (await import(`./servers/${framework}.js`))[side]();
if (!server.listening) await once(server, 'listening');

process.on('message', (message) => {
  if (message === 'collect') globalThis.gc();
  const { user, system } = process.cpuUsage();
  process.send(user + system);
});
process.on('disconnect', () => process.exit());
process.send(server.address().port);
