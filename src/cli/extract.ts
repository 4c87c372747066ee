import { extractorForUrl } from '../../extractors/registry.js';
import { loadConfig } from '../config/load.js';
import { isSuccess } from '../model/reading.js';
import { extract } from '../sources/extract.js';
import { readInput, readPageInput } from './input.js';
import type { ConfigOption } from './lifetime.js';
import { fail, print } from './output.js';

export async function extractFile(
  file: string,
  { url, status, config }: ConfigOption & { url: string; status: number },
): Promise<void> {
  loadConfig(config);
  extractorForUrl(url);
  // An error status can come with any body, or none.
  const extraction = extract({ url, status, body: await (status === 200 ? readPageInput(file) : readInput(file)) });
  print(JSON.stringify(extraction, null, 2));
  if (!isSuccess(extraction.outcome)) fail(extraction.reason ?? extraction.outcome);
}
