import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import view from '@fastify/view';
import { Eta } from 'eta';
import type { FastifyError, FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import { StoreError, UsageError } from '../model/errors.js';
import { packagePath } from '../system/package.js';
import { Gate } from './gate.js';
import { alertPages } from './pages/alerts.js';
import { correctionPages } from './pages/corrections.js';
import { dashboardPage } from './pages/dashboard.js';
import { itemFormPages } from './pages/item-form.js';
import { itemResultPages } from './pages/item-results.js';
import { itemListPages } from './pages/items.js';
import { japanesePages } from './pages/japanese.js';
import { previewPages } from './pages/preview.js';
import { purchasePages } from './pages/purchase.js';
import { pushButtonPages } from './pages/push-buttons.js';
import { recipePages } from './pages/recipes.js';
import { resultPages } from './pages/results.js';
import { settingsPages } from './pages/settings.js';
import { signInPages } from './pages/sign-in.js';
import { siteCheckPages } from './pages/site-check.js';
import { sitePages } from './pages/sites.js';
import { tokenPages } from './pages/tokens.js';
import { transferPages } from './pages/transfer.js';
import { userPages } from './pages/users.js';
import { Refusal } from './request.js';
import { Views } from './views.js';

const PAGES = [
  signInPages,
  dashboardPage,
  itemListPages,
  itemFormPages,
  japanesePages,
  transferPages,
  previewPages,
  itemResultPages,
  purchasePages,
  correctionPages,
  pushButtonPages,
  resultPages,
  alertPages,
  sitePages,
  siteCheckPages,
  settingsPages,
  recipePages,
  userPages,
  tokenPages,
];

/** The pages that people use: sessions, forms and HTML. */
export async function dashboardSite(
  server: FastifyInstance,
  options: { app: App; basePath: string; isDemo: boolean },
): Promise<void> {
  const { app, basePath, isDemo } = options;
  server.removeAllContentTypeParsers();
  await server.register(formbody);
  await server.register(cookie, { secret: app.config.security.session_secret });
  await server.register(view, {
    engine: { eta: new Eta() },
    root: packagePath('veola', 'views'),
    viewExt: 'eta',
    production: true,
  });

  const views = new Views(app, basePath, isDemo);
  const gate = new Gate(app, views, basePath);
  gate.guard(server);
  for (const addPages of PAGES) addPages(server, { app, gate, views });

  server.setNotFoundHandler(() => Promise.reject(new Refusal(404, 'There is no such page.')));
  server.setErrorHandler((error: FastifyError, request, reply) => {
    if (error instanceof StoreError) return views.error(reply, 503, error.message);
    const status = error instanceof UsageError ? 400 : (error.statusCode ?? 500);
    if (status >= 500) app.logger.error({ err: error, route: request.routeOptions.url }, 'A page failed');
    return views.error(
      reply,
      status,
      status >= 500 ? 'Veola could not do that. The cause is in its log.' : error.message,
    );
  });
}
