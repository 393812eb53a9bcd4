// Loaded into the server, so that it can be asked for its memory without a route of its own.
process.on('message', async () => {
  // Buffers are released a turn after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  process.send(process.memoryUsage());
});
process.on('disconnect', () => process.exit());
