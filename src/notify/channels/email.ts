import type { Email } from '../../model/alert.js';
import { messageOf } from '../../model/errors.js';
import { SECOND } from '../../model/time.js';
import { type Channel, DeliveryError } from './channel.js';

const TIMEOUT_MS = 30 * SECOND;

export interface SmtpSettings {
  host: string;
  port: number;
  security: 'starttls' | 'tls' | 'none';
  username: string;
  password: string;
  from: string;
}

async function connect({ host, port, security, username, password }: SmtpSettings) {
  const { createTransport } = await import('nodemailer');
  return createTransport({
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: username ? { user: username, pass: password } : undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
}

/** Throws if the server cannot be reached, or refuses the sign-in. It sends nothing. */
export async function checkSmtp(settings: SmtpSettings): Promise<void> {
  await (await connect(settings)).verify();
}

export function emailChannel(settings: SmtpSettings): Channel<Email> {
  return {
    name: 'email',
    async send({ to, title, message, html }, { uid }) {
      try {
        // The id is the same on every attempt, so that a mailbox can drop a repeat.
        await (await connect(settings)).sendMail({
          from: settings.from,
          to,
          subject: title,
          text: message,
          html,
          messageId: `<${uid}@veola.invalid>`,
        });
      } catch (error) {
        const isRefused = ((error as { responseCode?: number }).responseCode ?? 0) >= 500;
        throw new DeliveryError(
          `The mail server ${settings.host} did not take the message: ${messageOf(error)}.`,
          isRefused ? null : 0,
        );
      }
    },
  };
}
