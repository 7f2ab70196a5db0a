// A log in the body of a saved or forwarded mail.

const QUOTED_PRINTABLE = /^Content-Transfer-Encoding: *quoted-printable/im;

/** The first line of a log, behind the marks of a reply. */
const QUOTED_START = /^>[> ]{0,20}(\[REG[1I]TEST|START.OF.LOG|STF1)/im;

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

export const withoutReplyMarks = (text: string): string =>
  text.includes('>') && QUOTED_START.test(text) ? text.replace(/^>[> ]*/gm, '') : text;
