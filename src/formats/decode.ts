export interface Decoded {
  text: string;
  /** Set where the bytes do not say what they are. */
  guessedCodePage?: string;
}

/** Windows-1252 from 0x80 to 0x9F. Node 20 decodes these as Latin-1 control characters. */
const WESTERN_EXTRAS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

/** Without a byte-order mark, UTF-16 shows by a zero in every second byte. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  if (!start.includes(0)) return undefined;
  const zerosAt = (parity: number) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= start.length / 4) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const inWestern = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WESTERN_EXTRAS.charAt(char.charCodeAt(0) - 0x80));

/** Where several programs have added to one file, each run of bytes beyond ASCII is UTF-8 or it is not. */
function inUtf8OrWestern(bytes: Uint8Array, western: string): string {
  const utf8 = new TextDecoder();
  return western.replace(/\P{ASCII}{2,}/gu, (run, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + run.length));
    return text.includes('\ufffd') ? run : text;
  });
}

function inCodePage(bytes: Uint8Array): Decoded {
  const western = inUtf8OrWestern(bytes, inWestern(bytes));
  // Western languages scatter their accented letters; Cyrillic makes whole words of them.
  if (/[À-ÿ]{4}/.test(western)) {
    return { text: new TextDecoder('windows-1251').decode(bytes), guessedCodePage: 'Windows-1251' };
  }
  return { text: western, guessedCodePage: 'Windows-1252' };
}

export function decode(bytes: Uint8Array): Decoded {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  const text = strictUtf8(bytes);
  if (text !== undefined) return { text };
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return inCodePage(hasUtf8Mark ? bytes.subarray(3) : bytes);
}

const QUOTED_PRINTABLE = /^Content-Transfer-Encoding: *quoted-printable/im;

/** Where a header says so, `=3D` is `=`, `=FC` a byte, and `=` at the end of a line joins it with the next. */
export function withoutTransferEncoding(bytes: Uint8Array): Uint8Array {
  const header = new TextDecoder().decode(bytes.subarray(0, 32_768));
  if (!QUOTED_PRINTABLE.test(header)) return bytes;
  // An attachment may be plain although the letter before it is encoded. An encoded EDI log has no bare `=`.
  if (/^PCall=(?!3D)/im.test(header)) return bytes;
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const isEscape = bytes[at] === '='.charCodeAt(0);
    const next = isEscape ? String.fromCharCode(...bytes.subarray(at + 1, at + 3)) : '';
    const [code = ''] = /^([\dA-F]{2}|\r?\n)/.exec(next) ?? [];
    if (!code.endsWith('\n')) plain[length++] = code ? Number.parseInt(code, 16) : (bytes[at] ?? 0);
    at += code.length;
  }
  return plain.subarray(0, length);
}
