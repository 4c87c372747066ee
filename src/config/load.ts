import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { messageOf, VeolaError } from '../model/errors.js';
import { fileFault, readUserFile } from '../system/files.js';
import { check } from '../text/explain.js';
import { decodeSourceFile } from '../text/user-file.js';
import { readEnvironment, withEnvironment } from './environment.js';
import { type Config, configSchema, type ServerConfig } from './schema.js';

const DEFAULT_CONFIG_PATH = 'config.toml';

class ConfigError extends VeolaError {
  override name = 'ConfigError';
}

/** A named file must exist. A variable overrides the file, and what neither sets has its default. */
export function loadConfig(named?: string): Config {
  const path = named ?? DEFAULT_CONFIG_PATH;
  if (named !== undefined && !existsSync(path))
    throw new ConfigError(`There is no config file at ${path}. config.toml.example shows what goes in one.`);
  const variables = readEnvironment(process.env);
  const config = check(configSchema, withEnvironment(existsSync(path) ? readToml(path) : {}, variables), (sentence) => {
    const blamed = variables.find((value) => new RegExp(`^${value.path.join('\\.')}\\b`).test(sentence));
    return new ConfigError(`${blamed?.variable ?? path}: ${sentence}`);
  });
  // Relative to the file, so that cron and a shell open the same database.
  config.server.db_path = resolve(dirname(path), config.server.db_path);
  config.recipes.dir = resolve(dirname(path), config.recipes.dir);
  return config;
}

/** For the commands that open the database. The first of them writes config.toml with random secrets, unless variables give them. */
export function loadServerConfig(named: string | undefined, onWritten: (path: string) => void): ServerConfig {
  const hasSecrets = readEnvironment(process.env).filter(({ path }) => path[0] === 'security').length === 2;
  if (named === undefined && !hasSecrets && !existsSync(DEFAULT_CONFIG_PATH)) {
    writeFirstConfig(DEFAULT_CONFIG_PATH);
    onWritten(resolve(DEFAULT_CONFIG_PATH));
  }
  const { security, ...config } = loadConfig(named);
  const path = named ?? DEFAULT_CONFIG_PATH;
  if (!security) throw new ConfigError(`${path}: security.session_secret and security.encryption_key are missing.`);
  // With no file to hold a random topic, the key gives one that nobody can guess.
  if (!existsSync(path) && !process.env.VEOLA_NTFY_DEFAULT_TOPIC)
    config.ntfy.default_topic = `veola-${createHmac('sha256', security.encryption_key).update('topic').digest('hex').slice(0, 16)}`;
  return { ...config, security };
}

function readToml(path: string): unknown {
  const text = decodeSourceFile(readUserFile(path), path);
  try {
    return parse(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = messageOf(error).replace('Invalid TOML document: ', '');
    throw new ConfigError(`${path}: line ${error.line} is not valid TOML (${cause}).`);
  }
}

function writeFirstConfig(path: string): void {
  const random = (bytes: number): string => randomBytes(bytes).toString('hex');
  const text = `# config.toml.example lists every key.

[server]
port = 8080
db_path = "./veola.db"

[security]
session_secret = "${random(32)}"
# The database cannot be read without this key. Keep a copy with your backups.
encryption_key = "${random(32)}"

[ntfy]
# Anyone who knows a topic on an open server can read it, so this one is random.
default_topic = "veola-${random(8)}"
`;
  try {
    writeFileSync(path, text, { mode: 0o600, flag: 'wx' });
  } catch (error) {
    throw new ConfigError(`Cannot write ${resolve(path)}: ${fileFault(error)}. Name another file with --config.`);
  }
}
