import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type App, createApp } from '../../app.js';
import { findBrowser, noBrowserAdvice } from '../../crawl/browser/find.js';
import { codeOf, messageOf, VeolaError } from '../../model/errors.js';
import { keepMemoryLow } from '../../system/memory.js';
import { buildServer } from '../../web/server.js';
import { type ConfigOption, createLogger, stopSignal } from '../lifetime.js';
import { tell } from '../output.js';
import { serverConfig } from '../with-app.js';

export async function serve({
  host,
  port,
  ...options
}: ConfigOption & { host?: string; port?: number }): Promise<void> {
  keepMemoryLow();
  const signal = stopSignal();
  const config = serverConfig(options);
  Object.assign(config.server, host && { host }, port !== undefined && { port });
  const app = await createApp(config, { logger: createLogger(config.server.log_level), hasShopReader: true });
  await runServer(app, signal, async (address) => {
    tell(`Veola is running at ${address}`);
    const { browser_path = '', browser_url } = config.crawler;
    if (browser_url || app.dispatcher || (await findBrowser(browser_path))) return;
    tell(
      `${noBrowserAdvice(browser_path)} Until then, browser checks and pages that need scripts will fail. The rest works.`,
    );
  });
}

/** Serves until the signal, then closes the app. */
export async function runServer(
  app: App,
  signal: AbortSignal,
  onListening: (address: string) => Promise<void>,
  isDemo = false,
): Promise<void> {
  const { host, port } = app.config.server;
  const server = buildServer(app, { isDemo });
  try {
    await server.ready();
    await server.listen({ host, port }).catch((error) => {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'the port is in use' : messageOf(error);
      throw new VeolaError(`Cannot listen on ${host}:${port}: ${cause}. Change server.host or server.port.`);
    });
    // What ntfy refused last time may work now that the config has been read again.
    await app.store.deliveries.retry(app.clock());
    app.scheduler.start();
    await app.dispatcher?.workers();
    const local = `http://${host.includes(':') ? `[${host}]` : host}:${(server.server.address() as AddressInfo).port}`;
    await onListening(app.baseUrl ? `${app.baseUrl} (${local})` : local);
    if (!signal.aborted) await once(signal, 'abort');
    app.logger.info({}, 'Veola shutting down');
  } finally {
    await server.close();
    await app.close();
  }
}
