import { Repository } from './repository.js';

export class StoredRecipes extends Repository {
  async list(): Promise<{ name: string; text: string }[]> {
    const rows = await this.db.selectFrom('recipes').selectAll().orderBy('name').execute();
    return rows.map(({ name, text }) => ({ name, text: this.cipher.open(text) }));
  }

  async save(name: string, text: string, now: Date): Promise<void> {
    await this.db
      .replaceInto('recipes')
      .values({ name, text: this.cipher.seal(text), updated_at: now.toISOString() })
      .execute();
  }

  async remove(name: string): Promise<void> {
    await this.db.deleteFrom('recipes').where('name', '=', name).execute();
  }
}
