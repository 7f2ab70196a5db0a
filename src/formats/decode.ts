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

function inCodePage(bytes: Uint8Array): Decoded {
  const western = new TextDecoder('windows-1252').decode(bytes);
  // Western languages scatter their accented letters; Cyrillic makes whole words of them.
  if (/[À-ÿ]{4}/.test(western)) {
    return { text: new TextDecoder('windows-1251').decode(bytes), guessedCodePage: 'Windows-1251' };
  }
  const text = western.replace(/[\x80-\x9f]/g, (char) => WESTERN_EXTRAS.charAt(char.charCodeAt(0) - 0x80));
  return { text, guessedCodePage: 'Windows-1252' };
}

export function decode(bytes: Uint8Array): Decoded {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  const text = strictUtf8(bytes);
  if (text !== undefined) return { text };
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return inCodePage(hasUtf8Mark ? bytes.subarray(3) : bytes);
}
