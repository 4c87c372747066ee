import type { Config } from './schema.js';
import { SECRET_SETTINGS } from './settings.js';

/** Every key, password and cookie that Veola was given. `settings` are the dashboard's, as text. */
export function secretsOf(
  { security, email, ebay_api, crawler, queue }: Config,
  settings: Record<string, string>,
): string[] {
  const domains = Object.values(crawler.domains ?? {});
  const cookies = domains.flatMap(({ cookies: line = '' }) =>
    line.split(';').map((pair) => pair.replace(/^[^=]*=/, '').trim()),
  );
  const addresses = [
    queue.redis_url,
    crawler.browser_url,
    ...[crawler, ...domains].flatMap(({ proxies = [] }) => proxies),
  ];
  const logins = addresses.flatMap((address = '') => {
    const { username, password, hostname } = URL.parse(address) ?? {};
    return [address, username, password, hostname];
  });
  return [
    ...Object.values(security ?? {}),
    ...SECRET_SETTINGS.map((key) => settings[key]),
    email.password,
    ebay_api.client_id,
    ebay_api.client_secret,
    ...cookies,
    ...logins,
  ].flatMap((secret) => secret || []);
}
