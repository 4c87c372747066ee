import { type App, type AppOptions, createApp } from '../app.js';
import { loadServerConfig } from '../config/load.js';
import type { ServerConfig } from '../config/schema.js';
import { type ConfigOption, commandLogger } from './lifetime.js';
import { tell } from './output.js';

export function serverConfig({ config }: ConfigOption): ServerConfig {
  return loadServerConfig(config, (path) => tell(`Wrote ${path} with new secrets.`));
}

/** Runs a command that needs the database. */
export async function withApp(
  options: ConfigOption & Pick<AppOptions, 'hasShopReader'>,
  use: (app: App) => Promise<void>,
): Promise<void> {
  const config = serverConfig(options);
  const app = await createApp(config, { logger: commandLogger(config), hasShopReader: options.hasShopReader });
  try {
    await use(app);
  } finally {
    await app.close();
  }
}
