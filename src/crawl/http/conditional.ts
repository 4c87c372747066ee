import type { PageRequest, Validator } from '../../model/request.js';

/** The validator among a response's headers. A POST cannot be made conditional, so it has none. */
export function validatorOf(
  { url, method }: PageRequest,
  header: (name: string) => string | undefined,
): Validator | undefined {
  const [etag, lastModified] = [header('etag'), header('last-modified')];
  return method !== 'POST' && (etag || lastModified) ? { url, etag, lastModified } : undefined;
}

/** A date cannot tell two changes in one second apart, so it is sent only when there is no tag. */
export function conditionHeaders({ validator }: PageRequest): Record<string, string> {
  if (validator?.etag) return { 'if-none-match': validator.etag };
  return validator?.lastModified ? { 'if-modified-since': validator.lastModified } : {};
}
