import bcrypt from 'bcryptjs';
import { buildServer } from '../../src/web/server.js';
import { PASSWORD } from './browser.js';
import { closedAfterTest } from './scratch.js';
import { startWorld } from './world.js';

/** The app with its server listening. The users are stored with a cheap hash, to keep the tests quick. */
export async function startDashboard({ users = ['admin', 'user'], ...tables } = {}) {
  const world = await startWorld(tables);
  for (const role of users) await world.app.store.users.add(role, bcrypt.hashSync(PASSWORD, 4), role, world.clock());
  const server = closedAfterTest(buildServer(world.app));
  const routes = [];
  server.addHook('onRoute', ({ method, url, config }) =>
    routes.push(...[method].flat().map((verb) => ({ method: verb, url, access: config?.access }))),
  );
  const address = await server.listen({ host: '127.0.0.1', port: 0 });

  /** Someone who keeps cookies and sends the last page's CSRF token. */
  function visitor() {
    const cookies = {};
    let token = '';
    const send = async (method, url, fields) => {
      const form = fields && {
        payload: String(new URLSearchParams(fields)),
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      };
      const response = await server.inject({ method, url, cookies, ...form });
      for (const { name, value } of response.cookies) cookies[name] = value;
      token = /name="_csrf" value="([^"]+)"/.exec(response.body)?.[1] ?? token;
      return response;
    };
    const person = {
      cookies,
      send,
      get: (url) => send('GET', url),
      post: (url, fields = {}) => send('POST', url, { _csrf: token, ...fields }),
      async signIn(username, password = PASSWORD) {
        await person.get('/login');
        await person.post('/login', { username, password });
        await person.get('/items');
        return person;
      },
    };
    return person;
  }
  return { ...world, server, routes, address, visitor };
}
