import { parse } from 'smol-toml';
import { z } from 'zod';
import { isJsonObject } from '../extract/json.js';
import { messageOf, VeolaError } from '../model/errors.js';
import { readUserFile } from '../system/files.js';
import { didYouMean } from '../text/suggest.js';
import { configSchema } from './schema.js';

const PREFIX = 'VEOLA_';
/** Kubernetes sets these for every service whose name starts with "veola". */
const SERVICE_LINK = /_SERVICE_|_PORT(_\d|$)/;

export interface EnvironmentValue {
  variable: string;
  path: string[];
  value: unknown;
}

type JsonSchema = z.core.JSONSchema.JSONSchema;

function keysOf(schema: JsonSchema, path: string[]): { path: string[]; type: JsonSchema['type'] }[] {
  if (!schema.properties) return [{ path, type: schema.type }];
  return Object.entries(schema.properties).flatMap(([key, own]) => keysOf(own as JsonSchema, [...path, key]));
}

/** The config keys that are set by variables: `ntfy.token` by VEOLA_NTFY_TOKEN, or by the file that VEOLA_NTFY_TOKEN_FILE names. */
export function readEnvironment(environment: NodeJS.ProcessEnv): EnvironmentValue[] {
  const tables = Object.keys(configSchema.shape).map((table) => `${PREFIX}${table.toUpperCase()}_`);
  const given = Object.entries(environment).filter(
    // A compose file passes an unset variable on as an empty one.
    ([name, text]) => text && !text.startsWith('tcp://') && tables.some((table) => name.startsWith(table)),
  );
  if (given.length === 0) return [];
  const schema = z.toJSONSchema(configSchema, { io: 'input', unrepresentable: 'any' });
  const keys = new Map(keysOf(schema, []).map((key) => [PREFIX + key.path.join('_').toUpperCase(), key]));
  return given.flatMap(([variable, text = '']) => {
    const name = keys.has(variable) ? variable : variable.replace(/_FILE$/, '');
    const key = keys.get(name);
    if (!key && SERVICE_LINK.test(variable)) return [];
    if (!key) throw new VeolaError(`${variable} is not a config key.${didYouMean(name, [...keys.keys()])}`);
    if (name !== variable && environment[name]) throw new VeolaError(`Set ${name} or ${variable}, not both.`);
    try {
      const content = name === variable ? text : readUserFile(text).toString().trim();
      return [{ variable, path: key.path, value: typed(content, key.type) }];
    } catch (error) {
      throw new VeolaError(`${variable}: ${messageOf(error)}`);
    }
  });
}

function typed(text: string, type: JsonSchema['type']): unknown {
  if (type === 'string') return text;
  if (type === 'array' && !text.trim().startsWith('[')) return text.split(',').map((entry) => entry.trim());
  for (const read of [JSON.parse, (toml: string): unknown => parse(`value = ${toml}`).value]) {
    try {
      return read(text);
    } catch {
      // The other notation may fit. If neither does, the schema says what the key takes.
    }
  }
  return text;
}

/** The file's content with these values in place of its own. */
export function withEnvironment(file: unknown, values: readonly EnvironmentValue[]): unknown {
  const set = (table: unknown, [key, ...rest]: string[], value: unknown): unknown => {
    const own = isJsonObject(table) ? table : {};
    return key === undefined ? value : { ...own, [key]: set(own[key], rest, value) };
  };
  return values.reduce((config, { path, value }) => set(config, path, value), file);
}
