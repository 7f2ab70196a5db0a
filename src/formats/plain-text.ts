import { version } from '../../package.json';
import type { Log } from '../radio/log';
import { clockOf, dayOf, type Instant } from '../radio/time';

export const PROGRAM = { name: 'Hilltop', version };

/** Letters that Unicode does not split into a plain letter and an accent, and the German way with umlauts. */
const SPELLINGS = new Map(
  `äae öoe üue ÄAe ÖOe ÜUe ßss æae ÆAe œoe ŒOe øo ØO łl ŁL đd ĐD ıi ‘' ’' “" ”" „" «" »" –- —- ×x €EUR`
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

/** One line of 7-bit ASCII: Zürich becomes Zuerich, Genève becomes Geneve. */
export function asciiLine(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .normalize('NFC')
    .replace(/[^ -~]/gu, (char) => SPELLINGS.get(char) ?? char.normalize('NFKD'))
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/[^ -~]/gu, '?')
    .trim();
}

/** A call or a part of an exchange, with nothing in it that any format takes for a separator. */
export const asciiWord = (text: string | undefined): string =>
  (text ?? '')
    .trim()
    .toUpperCase()
    .replace(/[^A-Z0-9/+.-]/g, '?');

export const wordsOf = (text: string | undefined): string[] => text?.match(/\S+/g) ?? [];

/** Short enough to be quoted in a message, and on one line. */
export function quoted(text: string): string {
  const line = text
    .slice(0, 400)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
  return line.length > 120 ? `${line.slice(0, 119)}…` : line;
}

export function wrapped(text: string, width: number): string[] {
  return (asciiLine(text).match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g')) ?? []).map((line) =>
    line.trimEnd(),
  );
}

/** The log's remarks, then whatever has no field of its own anywhere. */
export const remarksOf = (log: Log): string[] => [
  ...(log.remarks ?? []),
  ...(log.unreadLines ?? []).map((line) => `Not read: ${line}`),
  ...log.qsos.flatMap(({ call, leftover }) => (leftover ? [`Also logged with ${call}: ${leftover}`] : [])),
];

/** `20270105` */
export const compactDate = (time: Instant): string => dayOf(time).replaceAll('-', '');

/** `1802` */
export const compactClock = (time: Instant): string => clockOf(time).replace(':', '');

export const crLfLines = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join('');

/** `(JN45LW)`, `[TI]`, `"59"` and `HB9QAA,` */
export const withoutBrackets = (text: string): string =>
  text
    .replace(/[()[\]{}<>"'“”«»]/g, ' ')
    .replace(/[,;.]\s*$/, '')
    .trim();
