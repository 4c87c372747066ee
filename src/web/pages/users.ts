import type { FastifyInstance } from 'fastify';
import { FieldError } from '../../model/errors.js';
import { timeZoneName } from '../../text/form.js';
import { ADMIN, formOf, idOf, passwordOf, Refusal, userOf } from '../request.js';
import { LoginThrottle } from '../throttle.js';
import { submit } from '../views.js';
import { showSettings } from './settings.js';
import type { Web } from './web.js';

export function userPages(server: FastifyInstance, web: Web): void {
  const { app, gate, views } = web;
  const { accounts, store } = app;
  const throttle = new LoginThrottle();

  server.post('/settings/password', (request, reply) =>
    submit(
      reply,
      async () => {
        const user = userOf(request);
        const password = passwordOf(request, 'new_password');
        const isRight = await throttle.attempt(request.ip, user.username, () =>
          accounts.verify(user.username, passwordOf(request, 'current_password')),
        );
        if (!isRight) throw new FieldError({ current_password: 'That is not your current password.' });
        if (password !== passwordOf(request, 'confirm_password'))
          throw new FieldError({ confirm_password: 'The two new passwords differ.' });
        await accounts.setPassword(user.id, password);
        await gate.signIn(reply, user);
        return views.redirect(reply, '/settings?saved=password#password');
      },
      ({ password, ...errors }) =>
        showSettings(web, reply, { errors: { ...errors, ...(password && { new_password: password }) } }),
    ),
  );

  server.post('/settings/time-zone', (request, reply) => {
    const form = formOf(request);
    return submit(
      reply,
      async () => {
        const timeZone = form.read('own_time_zone', timeZoneName);
        form.finish();
        await store.users.setTimeZone(userOf(request).id, timeZone);
        return views.redirect(reply, '/settings?saved=zone#zone');
      },
      (errors) => showSettings(web, reply, { errors, values: { own_time_zone: form.text('own_time_zone') } }),
    );
  });

  server.post('/users', ADMIN, (request, reply) => {
    const values = { username: formOf(request).text('username'), role: formOf(request).text('role') };
    return submit(
      reply,
      async () => {
        await accounts.add(
          values.username,
          passwordOf(request, 'password'),
          values.role === 'admin' ? 'admin' : 'user',
        );
        return views.redirect(reply, '/settings?saved=users#users');
      },
      (errors) => showSettings(web, reply, { errors, values }),
    );
  });

  server.post('/users/:id/password', ADMIN, async (request, reply) => {
    const id = idOf(request);
    if (id === userOf(request).id)
      throw new Refusal(400, 'Change your own password under Password, with the current one.');
    return submit(
      reply,
      async () => {
        await accounts.setPassword(id, passwordOf(request, `password_${id}`));
        return views.redirect(reply, '/settings?saved=users#users');
      },
      ({ password = '' }) => showSettings(web, reply, { errors: { [`password_${id}`]: password } }),
    );
  });

  server.post('/users/:id/delete', ADMIN, async (request, reply) => {
    await accounts.remove(idOf(request), userOf(request));
    return views.redirect(reply, '/settings?saved=users#users');
  });
}
