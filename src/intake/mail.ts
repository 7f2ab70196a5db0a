import PostalMime, { type Email } from 'postal-mime';
import { firstSignature } from '../formats/read';
import type { Instant } from '../radio/time';
import { error, FileRejectedError } from '../texts/finding';
import type { ReceivedFile } from './files';

/** One character for each byte, so that a place in the text is a place in the file. */
const byteText = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

/** The mails of an mbox file. Each starts with a `From ` line that a header follows. */
export function mailsInMbox(mbox: Uint8Array): Uint8Array[] {
  const starts = [...byteText(mbox).matchAll(/^From [^\r\n]*\r?\n(?=[\w-]+:)/gm)];
  return starts.map((start, index) => mbox.subarray(start.index + start[0].length, starts[index + 1]?.index));
}

/** The stamp of the manager's own server, which comes first; failing that, the sender's clock. */
function arrivalOf({ headers, date }: Email): Instant | undefined {
  const stamp = headers.find(({ key }) => key === 'received')?.value.replace(/^.*;/s, '');
  return [stamp, date].map((text) => Date.parse(text ?? '')).find((time) => !Number.isNaN(time));
}

const FORWARDED = /^\s*(fwd?|wg|tr|i)\s*:/i;

/** Some programs quote without `>`: below a rule, below a copy of the header, or below "… wrote:". */
const QUOTED_BELOW = new RegExp(
  [
    /^-{3,} ?(?:Original|Ursprüngliche|Message d.origine|Messaggio originale)/,
    /^(?:\*?(?:From|Von|De|Da|Sent|Gesendet|Envoyé|Inviato|Date|Datum|Data)\s?:.*\r?\n){2}(?=\*?(?:To|An|À|A|Cc|Subject|Betreff|Objet|Oggetto)\s?:|\s)/,
    /^(?:On|Am|Le|Il) .*\b(?:wrote|schrieb.*|a écrit|ha scritto)\s?:\s*\n(?![\s>])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'im',
);

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** For a mail that has no plain text. It is only searched for a log, and never shown. */
const textOfHtml = (html: string): string =>
  html
    .replace(/<pre\b.*?<\/pre>/gis, (block) => block.replace(/\r?\n/g, '<br>'))
    .replace(/\s+/g, ' ')
    .replace(/<blockquote\b/gi, '\n--- Original\n$&')
    .replace(/ ?<(br|\/div|\/p|\/tr)\b[^<>]*> ?/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);

/** The log in the text of a mail. Some programs attach a log without marking it so, and then it is part of the text. */
function logInText({ html = '', text = textOfHtml(html), subject = '' }: Email): ReceivedFile[] {
  const ownText = text.split(QUOTED_BELOW, 1)[0]?.replace(/^[ \t]*>.*\r?\n?/gm, '') ?? '';
  const fileOf = (part: string) => ({ name: 'text', bytes: new TextEncoder().encode(part) });
  if (firstSignature(ownText)) return [fileOf(ownText)];
  return firstSignature(text) ? [{ ...fileOf(text), isQuoted: !FORWARDED.test(subject) }] : [];
}

/** The attachments of a mail, and its text where a log was pasted into it. */
export async function filesInMail(bytes: Uint8Array): Promise<ReceivedFile[]> {
  const mail = await PostalMime.parse(bytes, { forceRfc822Attachments: true }).catch(() => {
    throw new FileRejectedError(error('mail-damaged'));
  });
  const attachments = mail.attachments.map(({ filename, content }, index) => ({
    name: filename || `${index + 1}`,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
  }));
  const files = [...logInText(mail), ...attachments];
  if (files.length === 0) throw new FileRejectedError(error('mail-without-log'));
  const sender = mail.replyTo?.[0]?.address ?? mail.from?.address;
  return files.map((file) => ({ ...file, receivedAt: arrivalOf(mail), sender }));
}
