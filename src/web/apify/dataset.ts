import type { FastifyReply } from 'fastify';
import { csvLine } from '../../text/csv.js';
import { queryOf } from '../request.js';
import { ApiError } from '../token-auth.js';
import { flagIn, listIn, numberIn } from './query.js';

type DatasetRow = Record<string, unknown>;

/** What Apify reports when no limit was given. */
const NO_LIMIT = 999_999_999_999;

const FORMATS: Record<
  string,
  { type: string; write(rows: DatasetRow[], columns: string[], hasHeader: boolean): string }
> = {
  json: { type: 'application/json', write: (rows) => JSON.stringify(rows) },
  jsonl: { type: 'application/jsonl', write: (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('') },
  csv: {
    type: 'text/csv',
    write: (rows, columns, hasHeader) =>
      [
        ...(hasHeader && columns.length > 0 ? [columns] : []),
        ...rows.map((row) => columns.map((column) => row[column])),
      ]
        .map(csvLine)
        .join(''),
  },
};

/** Checks the request's options first, so that a run is not made for an answer that cannot be given. */
export function itemsSender(reply: FastifyReply): (rows: DatasetRow[]) => FastifyReply {
  const { request } = reply;
  const name = queryOf(request).text('format') || 'json';
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
  if (!format)
    throw new ApiError(400, 'invalid-value', `The format must be one of ${Object.keys(FORMATS).join(', ')}.`);
  const unsupported = ['unwind', 'flatten'].find((option) => queryOf(request).text(option));
  if (unsupported)
    throw new ApiError(
      400,
      'invalid-value',
      `The parameter ${unsupported} is not supported. Veola's rows are flat already.`,
    );
  const [offset, limit, isDescending] = [
    numberIn(request, 'offset') ?? 0,
    numberIn(request, 'limit') || NO_LIMIT,
    flagIn(request, 'desc'),
  ];
  const [fields, omitted] = [listIn(request, 'fields'), listIn(request, 'omit')];

  return (all) => {
    const columns = (fields.length > 0 ? fields : [...new Set(all.flatMap(Object.keys))]).filter(
      (column) => !omitted.includes(column),
    );
    const rows = (isDescending ? all.toReversed() : all)
      .slice(offset, offset + limit)
      .map((row) =>
        Object.fromEntries(
          columns.filter((column) => Object.hasOwn(row, column)).map((column) => [column, row[column]]),
        ),
      );
    const paging = { offset, limit, count: rows.length, total: all.length, desc: isDescending };
    for (const [header, value] of Object.entries(paging)) reply.header(`x-apify-pagination-${header}`, String(value));
    return reply
      .type(`${format.type}; charset=utf-8`)
      .send(format.write(rows, columns, !flagIn(request, 'skipHeaderRow')));
  };
}
