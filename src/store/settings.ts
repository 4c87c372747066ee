import { Repository } from './repository.js';

const KEY_CHECK = 'key_check';

export class StoredSettings extends Repository {
  async all(): Promise<Record<string, string>> {
    const rows = await this.db.selectFrom('settings').select(['key', 'value']).where('key', '!=', KEY_CHECK).execute();
    return Object.fromEntries(rows.map(({ key, value }) => [key, this.cipher.open(value) ?? '']));
  }

  /** Null removes a key. */
  save(values: Record<string, string | null>, now: Date): Promise<void> {
    return this.atomically(async (db) => {
      for (const [key, value] of Object.entries(values)) {
        const row = { key, value: this.cipher.seal(value), updated_at: now.toISOString() };
        if (value === null) await db.deleteFrom('settings').where('key', '=', key).execute();
        else await db.replaceInto('settings').values(row).execute();
      }
    });
  }

  /** The first key to open a database leaves a sealed value for later ones to be tried on. */
  async isKeyRight(): Promise<boolean> {
    const read = () => this.db.selectFrom('settings').select('value').where('key', '=', KEY_CHECK).executeTakeFirst();
    if (!(await read())) {
      const row = { key: KEY_CHECK, value: this.cipher.seal(KEY_CHECK), updated_at: new Date().toISOString() };
      await this.db.insertInto('settings').orIgnore().values(row).execute();
    }
    return this.cipher.tryOpen((await read())?.value ?? '') === KEY_CHECK;
  }
}
