import { text } from 'node:stream/consumers';
import { randomToken, tidyName } from '../../accounts/accounts.js';
import { UsageError } from '../../model/errors.js';
import type { ConfigOption } from '../lifetime.js';
import { print, printable, tell } from '../output.js';
import { withApp } from '../with-app.js';

type PasswordOptions = ConfigOption & { passwordStdin?: boolean };

/** A password on the command line would stay in the shell's history, so one is made up or read from standard input. */
async function withPassword(
  { passwordStdin }: PasswordOptions,
  use: (password: string) => Promise<unknown>,
): Promise<void> {
  const password = passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : randomToken().slice(0, 20);
  await use(password);
  if (!passwordStdin) print(password);
}

export function listUsers(options: ConfigOption): Promise<void> {
  return withApp(options, async ({ store }) => {
    for (const { username, role } of await store.users.list()) print(`${printable(username)}\t${role}`);
  });
}

export function addUser(name: string, options: PasswordOptions & { admin?: boolean }): Promise<void> {
  return withApp(options, async ({ accounts, store }) => {
    const role = options.admin || !(await store.users.any()) ? 'admin' : 'user';
    await withPassword(options, (password) => accounts.add(name, password, role));
    tell(`Added the ${role} ${name}.`);
  });
}

export function resetPassword(name: string, options: PasswordOptions): Promise<void> {
  return withApp(options, async ({ accounts, store }) => {
    const found = await store.users.findByName(tidyName(name));
    if (!found) throw new UsageError(`There is no user "${name}". "veola user list" shows them.`);
    await withPassword(options, (password) => accounts.setPassword(found.user.id, password));
    tell(`${found.user.username} has a new password, and is signed out everywhere.`);
  });
}
