import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/app/shell/language';
import { exchangeText } from '../../../src/radio/qso';
import { clockOf } from '../../../src/radio/time';
import { explainPoints } from '../../../src/scoring/explain';
import { operator } from '../qso-input/night';

/** The text of each part of a guide that has this type. */
function partsOf(language: string, type: string): string[] {
  const parts: string[] = [];
  void marked.walkTokens(marked.lexer(readFileSync(`docs/guide/${language}.md`, 'utf8')), (token) => {
    if (token.type === type) parts.push(token.text);
  });
  return parts;
}

describe.each(Object.keys(LANGUAGES))('the guide in %s', (language) => {
  it('has examples that log what it says', async () => {
    const { enter, qsos, parked, card } = await operator('swac-2', { now: Date.parse('2027-01-05T20:00Z') });
    for (const line of partsOf(language, 'code').flatMap((block) => block.split('\n'))) enter(line);
    const row = ({ time, call, mode, received }) =>
      `${clockOf(time)} ${call} ${mode} ${received.report} ${exchangeText(received)}`;
    expect(qsos.map(row)).toEqual([
      '20:00 HB9ABC SSB 59 JN45LW TI',
      '20:01 HB9DEF SSB 57 JN36RW BE',
      '20:02 DL1GHI SSB 55 012 JN48EQ',
      '20:03 HB9ABC CW 599 JN45LW TI',
      '20:05 HB9JKL SSB 59 JN47AJ AG',
      '20:07 HB9MNO SSB 59 JN46CW OW',
      '19:32 HB9PQR SSB 59 JN47GJ ZH',
    ]);
    expect([...parked, ...qsos.flatMap(({ note, leftover }) => note ?? leftover ?? [])]).toEqual([]);
    const { scoredQsos } = card();
    expect(scoredQsos.filter(({ points, findings }) => points === 0 || findings.length > 0)).toEqual([]);
    expect(partsOf(language, 'codespan')).toEqual([explainPoints(scoredQsos.find(({ qso }) => qso === qsos[0]))]);
  });

  it('names the same buttons as the English one, in the words of the app', async () => {
    const textsIn = async (code: string) => (await import(`../../../src/texts/${code}/index.ts`))[code];
    const [english, own] = [await textsIn('en'), await textsIn(language)];
    const translations = (label: string) =>
      Object.keys(english).flatMap((key) => (english[key] === label ? own[key] : []));
    const [labels, englishLabels] = [partsOf(language, 'strong'), partsOf('en', 'strong')];
    expect(labels).toHaveLength(englishLabels.length);
    for (const [index, label] of englishLabels.entries()) expect(translations(label), label).toContain(labels[index]);
  });
});
