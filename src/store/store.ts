import { VeolaError } from '../model/errors.js';
import { type Logger, silentLogger } from '../model/logger.js';
import { Alerts } from './alerts.js';
import { Cipher } from './cipher.js';
import { openDatabase } from './database.js';
import { Deliveries } from './deliveries.js';
import { Domains } from './domains.js';
import { Heartbeat } from './heartbeat.js';
import { History } from './history.js';
import { Items } from './items.js';
import { Looks } from './looks.js';
import { Lookups } from './lookups.js';
import { Notices } from './notices.js';
import { Quotas } from './quotas.js';
import { ExchangeRates } from './rates.js';
import { StoredRecipes } from './recipes.js';
import { Reports } from './reports.js';
import { Results } from './results.js';
import { Retention } from './retention.js';
import { Runs } from './runs.js';
import { Schedule } from './schedule.js';
import { Sessions } from './sessions.js';
import { StoredSettings } from './settings.js';
import type { Db } from './tables.js';
import { Tokens } from './tokens.js';
import { Users } from './users.js';

export class Store {
  readonly alerts: Alerts;
  readonly deliveries: Deliveries;
  readonly domains: Domains;
  readonly looks: Looks;
  readonly lookups: Lookups;
  readonly heartbeat: Heartbeat;
  readonly history: History;
  readonly items: Items;
  readonly notices: Notices;
  readonly rates: ExchangeRates;
  readonly recipes: StoredRecipes;
  readonly reports: Reports;
  readonly results: Results;
  readonly retention: Retention;
  readonly schedule: Schedule;
  readonly sessions: Sessions;
  readonly settings: StoredSettings;
  readonly quotas: Quotas;
  readonly runs: Runs;
  readonly tokens: Tokens;
  readonly users: Users;

  private constructor(
    private readonly db: Db,
    private readonly cipher: Cipher,
  ) {
    this.alerts = new Alerts(db, cipher);
    this.deliveries = new Deliveries(db, cipher);
    this.domains = new Domains(db, cipher);
    this.looks = new Looks(db, cipher);
    this.lookups = new Lookups(db, cipher);
    this.heartbeat = new Heartbeat(db, cipher);
    this.history = new History(db, cipher);
    this.items = new Items(db, cipher);
    this.notices = new Notices(db, cipher);
    this.rates = new ExchangeRates(db, cipher);
    this.recipes = new StoredRecipes(db, cipher);
    this.reports = new Reports(db, cipher);
    this.results = new Results(db, cipher);
    this.retention = new Retention(db, cipher);
    this.schedule = new Schedule(db, cipher);
    this.sessions = new Sessions(db, cipher);
    this.settings = new StoredSettings(db, cipher);
    this.quotas = new Quotas(db, cipher);
    this.runs = new Runs(db, cipher);
    this.tokens = new Tokens(db, cipher);
    this.users = new Users(db, cipher);
  }

  /** With the wrong key every value would read as empty and then be saved that way, so that is refused. */
  static async open(path: string, encryptionKey: string, logger: Logger = silentLogger): Promise<Store> {
    const cipher = new Cipher(encryptionKey, () => logger.error({}, 'A stored value could not be decrypted'));
    const store = new Store(openDatabase(path), cipher);
    if (await store.settings.isKeyRight()) return store;
    await store.close();
    throw new VeolaError(
      `security.encryption_key is not the key that ${path} was made with. Put the original key back.`,
    );
  }

  /** All of `work` is stored, or none. Use only the store that it is given: there is one connection. */
  transaction<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    return this.db.isTransaction ? work(this) : this.db.transaction().execute((db) => work(new Store(db, this.cipher)));
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}
