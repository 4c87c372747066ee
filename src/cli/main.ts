#!/usr/bin/env node
import { CommanderError } from 'commander';
import { codeOf, messageOf, UsageError, VeolaError } from '../model/errors.js';
import { buildProgram } from './program.js';

// A reader such as `head` closes the pipe when it has enough.
process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : 1));

try {
  await buildProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const isExpected = error instanceof VeolaError || (error instanceof Error && error.name === 'AbortError');
    process.stderr.write(`veola: ${isExpected ? '' : 'Unexpected error: '}${messageOf(error)}\n`);
    if (!isExpected && process.env.VEOLA_DEBUG) console.error(error);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

// The work is done and closed. A site that never hangs up must not keep the process alive.
process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref());
