/** A fault whose message is written for the user: what happened and what to do. */
export class VeolaError extends Error {
  override name = 'VeolaError';
}

/** The caller asked for something that cannot be done as asked. */
export class UsageError extends VeolaError {
  override name = 'UsageError';
}

/** One or more fields of a form or a command are wrong. */
export class FieldError extends UsageError {
  override name = 'FieldError';

  constructor(readonly fields: Record<string, string>) {
    super(Object.values(fields).join(' '));
  }
}

/** The first line of whatever was thrown. */
export function messageOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.split('\n', 1)[0] ?? '';
}

/** The system error code of an error or of its cause, such as ECONNREFUSED. */
export function codeOf(error: unknown): string | null {
  if (!(error instanceof Error)) return null;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}

/** The database failed for a reason outside Veola, which may pass: a full disk, or another program's lock. */
export class StoreError extends VeolaError {
  override name = 'StoreError';
}
