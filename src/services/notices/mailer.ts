import { createTransport } from 'nodemailer';

export interface MailSettings {
  smtpUrl: string;
  from: string;
}

export interface Mail {
  /** The same for every try, so that a mail system can tell a repeat from a new message. */
  id: string;
  to: string;
  subject: string;
  text: string;
}

/** RECIPIENT_DEFERRED and UNREACHABLE are worth another try. The cause names no address. */
export type Delivery =
  { result: 'SENT' | 'REJECTED' | 'RECIPIENT_DEFERRED' } | { result: 'UNREACHABLE'; cause: string };

export type Mailer = (mail: Mail) => Promise<Delivery>;

/** Nodemailer's own are minutes long, which would hold up a shutdown. */
const TIMEOUTS = { connectionTimeout: 5000, greetingTimeout: 10_000, socketTimeout: 15_000, dnsTimeout: 5000 };

export function smtpMailer({ smtpUrl, from }: MailSettings): Mailer {
  // Given a URL, Nodemailer takes every other option from its query string.
  const url = new URL(smtpUrl);
  for (const [name, milliseconds] of Object.entries(TIMEOUTS)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(milliseconds));
  }
  const transport = createTransport(url.href, { from, headers: { 'Auto-Submitted': 'auto-generated' } });

  return async ({ id, to, subject, text }) => {
    try {
      await transport.sendMail({ messageId: `<${id}@carrel>`, to: { name: '', address: to }, subject, text });
      return { result: 'SENT' };
    } catch (error) {
      const { code, command, responseCode } = error as { code?: string; command?: string; responseCode?: number };
      if (responseCode && (command === 'RCPT TO' || command === 'DATA')) {
        return { result: responseCode >= 500 ? 'REJECTED' : 'RECIPIENT_DEFERRED' };
      }
      return { result: 'UNREACHABLE', cause: [code, command, responseCode].filter(Boolean).join(' ') };
    }
  };
}
