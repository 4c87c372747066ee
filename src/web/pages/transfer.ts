import { Readable } from 'node:stream';
import multipart from '@fastify/multipart';
import type { FastifyInstance } from 'fastify';
import { EXPORT_FORMATS, EXPORTS, exportData } from '../../items/transfer/export.js';
import { importItems, importSummary } from '../../items/transfer/import.js';
import { oneOf } from '../../text/form.js';
import { MAX_FILE_BYTES, TableError } from '../../text/table.js';
import { ENCODINGS } from '../../text/user-file.js';
import { formOf, isHtmx, queryOf } from '../request.js';
import type { Web } from './web.js';

const TITLE = 'Import and export';

export function transferPages(server: FastifyInstance, { app, views }: Web): void {
  const page = { title: TITLE, exports: EXPORTS, formats: EXPORT_FORMATS, encodings: ENCODINGS };

  server.get('/items/transfer', (_, reply) => views.render(reply, 'items/transfer', page));

  server.get('/items/export', (request, reply) => {
    const what = oneOf('The export', EXPORTS)(queryOf(request).text('what'));
    const format = oneOf('The format', EXPORT_FORMATS)(queryOf(request).text('format'));
    return reply
      .type(`${format === 'csv' ? 'text/csv' : 'application/json'}; charset=utf-8`)
      .header('content-disposition', `attachment; filename="veola-${what}.${format}"`)
      .send(Readable.from(exportData(app, { what, format })));
  });

  server.register(async (uploads) => {
    await uploads.register(multipart, {
      attachFieldsToBody: 'keyValues',
      // A longer file is cut just past the limit, and the import then says what that is.
      limits: { fileSize: MAX_FILE_BYTES + 1, files: 1 },
      throwFileSizeLimit: false,
      // Left alone, a file that is labelled JSON or text would be decoded as UTF-8.
      onFile: async (part) => void Object.assign(part, { value: await part.toBuffer() }),
    });
    uploads.post('/items/import', async (request, reply) => {
      const isDryRun = formOf(request).text('dry_run') !== '';
      const { file } = request.body as { file?: unknown };
      try {
        if (!(file instanceof Uint8Array)) throw new TableError('Choose a CSV or JSON file.');
        const report = await importItems(app, file, { isDryRun, encoding: formOf(request).text('encoding') });
        return await views.render(reply, 'items/transfer', {
          ...page,
          added: report.added,
          summary: importSummary(report, isDryRun),
        });
      } catch (error) {
        if (!(error instanceof TableError)) throw error;
        return views.render(reply.code(isHtmx(request) ? 200 : 422), 'items/transfer', {
          ...page,
          faults: error.message.split('\n'),
        });
      }
    });
  });
}
