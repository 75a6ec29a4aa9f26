#!/usr/bin/env node
import { run } from './run.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`ml-elements: ${error.message}`);
  process.exit(1);
});

process.exitCode = await run(process.argv.slice(2), {
  write: (output) => process.stdout.write(output),
  warn: (line) => console.error(line),
});
