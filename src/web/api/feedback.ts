import { z } from 'zod';
import type { App } from '../../app.js';
import { resultRecord, resultSchema } from '../../items/records.js';
import { notFound } from '../token-auth.js';
import { type Api, ERRORS, id, one } from './shapes.js';

const params = z.object({ id });
const response = { 200: one(resultSchema), ...ERRORS };

export function feedbackRoutes(api: Api, { store, editor }: App): void {
  async function correct(resultId: number, wanted: boolean | null) {
    const result = (await editor.correct(resultId, wanted)) && (await store.results.find(resultId));
    if (!result) throw notFound(`Result ${resultId}`);
    return { data: resultRecord(result) };
  }

  api.post(
    '/results/:id/feedback',
    {
      schema: {
        summary: 'Say whether a result is the thing wanted',
        params,
        body: z.strictObject({ wanted: z.boolean().nullable().describe('Null takes the correction back.') }),
        response,
      },
    },
    (request) => correct(request.params.id, request.body.wanted),
  );

  api.delete('/results/:id/feedback', { schema: { summary: 'Take a correction back', params, response } }, (request) =>
    correct(request.params.id, null),
  );
}
