import type { FastifyInstance, FastifyRequest } from 'fastify';
import { decompressorFor } from '../../crawl/http/compression.js';
import { parseJson } from '../../extract/json.js';
import { codeOf } from '../../model/errors.js';
import { ApiError } from '../token-auth.js';

const MAX_BYTES = 9_437_184;

/** Apify's client compresses large bodies, and sends an empty one typed as a form. */
export function acceptAnyJsonBody(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    '*',
    { parseAs: 'buffer', bodyLimit: MAX_BYTES },
    async (request: FastifyRequest, sent: Buffer) => {
      const encoding = request.headers['content-encoding'] ?? 'identity';
      const decompress = decompressorFor(encoding);
      if (!decompress && encoding !== 'identity')
        throw new ApiError(415, 'unsupported-content-encoding', 'The body must be plain, br, gzip or deflate.');
      if (sent.length === 0) return undefined;
      const body = await (decompress?.(sent, MAX_BYTES) ?? Promise.resolve(sent)).catch((error) => {
        if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
          throw new ApiError(413, 'request-too-large', `The body is over ${MAX_BYTES} bytes.`);
        throw new ApiError(400, 'invalid-request', `The body is not valid ${encoding}.`);
      });
      const input = parseJson(body.toString());
      if (input === undefined) throw new ApiError(400, 'invalid-input', 'The body is not JSON.');
      return input;
    },
  );
}
