import { BUILT_IN, Sites } from '../../extractors/registry.js';
import type { Logger } from '../model/logger.js';
import { type Clock, SECOND } from '../model/time.js';
import type { Store } from '../store/store.js';
import { type RecipeEntry, recipeEntry, recipesIn } from './folder.js';
import { siteFromText } from './site.js';

export const SAVED = 'Saved recipe';

const FRESH_MS = 2 * SECOND;

/** The sites that Veola can watch: the saved recipes, then those in the recipes folder, then the built-in ones. */
export class RecipeBook {
  private entries: RecipeEntry[] = [];
  private readAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly folder: string,
    private readonly store: Store,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  /** A file that is dropped into the folder counts within seconds, with no restart. */
  async list(): Promise<RecipeEntry[]> {
    if (this.clock().getTime() - this.readAt < FRESH_MS) return this.entries;
    const saved = (await this.store.recipes.list()).map(({ name, text }) =>
      recipeEntry(`${SAVED} ${name}`, () => text, this.entries),
    );
    const entries = [...saved, ...recipesIn(this.folder, this.entries)];
    for (const { problem } of entries) {
      if (problem && !this.entries.some((entry) => entry.problem === problem))
        this.logger.error({ problem }, 'A recipe cannot be used');
    }
    [this.entries, this.readAt] = [entries, this.clock().getTime()];
    return entries;
  }

  async sites(): Promise<Sites> {
    return new Sites([...(await this.list()).flatMap(({ site }) => site ?? []), ...BUILT_IN]);
  }

  /** Gives the site's name. */
  async save(text: string): Promise<string> {
    const { site } = siteFromText(text);
    await this.store.recipes.save(site, text, this.clock());
    this.readAt = Number.NEGATIVE_INFINITY;
    return site;
  }

  async remove(name: string): Promise<void> {
    await this.store.recipes.remove(name);
    this.readAt = Number.NEGATIVE_INFINITY;
  }
}
