import type { FastifyInstance } from 'fastify';
import { FieldError } from '../../model/errors.js';
import { isTimeZone } from '../../text/wall-clock.js';
import { formOf, PUBLIC, passwordOf, queryOf, Refusal } from '../request.js';
import { LoginThrottle } from '../throttle.js';
import { submit } from '../views.js';
import type { Web } from './web.js';

/** Only a path on this site, so that a crafted link cannot send someone elsewhere after they sign in. */
export const localPath = (path: string): string => (/^\/(?![/\\])[!-~]*$/.test(path) ? path : '/');

export function signInPages(server: FastifyInstance, { app, gate, views }: Web): void {
  const throttle = new LoginThrottle();
  const noSuchPage = (): Refusal => new Refusal(404, 'There is no such page.');

  server.get('/setup', PUBLIC, async (_, reply) => {
    if (await app.store.users.any()) throw noSuchPage();
    return views.render(reply, 'setup', { title: 'Create your account' });
  });

  server.post('/setup', PUBLIC, async (request, reply) => {
    if (await app.store.users.any()) throw noSuchPage();
    const [username, timeZone] = [formOf(request).text('username'), formOf(request).text('time_zone')];
    return submit(
      reply,
      async () => {
        if (!(await app.accounts.setUp(username, passwordOf(request, 'password')))) throw noSuchPage();
        if (timeZone && isTimeZone(timeZone)) await app.settings.save({ time_zone: timeZone });
        return views.redirect(reply, '/login?created=1');
      },
      (errors) => views.render(reply, 'setup', { title: 'Create your account', values: { username }, errors }),
    );
  });

  server.get('/login', PUBLIC, async (request, reply) => {
    if (request.session) return views.redirect(reply, '/');
    const query = queryOf(request);
    return views.render(reply, 'login', {
      title: 'Sign in',
      values: { next: query.text('next') },
      isNew: query.text('created'),
    });
  });

  server.post('/login', PUBLIC, async (request, reply) => {
    const values = { username: formOf(request).text('username'), next: formOf(request).text('next') };
    return submit(
      reply,
      async () => {
        const user = await throttle.attempt(request.ip, values.username, () =>
          app.accounts.verify(values.username, passwordOf(request, 'password')),
        );
        if (!user) throw new FieldError({ form: 'Invalid username or password' });
        await gate.signIn(reply, user);
        return views.redirect(reply, localPath(values.next));
      },
      (errors) => views.render(reply, 'login', { title: 'Sign in', values, errors }),
    );
  });

  server.post('/logout', async (_, reply) => {
    await gate.signOut(reply);
    return views.redirect(reply, '/login');
  });
}
