// Where a field's value ends. Programs count its length in bytes or in characters, and people edit values by hand.

const TAG = '<(?:[A-Z]\\w{0,80}:\\d{1,9}(?::[A-Z]?)?|EO[RH])>';
const NEXT_TAG = new RegExp(TAG, 'gi');
const TAG_OR_END = new RegExp(`\\s{0,200}(?:${TAG}|$)`, 'iy');

const MAX_VALUE_LENGTH = 16_384;

/** Only free text can hold something that looks like a tag. */
const CODE_FIELD =
  /^(MY_)?(CALL|QSO_DATE|TIME_O|BAND|FREQ|MODE|SUBMODE|RST_|S[RT]X$|GRIDSQUARE|STATE|STATION_CALLSIGN)/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const utf8Size = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);

const [CR, LF] = [13, 10];

/** The ends by UTF-8 bytes (first, as it can swallow no tag), by characters, and by what line ends were before a transfer. */
function endsOf(text: string, start: number, length: number): number[] {
  if (!/[^ -~]/.test(text.slice(start, start + length))) return [start + length];
  const endCounting = (sizeOf: (code: number) => number) => {
    let end = start;
    for (let left = length; left > 0 && end < text.length; ) {
      const code = text.codePointAt(end) ?? 0;
      left -= sizeOf(code);
      end += code > 0xffff ? 2 : 1;
    }
    return end;
  };
  const asCrLf = (code: number) => (code === LF ? 2 : 1);
  const asLf = (code: number) => (code === CR ? 0 : 1);
  return [endCounting(utf8Size), start + length, ...[() => 1, asCrLf, asLf].map(endCounting)];
}

/** A length is right if the next tag follows it. If it is wrong, the next tag ends the value. */
export function endOfValue(
  text: string,
  start: number,
  name: string,
  length: number,
): { end: number; isRight: boolean } {
  const ends = length > MAX_VALUE_LENGTH ? [] : endsOf(text, start, length).filter((end) => end <= text.length);
  const includesTag = (end: number) => text.slice(start, end).includes('<') && CODE_FIELD.test(name);
  const clean = ends.find((end) => matchAt(TAG_OR_END, text, end) && !includesTag(end));
  if (clean !== undefined) return { end: clean, isRight: true };
  const nextTag = matchAt(NEXT_TAG, text, start)?.index ?? text.length;
  // Any text may stand between fields, such as `// a comment`. But no value ends in the middle of a word.
  const stated = ends.find((end) => end <= nextTag && !/^[\p{L}\d>][\p{L}\d/]/u.test(text.slice(end - 1, end + 1)));
  return { end: stated ?? nextTag, isRight: stated !== undefined || start + length === nextTag };
}
