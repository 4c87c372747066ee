import { randomBytes } from 'node:crypto';
import bcrypt from 'bcryptjs';
import { FieldError, UsageError } from '../model/errors.js';
import { after, type Clock, DAY, MINUTE } from '../model/time.js';
import type { Session } from '../store/sessions.js';
import type { Store } from '../store/store.js';
import type { Role, User } from '../store/users.js';

export const SESSION_LIFETIME = 7 * DAY;

const BCRYPT_COST = 12;
const MIN_PASSWORD_CHARACTERS = 12;
/** bcrypt ignores what comes after this. */
const MAX_PASSWORD_BYTES = 72;
/** Checked against when the name is unknown, so that the time taken does not tell which names exist. */
const NOBODYS_HASH = `$2b$${BCRYPT_COST}$${'.'.repeat(53)}`;

export const randomToken = (): string => randomBytes(32).toString('base64url');

/** Users, their passwords and their sessions. */
export class Accounts {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  /** Makes the first admin. Null if there is a user already, even one made a moment ago. */
  async setUp(username: string, password: string): Promise<User | null> {
    const hash = await hashOf(password, usernameFaults(username));
    return this.store.transaction(async ({ users }) =>
      (await users.any()) ? null : users.add(tidyName(username), hash, 'admin', this.clock()),
    );
  }

  async add(username: string, password: string, role: Role): Promise<User> {
    const hash = await hashOf(password, usernameFaults(username));
    return this.store.transaction(async ({ users }) => {
      if (await users.findByName(tidyName(username))) throw new FieldError({ username: 'That username is taken.' });
      return users.add(tidyName(username), hash, role, this.clock());
    });
  }

  async verify(username: string, password: string): Promise<User | null> {
    const found = await this.store.users.findByName(tidyName(username));
    return (await bcrypt.compare(password, found?.passwordHash ?? NOBODYS_HASH)) ? (found?.user ?? null) : null;
  }

  /** Signs the user out everywhere. */
  async setPassword(userId: number, password: string): Promise<void> {
    const hash = await hashOf(password);
    await this.store.transaction(async ({ users, sessions }) => {
      await users.setPassword(userId, hash);
      await sessions.removeAllOf(userId);
    });
  }

  remove(userId: number, askedBy: User): Promise<void> {
    return this.store.transaction(async ({ users }) => {
      const admins = (await users.list()).filter(({ role }) => role === 'admin');
      if (admins.every(({ id }) => id === userId)) throw new UsageError('The last admin cannot be removed.');
      if (userId === askedBy.id) throw new UsageError('You cannot remove yourself.');
      await users.remove(userId);
    });
  }

  /** Gives a new API token, which cannot be read again later. */
  async createToken(name: string): Promise<string> {
    if (!/^[^\p{C}]{1,100}$/u.test(name.trim()))
      throw new FieldError({ token_name: 'Give the token a name of up to 100 characters.' });
    const token = `veola_${randomToken()}`;
    await this.store.tokens.add(name.trim(), token, this.clock());
    return token;
  }

  /** Gives the new session's id, which only the browser keeps. */
  async startSession(user: User): Promise<string> {
    const id = randomToken();
    await this.store.sessions.removeExpired(this.clock());
    await this.store.sessions.add(id, {
      user,
      csrfToken: randomToken(),
      expiresAt: after(this.clock(), SESSION_LIFETIME),
    });
    return id;
  }

  /** Using a session renews it. That is written at most once a minute, and a page does not wait for it. */
  async resumeSession(id: string): Promise<Session | null> {
    const session = await this.store.sessions.find(id, this.clock());
    const expiresAt = after(this.clock(), SESSION_LIFETIME);
    if (session && after(session.expiresAt, MINUTE) < expiresAt)
      void this.store.sessions.extend(id, expiresAt).catch(() => {});
    return session;
  }

  endSession(id: string): Promise<void> {
    return this.store.sessions.remove(id);
  }
}

export const tidyName = (username: string): string => username.normalize('NFKC').trim();

function usernameFaults(username: string): Record<string, string> {
  return /^[^\p{C}]{1,64}$/u.test(tidyName(username)) ? {} : { username: 'Choose a username of 1 to 64 characters.' };
}

function hashOf(password: string, otherFaults: Record<string, string> = {}): Promise<string> {
  const faults = { ...otherFaults };
  if ([...password].length < MIN_PASSWORD_CHARACTERS)
    faults.password = `A password needs at least ${MIN_PASSWORD_CHARACTERS} characters.`;
  if (Buffer.byteLength(password) > MAX_PASSWORD_BYTES)
    faults.password = `A password can have at most ${MAX_PASSWORD_BYTES} bytes.`;
  if (Object.keys(faults).length > 0) throw new FieldError(faults);
  return bcrypt.hash(password, BCRYPT_COST);
}
