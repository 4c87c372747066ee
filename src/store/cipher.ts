import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const PREFIX = 'enc:';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts column values with AES-256-GCM, as `enc:` and then base64 of nonce, ciphertext and tag. */
export class Cipher {
  private readonly key: Buffer;
  private readonly hashKey: Buffer;

  constructor(
    secret: string,
    private readonly onDamage: () => void = () => {},
  ) {
    this.key = Buffer.from(hkdfSync('sha256', secret, '', 'veola-v1', 32));
    this.hashKey = Buffer.from(hkdfSync('sha256', secret, '', 'veola-v1-hash', 32));
  }

  seal(text: string): string;
  seal(text: string | null): string | null;
  seal(text: string | null): string | null {
    if (text === null) return null;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key, nonce);
    return PREFIX + Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64');
  }

  /** One damaged value reads as empty, so that it does not take its whole page down. */
  open(stored: string): string;
  open(stored: string | null): string | null;
  open(stored: string | null): string | null {
    if (stored === null) return null;
    const text = this.tryOpen(stored);
    if (text === null) this.onDamage();
    return text ?? '';
  }

  /** Null if the value was changed or sealed with another key. */
  tryOpen(stored: string): string | null {
    if (!stored.startsWith(PREFIX)) return stored;
    const bytes = Buffer.from(stored.slice(PREFIX.length), 'base64');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.key, bytes.subarray(0, NONCE_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch {
      return null;
    }
  }

  /** For looking a secret value up by equality, which sealed values do not allow. */
  hash(text: string): string {
    return createHmac('sha256', this.hashKey).update(text).digest('base64url');
  }
}
