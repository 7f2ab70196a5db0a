/** An ADIF mode name. FT4 and its kin stand for themselves, and DATA is a digital mode that a file does not name. */
export type Mode = string;

export type ModeClass = 'phone' | 'cw' | 'digital' | 'image';

/** Modes that ADIF files under MFSK but operators know by their own names. */
export const MFSK_MODES: readonly Mode[] = ['FT4', 'FST4', 'Q65', 'JS8'];

const DIGITAL_MODES = `ARDOP CHIP CLO CONTESTI DOMINO DYNAMIC FSK FSK441 FT8 HELL ISCAT JT4 JT44 JT65 JT6M JT9 MFSK MSK144
  MT63 MTONE OFDM OLIVIA OPERA PAC PAX PKT PSK PSK2K Q15 QRA64 ROS RTTY RTTYM T10 THOR THRB TOR V4 VOI WINMOR WSPR DATA`;

const CLASSES = new Map<Mode, ModeClass>([
  ['CW', 'cw'],
  ...['SSB', 'FM', 'AM', 'DIGITALVOICE'].map((mode) => [mode, 'phone'] as const),
  ...['SSTV', 'ATV', 'FAX'].map((mode) => [mode, 'image'] as const),
  ...[...DIGITAL_MODES.split(/\s+/), ...MFSK_MODES].map((mode) => [mode, 'digital'] as const),
]);

const OTHER_NAMES: [RegExp, Mode][] = [
  [/^(SSB[- /]?)?(USB|LSB)$|^(PH|PHONE|PHONIE|FONE|FONIE|FONIA|BLU)$/, 'SSB'],
  [/^([NW]B?FM|FM[- ]?[NW])$/, 'FM'],
  [/^AM[- ]?[NW]$/, 'AM'],
  [/^(RY|ASCI|RTTY[- ]?[RUL])$/, 'RTTY'],
  [/^(DG|DI|DIG|DIGI|DIGITAL|MGM)$|^([UL]SB[- ]?D\d?|(DATA|DIGI?|PKT)[- ]?([UL]|[UL]SB|FM))$/, 'DATA'],
  [/^(PCW|MORSE|(TELE)?GRA(PH|F)I[AE]|CW[- ]?([RULN]|[UL]SB|REV))$/, 'CW'],
  // STF's name for FT8 and its kin.
  [/^WSJT$/, 'MFSK'],
  [/^[BQ]?PSK/, 'PSK'],
  [/^(C4FM|DMR|D-?STAR|FREEDV|M17)$/, 'DIGITALVOICE'],
  [/^JT65./, 'JT65'],
  [/^JT4[A-G]$/, 'JT4'],
  [/^MFSK\d/, 'MFSK'],
];

export function parseMode(text: string): Mode | null {
  const name = text
    .trim()
    .toUpperCase()
    .replace(/^(FT|JT|MSK|Q)[- ](?=\d)/, '$1');
  return CLASSES.has(name) ? name : (OTHER_NAMES.find(([shape]) => shape.test(name))?.[1] ?? null);
}

/** A QSO without a mode counts as phone. */
export const modeClass = (mode: Mode | null): ModeClass => (mode === null ? 'phone' : (CLASSES.get(mode) ?? 'digital'));

export const defaultReport = (mode: Mode | null): string => (modeClass(mode) === 'phone' ? '59' : '599');

export const isDecibelReport = (report: string | undefined): boolean => /^R?[+-]\d\d?$/.test(report ?? '');

export const isReport = (text: string): boolean => /^[1-5][1-9N][1-9NASRM]?$/.test(text) || isDecibelReport(text);

/** Splits a report and serial that were written as one number, such as 59001. */
export function splitJoinedReport(text: string, mode: Mode | null): [report: string, serial: string] | null {
  if (!/^[1-5][1-9]\d{3,5}$/.test(text)) return null;
  const reportLength = text.length === 5 ? 2 : text.length === 7 ? 3 : defaultReport(mode).length;
  return [text.slice(0, reportLength), text.slice(reportLength)];
}
