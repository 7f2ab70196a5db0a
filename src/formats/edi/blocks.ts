import type { SourceLine } from '../../radio/qso';
import { withoutPadding as withoutEmptyCells } from '../csv';
import { Header } from '../header';
import type { ParseContext } from '../parse-context';
import { RECORD_START } from './vocabulary';

/** The lines of one band, sorted by section. */
export interface Block {
  start: SourceLine;
  header: Header;
  remarks: SourceLine[];
  records: SourceLine[];
  /** The line `[QSORecords;N]`. */
  recordsStart?: SourceLine;
}

type Section = 'outside' | 'header' | 'remarks' | 'records';

const SECTION_LINE = /^"?\[ *(REG[1I]TEST|Remarks|QSO ?Records|END\b)/i;
const HEADER_LINE = /^"?([A-Z][\w -]{0,30})=(.*)$/i;

/** Joining files whose last line has no line end puts the next `[REG1TEST;1]` on that line. */
function splitJoinedLines(lines: SourceLine[]): SourceLine[] {
  const sources: SourceLine[] = [];
  for (const source of lines) {
    const at =
      source.text.endsWith(']') && /[;\]D] ?\[REG[1I]TEST;1\]$/i.test(source.text) ? source.text.lastIndexOf('[') : -1;
    if (at < 0) sources.push(source);
    else sources.push({ ...source, text: source.text.slice(0, at) }, { ...source, text: source.text.slice(at) });
  }
  return sources;
}

const startsWithDigit = (text: string): boolean => text.charAt(0) >= '0' && text.charAt(0) <= '9';

/** A spreadsheet pads every line with semicolons, and quotes what holds one. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '; \t'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function addHeaderLine({ header }: Block, source: SourceLine, context: ParseContext): void {
  const line = withoutPadding(source.text);
  const [, name, value = ''] = HEADER_LINE.exec(line.startsWith('"') ? line.replace(/"$/, '') : line) ?? [];
  if (name) header.add(name.trim(), value.trim(), source);
  else if (line) context.unknownLine(source);
}

export function blocksOf(lines: SourceLine[], context: ParseContext): Block[] {
  const blocks: Block[] = [];
  const open = (start: SourceLine): Block => {
    const opened = { start, header: new Header(context), remarks: [], records: [] };
    blocks.push(opened);
    return opened;
  };
  let block: Block | undefined;
  let section: Section = 'outside';
  for (const source of splitJoinedLines(lines)) {
    const { text } = source;
    if (block && section === 'records' && startsWithDigit(text)) {
      block.records.push(source);
      continue;
    }
    const marker = SECTION_LINE.exec(text)?.[1];
    if (marker) {
      const kind = marker.slice(0, 3).toUpperCase();
      if (kind === 'REG' || !block) block = open(source);
      if (kind === 'QSO') block.recordsStart ??= source;
      section = kind === 'REG' ? 'header' : kind === 'REM' ? 'remarks' : kind === 'QSO' ? 'records' : 'outside';
    } else if (block && section === 'records' && !/^TName *=/i.test(text)) block.records.push(source);
    else if (block && section === 'remarks') block.remarks.push(source);
    else if (RECORD_START.test(text)) {
      block ??= open(source);
      block.records.push(source);
    } else if (block && section === 'header') addHeaderLine(block, source, context);
    else if (/^(TName|TDate|PCall) *=/i.test(text)) {
      // A header whose first line is missing or misspelt.
      block = open(source);
      section = 'header';
      addHeaderLine(block, source, context);
    } else if (text.split(';', 9).length === 9 && withoutPadding(text)) context.unreadable(source);
    else context.deviation('text-outside-log', source);
  }
  return blocks.map(withRecordsFromRemarks);
}

/** Without a `[QSORecords]` line, the records follow the remarks directly. */
function withRecordsFromRemarks(block: Block): Block {
  const first = block.recordsStart ? -1 : block.remarks.findIndex(({ text }) => RECORD_START.test(text));
  if (first < 0) return block;
  return {
    ...block,
    remarks: block.remarks.slice(0, first),
    records: block.records.concat(block.remarks.slice(first)),
  };
}

/** The keys whose value has several parts. In any other, a comma belongs to the value: `PBand=1,3 GHz`. */
const LIST_KEY = /^(TDate|MOpe\d|SAntH|C\w{4}) *=/i;

export function ediLineOf(cells: string[], separator: string): string {
  const filled = withoutEmptyCells(cells);
  const [first = ''] = filled;
  if (filled.length < 2) return first;
  if (/^\d/.test(first)) return [...filled, ...cells.slice(filled.length, 15)].join(';');
  if (first.startsWith('[') || LIST_KEY.test(first)) return filled.join(';');
  return filled.join(first.endsWith('=') ? '' : separator.replace('\t', ' '));
}
