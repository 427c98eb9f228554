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

/** A cause names no address. */
export type Delivery =
  | { result: 'SENT' | 'REJECTED' | 'RECIPIENT_DEFERRED' }
  /** Nothing answered, so trying again soon does no harm. */
  | { result: 'UNREACHABLE'; cause: string }
  /** The server refuses Carrel itself, or went silent, perhaps after taking the mail. */
  | { result: 'UNUSABLE'; cause: string };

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
      return deliveryAfter(error as SmtpError);
    }
  };
}

interface SmtpError {
  code?: string;
  command?: string;
  responseCode?: number;
  response?: string;
}

/** Many servers say only after the recipient that they want a login, or will not relay. */
const REFUSES_THE_SENDER = /^530|^5\d\d[ -]5\.7\.|relay|authenticat/i;

function deliveryAfter({ code, command, responseCode = 0, response = '' }: SmtpError): Delivery {
  const isAboutThisMail = responseCode > 0 && (command === 'RCPT TO' || command === 'DATA');
  if (isAboutThisMail && responseCode < 500) return { result: 'RECIPIENT_DEFERRED' };
  if (isAboutThisMail && !REFUSES_THE_SENDER.test(response)) return { result: 'REJECTED' };
  const cause = [code, command, responseCode].filter(Boolean).join(' ');
  return { result: responseCode >= 500 || code === 'ETIMEDOUT' ? 'UNUSABLE' : 'UNREACHABLE', cause };
}
