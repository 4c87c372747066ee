import { pino } from 'pino';
import type { Config } from '../config/schema.js';
import type { Logger } from '../model/logger.js';

export interface ConfigOption {
  config?: string;
}

export function createLogger(level: Config['server']['log_level']): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters }, process.stderr);
}

/** A command that reports in plain lines logs only when asked to. */
export function commandLogger({ server }: Config): Logger {
  return createLogger(server.log_level === 'debug' ? 'debug' : 'silent');
}

/** Aborts on SIGINT or SIGTERM, so that the caller can close what it opened. */
export function stopSignal(): AbortSignal {
  // A write past a limit on file sizes must fail like any other. A library's exit hook would make it fatal.
  process.on('SIGXFSZ', () => {});
  const controller = new AbortController();
  const stop = (): void => {
    // npm passes on the terminal's own Ctrl-C, so a second signal is ignored. A stuck shutdown still ends.
    setTimeout(() => process.exit(1), 20_000).unref();
    controller.abort(new DOMException('Stopped by a signal.', 'AbortError'));
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return controller.signal;
}
