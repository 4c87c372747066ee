import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Slice } from '../../store/repository.js';

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const id = z.coerce.number().int().min(1);

export const paging = z.strictObject({
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  offset: z.coerce.number().int().min(0).default(0),
});

const errorSchema = z.object({
  error: z.object({ type: z.string(), message: z.string(), fields: z.record(z.string(), z.string()).optional() }),
});

export const ERRORS = { '4xx': errorSchema };

export const one = <Shape extends z.ZodType>(record: Shape) => z.object({ data: record });

export const many = <Shape extends z.ZodType>(record: Shape) =>
  z.object({
    data: z.array(record),
    nextOffset: z.int().nullable().describe('The offset of the next page, or null after the last.'),
  });

export async function pageOf<Row, Out>(
  { limit, offset }: Slice,
  load: (slice: Slice) => Promise<Row[]>,
  record: (row: Row) => Out,
): Promise<{ data: Out[]; nextOffset: number | null }> {
  const rows = await load({ limit: limit + 1, offset });
  return { data: rows.slice(0, limit).map(record), nextOffset: rows.length > limit ? offset + limit : null };
}
