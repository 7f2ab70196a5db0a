import type { JSX } from 'preact';
import type { Award } from '../../../contests/rules';
import { distinct } from '../../../lib/lists';
import type { ParsedLine } from '../../../qso-input/line';
import { type Word, wantsLocator } from '../../../qso-input/words';
import { type Band, bandLabel } from '../../../radio/band';
import { bearingDegrees } from '../../../radio/locator';
import { paddedSerial } from '../../../radio/qso';
import { bonusOf } from '../../../scoring/explain';
import type { Phrase } from '../../../texts/catalogue';
import { Arrow } from '../../components/Arrow';
import type { LogScreenProps } from '../../components/Screen';
import { phraseText, t } from '../../shell/language';
import { faultOf } from './fault';

/** The characters that fit a small phone at full size. */
const MAX_FULL_SIZE_CHARS = 30;

interface Props extends LogScreenProps {
  line: ParsedLine;
  doubt: Phrase | undefined;
  hasFailed: boolean;
}

/** What the line was understood as, and what Enter would give. Its height is fixed, so that nothing jumps. */
export function Preview({ line, open, doubt, hasFailed }: Props): JSX.Element {
  const { card } = open.scored.value;
  const { station } = open.log.value;
  const scoredQso = line.qso && card.preview(line.qso);
  // A duplicate is worth knowing from the call alone, before the rest has been copied.
  const original = scoredQso?.status === 'invalid' ? card.originalOf(scoredQso.qso) : scoredQso?.original;
  const fault = scoredQso && faultOf({ ...scoredQso, original });
  // That a half-typed line still lacks something is no news, so a doubt about the call goes first.
  const remark = doubt && (!fault || fault.isLack) ? { severity: 'warning', text: phraseText(doubt) } : fault;
  const bearing = bearingDegrees(station.locator, line.qso?.received.locator);
  const serial = open.nextSerial(line.dial.band);
  const toSend = [
    serial !== null && paddedSerial(serial),
    ...card.rules.stationFields.map(
      (field) => (field !== 'locator' || wantsLocator(card.rules, line.dial.band)) && station[field],
    ),
  ].filter(Boolean);
  const chips = line.words.map((word) => chipText(word, line.words));
  const awards = scoredQso?.status === 'invalid' ? card.newAwards(scoredQso.qso) : (scoredQso?.awards ?? []);

  if (hasFailed) {
    return (
      <p id="preview" class="preview notice error" role="alert">
        {t('logger.write-failed')}
      </p>
    );
  }
  return (
    <div id="preview" class="preview">
      <p class={chips.join(' ').length > MAX_FULL_SIZE_CHARS ? 'chips crowded' : 'chips'}>
        {line.words.map((word, index) => (
          <span key={index} class={`chip ${word.meaning}`}>
            {chips[index]}
          </span>
        ))}
        {serial !== null && line.words.length > 0 && (
          <span class="to-send">{t('logger.give', { exchange: paddedSerial(serial) })}</span>
        )}
      </p>
      <p class="outcome">
        {line.words.length === 0 && toSend.length > 0 && (
          <span class="to-send">{t('logger.give', { exchange: toSend.join(' ') })}</span>
        )}
        {scoredQso?.status === 'ok' && <strong class="gain">+{card.gainIfValid(scoredQso.qso)}</strong>}
        {scoredQso?.km && <span>{scoredQso.km} km</span>}
        {bearing !== null && <Arrow bearing={bearing} />}
        {distinct(awards.map(({ name }) => name)).map((name) => (
          <strong key={name} class="badge good">
            {awardText(name, awards)}
          </strong>
        ))}
      </p>
      <p class={`remark ${original ? 'dupe' : (remark?.severity ?? '')}`}>{remark?.text}</p>
    </div>
  );
}

function chipText(word: Word, words: Word[]): string {
  const { meaning, value } = word;
  if (meaning === 'report')
    return `${word === words.findLast((other) => other.meaning === meaning) ? 'RX' : 'TX'} ${value}`;
  if (meaning === 'band') return bandLabel(value as Band);
  if (meaning === 'time') return `${value} UTC`;
  if (meaning === 'frequency') return `${value} kHz`;
  if (meaning === 'serial') return `#${paddedSerial(value)}`;
  if (meaning === 'counterStation') return `↔ ${value}`;
  return meaning === 'unknown' ? `${value}?` : value;
}

/** A rare square brings two bonuses, and the line has room for it once. */
function awardText(name: string, awards: readonly Award[]): string {
  const bonus = bonusOf(awards.filter((award) => award.name === name));
  return bonus > 0 ? `+ ${bonus} ${name}` : t('logger.new-multiplier', { name });
}
