import type { Place } from '../../radio/qso';
import { Header } from '../header';
import type { Notebook } from '../notebook';
import { RECORD_START } from './vocabulary';

/** The lines of one band, sorted by section. */
export interface Block {
  start: Place;
  header: Header;
  remarks: Place[];
  records: Place[];
  /** The line `[QSORecords;N]`. */
  recordsStart?: Place;
}

type Section = 'outside' | 'header' | 'remarks' | 'records';

const SECTION_LINE = /^"?\[ *(REG[1I]TEST|Remarks|QSO ?Records|END\b)/i;
const HEADER_LINE = /^"?([A-Z][\w -]{0,30})=(.*)$/i;

/** Joining files whose last line has no line end puts the next `[REG1TEST;1]` on that line. */
function unglued(lines: Place[]): Place[] {
  const places: Place[] = [];
  for (const place of lines) {
    const at = place.text.endsWith(']') ? place.text.search(/(?<=[;\]D] ?)\[REG[1I]TEST;1\]$/i) : -1;
    if (at < 0) places.push(place);
    else places.push({ ...place, text: place.text.slice(0, at) }, { ...place, text: place.text.slice(at) });
  }
  return places;
}

const startsWithDigit = (text: string): boolean => text.charAt(0) >= '0' && text.charAt(0) <= '9';

/** A spreadsheet pads every line with semicolons, and quotes what holds one. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '; \t'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function addHeaderLine({ header }: Block, place: Place, notebook: Notebook): void {
  const line = withoutPadding(place.text);
  const [, name, value = ''] = HEADER_LINE.exec(line.startsWith('"') ? line.replace(/"$/, '') : line) ?? [];
  if (name) header.add(name.trim(), value.trim(), place);
  else if (line) notebook.strayLine(place);
}

export function blocksOf(lines: Place[], notebook: Notebook): Block[] {
  const blocks: Block[] = [];
  const open = (start: Place): Block => {
    const opened = { start, header: new Header(notebook), remarks: [], records: [] };
    blocks.push(opened);
    return opened;
  };
  let block: Block | undefined;
  let section: Section = 'outside';
  for (const place of unglued(lines)) {
    const { text } = place;
    if (block && section === 'records' && startsWithDigit(text)) {
      block.records.push(place);
      continue;
    }
    const marker = SECTION_LINE.exec(text)?.[1];
    if (marker) {
      const kind = marker.slice(0, 3).toUpperCase();
      if (kind === 'REG' || !block) block = open(place);
      if (kind === 'QSO') block.recordsStart ??= place;
      section = kind === 'REG' ? 'header' : kind === 'REM' ? 'remarks' : kind === 'QSO' ? 'records' : 'outside';
    } else if (block && section === 'records' && !/^TName *=/i.test(text)) block.records.push(place);
    else if (block && section === 'remarks') block.remarks.push(place);
    else if (RECORD_START.test(text)) {
      block ??= open(place);
      block.records.push(place);
    } else if (block && section === 'header') addHeaderLine(block, place, notebook);
    else if (/^(TName|TDate|PCall) *=/i.test(text)) {
      // A header whose first line is missing or misspelt.
      block = open(place);
      section = 'header';
      addHeaderLine(block, place, notebook);
    } else if (text.split(';', 9).length === 9 && withoutPadding(text)) notebook.unreadable(place);
    else notebook.departure('text-outside-log', place);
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
