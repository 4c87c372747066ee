import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { closedAfterTest } from './scratch.js';

/** A real SMTP server. While `refusal` is a status code, it answers every message with that. */
export async function startSmtp() {
  const smtp = { mails: [], refusal: null, config: {}, close: () => new Promise((done) => server.close(done)) };
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream);
      if (smtp.refusal) return done(Object.assign(new Error('Not now'), { responseCode: smtp.refusal }));
      smtp.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  smtp.config = {
    host: '127.0.0.1',
    port: server.server.address().port,
    security: 'none',
    from: 'veola@example.org',
    to: ['home@example.org'],
  };
  return closedAfterTest(smtp);
}
