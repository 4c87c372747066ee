import { once } from 'node:events';
import { type ExportRequest, exportData } from '../../items/transfer/export.js';
import { importItems, importSummary } from '../../items/transfer/import.js';
import { UsageError } from '../../model/errors.js';
import { formatMoney, money } from '../../model/money.js';
import { MAX_FILE_BYTES, TableError } from '../../text/table.js';
import { nameOf, readInput } from '../input.js';
import type { ConfigOption } from '../lifetime.js';
import { fail, print, printable, tell } from '../output.js';
import { withApp } from '../with-app.js';

export function importFile(
  file: string,
  options: ConfigOption & { dryRun?: boolean; encoding?: string },
): Promise<void> {
  return withApp(options, async (app) => {
    const isDryRun = options.dryRun ?? false;
    try {
      const report = await importItems(app, await readInput(file, MAX_FILE_BYTES + 1), {
        isDryRun,
        encoding: options.encoding,
      });
      for (const { name, query, url, targetPrice, currency } of report.added) {
        const target = money(targetPrice, currency);
        print([name, query ?? url ?? '', target ? formatMoney(target) : 'any'].map(printable).join('\t'));
      }
      for (const line of importSummary(report, isDryRun)) tell(line);
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      for (const line of error.message.split('\n')) fail(`${nameOf(file)}: ${line}`);
      tell('Nothing was imported.');
    }
  });
}

export function exportFile(
  what: ExportRequest['what'],
  options: ConfigOption & { format: ExportRequest['format']; item?: number },
): Promise<void> {
  return withApp(options, async (app) => {
    const { format, item: itemId } = options;
    if (itemId && !(await app.store.items.find(itemId))) throw new UsageError(`There is no item ${itemId}.`);
    for await (const text of exportData(app, { what, format, itemId }))
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  });
}
