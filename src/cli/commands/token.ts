import { UsageError } from '../../model/errors.js';
import type { ConfigOption } from '../lifetime.js';
import { print, RowWriter, tell } from '../output.js';
import { withApp } from '../with-app.js';

export function createToken(name: string, options: ConfigOption): Promise<void> {
  return withApp(options, async ({ accounts }) => print(await accounts.createToken(name)));
}

export function listTokens(options: ConfigOption): Promise<void> {
  return withApp(options, async ({ store }) => {
    const writer = new RowWriter<Record<string, string>>('table', { fields: [], cells: (row) => row });
    const tokens = await store.tokens.list();
    writer.write(
      tokens.map(({ name, createdAt, lastUsedAt }) => ({
        NAME: name,
        CREATED: createdAt.toISOString(),
        USED: lastUsedAt?.toISOString() ?? 'never',
      })),
    );
    writer.end();
  });
}

export function revokeToken(name: string, options: ConfigOption): Promise<void> {
  return withApp(options, async ({ store }) => {
    const tokens = (await store.tokens.list()).filter((token) => token.name === name);
    if (tokens.length === 0) throw new UsageError(`There is no token named "${name}". "veola token list" shows them.`);
    for (const { id } of tokens) await store.tokens.remove(id);
    tell(`Revoked ${name}.`);
  });
}
