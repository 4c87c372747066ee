import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { BUILT_IN } from '../../../extractors/registry.js';
import { SECRET_SETTINGS } from '../../config/settings.js';
import { FEES_READ_IN, PROXY_BUYERS } from '../../deals/proxy-buyers.js';
import { PUSH_CHANNELS, type PushChannel } from '../../model/alert.js';
import { currencyCodes } from '../../model/currency.js';
import { VeolaError } from '../../model/errors.js';
import type { Settings } from '../../model/settings.js';
import { pushChannelsOf } from '../../notify/channels/push-channels.js';
import { ApifySource } from '../../sources/apify/source.js';
import { countOf } from '../../text/count.js';
import type { FormValues } from '../../text/form.js';
import { ADMIN, bodyOf, formOf, queryOf, userOf } from '../request.js';
import { submit } from '../views.js';
import type { Web } from './web.js';

export interface SettingsView {
  values?: FormValues;
  errors?: Record<string, string>;
  /** The section that a message belongs to, and the message. */
  notes?: Record<string, { text: string; isError?: boolean }>;
  [extra: string]: unknown;
}

const SERVERS: Record<PushChannel, string> = {
  ntfy: 'an ntfy server',
  webhook: 'a webhook',
  apprise: 'an Apprise API server',
};

const withoutLogin = (address: string): string => address.replace(/\/\/[^/]*@/, '//');

/** Secrets go no further than this: the page learns only whether each is set. */
export async function showSettings(
  { app, views }: Web,
  reply: FastifyReply,
  view: SettingsView = {},
): Promise<FastifyReply> {
  const stored = await app.settings.values();
  const user = userOf(reply.request);
  const values: FormValues = {
    ...stored,
    ntfy_base_url: withoutLogin(stored.ntfy_base_url ?? ''),
    own_time_zone: user.timeZone ?? '',
    ...view.values,
  };
  return views.render(reply, 'settings/page', {
    notes: {},
    ...view,
    title: 'Settings',
    values: Object.fromEntries(Object.entries(values).filter(([key]) => !SECRET_SETTINGS.includes(key))),
    secretsSet: SECRET_SETTINGS.filter((key) => stored[key]),
    users: user.role === 'admin' ? await app.store.users.list() : [],
    tokens: user.role === 'admin' ? await app.store.tokens.list() : [],
    dailyRates: await app.store.rates.latest(),
    baseUrl: app.baseUrl,
    extractors: BUILT_IN,
    proxyBuyers: Object.entries(PROXY_BUYERS).map(([name, { label }]) => [name, label]),
    feesReadIn: FEES_READ_IN,
    currencies: currencyCodes(),
    timeZones: Intl.supportedValuesOf('timeZone'),
  });
}

export function settingsPages(server: FastifyInstance, web: Web): void {
  const { app, views } = web;

  /** A secret's field is always blank on the page, so blank means unchanged. */
  async function changesIn(request: FastifyRequest): Promise<FormValues> {
    const form = formOf(request);
    const isUnchanged = (key: string): boolean =>
      SECRET_SETTINGS.includes(key) && !form.text(key) && !form.text(`clear_${key}`);
    const changes = Object.fromEntries(Object.entries(bodyOf(request)).filter(([key]) => !isUnchanged(key)));
    const { ntfy_base_url: address = '' } = await app.settings.values();
    return form.text('ntfy_base_url') === withoutLogin(address) ? { ...changes, ntfy_base_url: address } : changes;
  }

  server.get('/settings', (request, reply) =>
    showSettings(web, reply, { notes: { [queryOf(request).text('saved')]: { text: 'Saved.' } } }),
  );

  server.post('/settings', ADMIN, (request, reply) => {
    const section = formOf(request).text('section').replace(/\W/g, '');
    return submit(
      reply,
      async () => {
        await app.settings.save(await changesIn(request));
        return views.redirect(reply, section === 'welcome' ? '/' : `/settings?saved=${section}#${section}`);
      },
      (errors) => showSettings(web, reply, { values: bodyOf(request), errors }),
    );
  });

  /** A test uses what is typed in the form, saved or not. */
  const addTest = (path: string, test: (settings: Settings) => Promise<string>): void => {
    server.post(path, ADMIN, async (request, reply) => {
      const note = await changesIn(request)
        .then(async (changes) => ({ text: await test(await app.settings.preview(changes)) }))
        .catch((error) =>
          error instanceof VeolaError ? { text: error.message, isError: true } : Promise.reject(error),
        );
      return views.render(reply, 'partials/note', { title: 'Test', note });
    });
  };

  for (const name of PUSH_CHANNELS)
    addTest(`/settings/test-${name}`, async (settings) => {
      const channel = pushChannelsOf(settings, app.clock).find((setUp) => setUp.name === name);
      if (!channel) throw new VeolaError(`Enter the address of ${SERVERS[name]} first.`);
      const message = 'Deals will arrive like this.';
      await channel.send(
        { channel: name, topic: null, title: 'Veola test', message, priority: 'default', tags: ['tada'] },
        { uid: randomUUID(), kind: 'notice', itemId: null, price: null, createdAt: app.clock(), attempts: 1 },
      );
      return name === 'ntfy'
        ? `Sent to the topic ${settings.ntfy.defaultTopic}. Check your phone.`
        : 'Sent, and accepted.';
    });

  addTest('/settings/test-apify', async ({ apifyKey }) => {
    const apify = new ApifySource(app.config.apify, async () => apifyKey, app.store.quotas, app.clock);
    const { problem, listings } = await apify.find({ site: 'ebay', query: 'test query', maxResults: 5 });
    if (problem) throw new VeolaError(problem);
    return `Apify works. A sample eBay search gave ${countOf(listings.length, 'result')}.`;
  });
}
