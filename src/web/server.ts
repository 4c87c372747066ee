import helmet from '@fastify/helmet';
import Fastify, { type FastifyInstance } from 'fastify';
import type { App } from '../app.js';
import { jsonApi } from './api/index.js';
import { apifyApi } from './apify/routes.js';
import { assets } from './assets.js';
import { atomFeeds } from './atom.js';
import { monitoring } from './monitoring.js';
import { dashboardSite } from './site.js';

/** The path that a reverse proxy serves Veola under, such as "/veola", or "". */
function basePathOf(baseUrl: string): string {
  return baseUrl ? new URL(baseUrl).pathname.replace(/\/+$/, '') : '';
}

/** Builds the HTTP server without starting it. */
export function buildServer(app: App, { isDemo = false } = {}): FastifyInstance {
  const basePath = basePathOf(app.baseUrl);
  const server = Fastify({
    forceCloseConnections: true,
    // Forwarded addresses are believed only when a proxy is expected, and only from a private address.
    trustProxy: app.baseUrl ? ['loopback', 'linklocal', 'uniquelocal'] : false,
    // Some proxies strip the sub-path and some keep it.
    rewriteUrl: ({ url = '/' }) => {
      const rest = url.slice(basePath.length);
      return basePath && url.startsWith(basePath) && /^($|[/?])/.test(rest) ? rest.replace(/^\/?/, '/') : url;
    },
  });
  server.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Listings' pictures stay on the sites' own servers.
        imgSrc: ["'self'", 'https:', 'http:', 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'"],
      },
    },
    // These belong to whoever terminates TLS, and browsers log errors about the last two over plain http.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  server.register(assets);
  server.register(apifyApi, { app, basePath, prefix: '/v2' });
  server.register(jsonApi, { app, basePath, prefix: '/api/v1' });
  server.register(atomFeeds, { app });
  server.register(monitoring, { app });
  server.register(dashboardSite, { app, basePath, isDemo });
  return server;
}
