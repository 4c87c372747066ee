import type { PollParts } from '../../poll/parts.js';
import type { Cursor } from '../../store/repository.js';
import { csvLine } from '../../text/csv.js';
import { itemFields, itemValues } from '../form.js';
import { PURCHASE_FIELDS, purchaseValues } from '../purchase.js';
import { historyRecord, historySchema, itemRecord, resultRecord, resultSchema } from '../records.js';

export const EXPORTS = ['items', 'results', 'history'] as const;
export const EXPORT_FORMATS = ['csv', 'json'] as const;

const BATCH = 1000;
/** An item keeps these as its link and its sites' queries. */
const INPUT_ONLY = ['wishlist', 'japanese'];
/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export interface ExportRequest {
  what: (typeof EXPORTS)[number];
  format: (typeof EXPORT_FORMATS)[number];
  /** Only this item's. */
  itemId?: number;
}

type ExportParts = Pick<PollParts, 'store' | 'recipes'>;

/** The file's text, piece by piece, so that a million results never sit in memory. */
export async function* exportData(parts: ExportParts, request: ExportRequest): AsyncGenerator<string> {
  const { columns, batches } = await tableOf(parts, request);
  const isCsv = request.format === 'csv';
  yield isCsv ? BYTE_ORDER_MARK + csvLine(columns) : '[';
  let count = 0;
  for await (const rows of batches) {
    yield rows
      .map((row) =>
        isCsv
          ? csvLine(columns.map((column) => Reflect.get(row, column)))
          : `${count++ > 0 ? ',' : ''}\n  ${JSON.stringify(row)}`,
      )
      .join('');
  }
  if (!isCsv) yield '\n]\n';
}

async function tableOf(
  { store, recipes }: ExportParts,
  { what, format, itemId }: ExportRequest,
): Promise<{ columns: string[]; batches: AsyncIterable<object[]> | object[][] }> {
  if (what === 'results')
    return {
      columns: Object.keys(resultSchema.shape),
      batches: inBatches((page) => store.results.inOrder(itemId, page), resultRecord),
    };
  if (what === 'history')
    return {
      columns: Object.keys(historySchema.shape),
      batches: inBatches((page: Cursor) => store.history.inOrder(itemId, page), historyRecord),
    };
  const items = (await store.items.list()).filter(({ id }) => id === (itemId ?? id)).sort((a, b) => a.id - b.id);
  const rows = items.map((item) =>
    format === 'json'
      ? itemRecord(item)
      : {
          ...itemValues(item),
          sites: item.sites.join(', '),
          active: item.isActive ? 'yes' : 'no',
          ...purchaseValues(item.purchase),
        },
  );
  return {
    columns: [
      ...itemFields(await recipes.sites()).filter((field) => !INPUT_ONLY.includes(field)),
      'active',
      ...PURCHASE_FIELDS,
    ],
    batches: [rows],
  };
}

async function* inBatches<Row extends { id: number }>(
  load: (page: Cursor) => Promise<Row[]>,
  record: (row: Row) => object,
): AsyncGenerator<object[]> {
  for (
    let rows = await load({ after: 0, limit: BATCH });
    rows.length > 0;
    rows = await load({ after: rows.at(-1)?.id ?? 0, limit: BATCH })
  )
    yield rows.map(record);
}
