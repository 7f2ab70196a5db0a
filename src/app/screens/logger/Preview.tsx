import type { JSX } from 'preact';
import type { Award, ScoredQso } from '../../../contests/rules';
import { distinct } from '../../../lib/lists';
import { exchangesDiffer, GAPS } from '../../../qso-input/earlier-qsos';
import type { ParsedLine } from '../../../qso-input/line';
import type { Meaning, Word } from '../../../qso-input/tokens';
import { wantsLocator } from '../../../qso-input/words';
import { type Band, bandLabel } from '../../../radio/band';
import { bearingDegrees } from '../../../radio/locator';
import { exchangeText, paddedSerial } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { bonusOf } from '../../../scoring/explain';
import type { Scorecard } from '../../../scoring/scorecard';
import type { OpenLog } from '../../../store/open-log';
import type { Phrase } from '../../../texts/catalogue';
import type { Finding } from '../../../texts/finding';
import { Arrow } from '../../components/Arrow';
import type { LogScreenProps } from '../../components/Screen';
import { phraseText, t } from '../../shell/language';
import { faultOf } from './QsoList';
import { useExtras } from './use-extras';

/** The characters that fit a small phone in one row of chips, counting two for each chip's padding. */
const MAX_FULL_SIZE_CHARS = 38;

interface Props extends LogScreenProps {
  /** The log as it was before this line's QSO. */
  card: Scorecard;
  line: ParsedLine;
  warning: Phrase | undefined;
  selected: Word | undefined;
  isEditing: boolean;
  hasFailed: boolean;
  onSelect(word: Word): void;
}

const PREFIXES: Partial<Record<Meaning, string>> = {
  report: 'RX ',
  sentReport: 'TX ',
  serial: '#',
  sentSerial: 'TX #',
  counterStation: '↔ ',
};

function chipText({ meaning, value, dropped }: Word, { qso, fresh }: ParsedLine): string {
  const { time } = qso ?? fresh;
  if (meaning === 'band') return bandLabel(value as Band);
  if (meaning === 'time') return dropped || time === null ? value : `${clockOf(time)} UTC`;
  if (meaning === 'frequency') return `${value} kHz`;
  return meaning === 'unknown' && !dropped ? `${value}?` : `${PREFIXES[meaning] ?? ''}${value}`;
}

function Chips({ line, selected, onSelect }: Pick<Props, 'line' | 'selected' | 'onSelect'>): JSX.Element {
  const brought = Object.values(line.broughtAlong);
  // A value of the logged QSO that is typed again has not changed, and is shown once.
  const isRepeated = ({ start, dropped, value }: Word) =>
    start < 0 && dropped && line.words.some((other) => !other.dropped && other.value === value);
  const words = line.words.filter((word) => !isRepeated(word));
  const texts = [...words.map((word) => chipText(word, line)), ...brought];
  return (
    <p class={texts.join('  ').length > MAX_FULL_SIZE_CHARS ? 'chips crowded' : 'chips'}>
      {words.map((word, index) => {
        const style = `chip ${word.meaning} ${word.dropped ?? 'kept'}`;
        const text = word.dropped === 'struck' ? <s>{texts[index]}</s> : texts[index];
        return word.start < 0 ? (
          <span key={index} class={`${style} earlier`}>
            {text}
          </span>
        ) : (
          <button
            key={index}
            type="button"
            tabIndex={-1}
            class={style}
            aria-pressed={word === selected}
            title={t('logger.chip')}
            onClick={() => onSelect(word)}
          >
            {text}
          </button>
        );
      })}
      {brought.map((value) => (
        <span key={value} class="chip earlier">
          {value}
        </span>
      ))}
    </p>
  );
}

/** Report, serial and site, in the order in which they are read out. */
function exchangeToSend(open: OpenLog, { qso, fresh, target, dial }: ParsedLine): string {
  const { rules } = open.scored.value.card;
  const { station } = open.log.value;
  const { report, serial = target ? undefined : open.nextSerial(dial.band) } = (qso ?? fresh).sent;
  const site = rules.stationFields.map(
    (field) => (field !== 'locator' || wantsLocator(rules, dial.band)) && station[field],
  );
  return [report, serial && paddedSerial(serial), ...site].filter(Boolean).join(' ');
}

/** What Enter does, where that is more than adding a QSO. */
function actionText({ qso, target, parked, broughtAlong, words }: ParsedLine, isEditing: boolean): string | undefined {
  if (parked.length > 0) return t('logger.parks', { call: qso?.call ?? '', text: parked.join(', ') });
  if (target && !isEditing)
    return t('logger.completes', {
      qso: [target.time !== null && clockOf(target.time), target.call].filter(Boolean).join(' '),
    });
  if (Object.keys(broughtAlong).length > 0) return t('logger.brought-along');
  const isUnused =
    !qso && words.some(({ meaning, typed }) => typed.length > 2 && (meaning === 'note' || meaning === 'unknown'));
  return isUnused ? t('logger.no-qso') : undefined;
}

function remarkOn(scored: ScoredQso | null, { line, warning }: Props): { style: string; text: string } | undefined {
  if (!scored) return undefined;
  // A duplicate is worth knowing from the call alone, before the rest has been copied.
  const original = scored.original ?? scored.repeats;
  const isGap = ({ code }: Finding) => GAPS.includes(code);
  const isTyping = !line.text.endsWith(' ');
  const last = line.words.at(-1);
  const isPremature = ({ code }: Finding) => isTyping && code === 'leftover' && scored.qso.leftover === last?.value;
  const faultAmong = (findings: Finding[]) => faultOf({ ...scored, findings });
  const fault = faultAmong(scored.findings.filter((finding) => !isGap(finding) && !isPremature(finding)));
  if (fault && original && !scored.isWelcome) {
    const differs = exchangesDiffer(scored.qso.received, original.received);
    return { style: 'dupe', text: differs ? `${fault.text} · ${exchangeText(original.received)}` : fault.text };
  }
  if (fault) return { style: fault.severity, text: fault.text };
  if (warning) return { style: 'warning', text: phraseText(warning) };
  // What is missing is no news while the call or a half word is being typed.
  const isEarly = isTyping && (last?.meaning === 'call' || last?.meaning === 'unknown' || !scored.qso.call);
  const gap = isEarly ? undefined : faultAmong(scored.findings.filter(isGap));
  return gap && { style: 'gap', text: gap.text };
}

/** A rare square brings two bonuses, and the line has room for it once. */
function awardText(name: string, awards: readonly Award[]): string {
  const bonus = bonusOf(awards.filter((award) => award.name === name));
  return bonus > 0 ? `+ ${bonus} ${name}` : t('logger.new-multiplier', { name });
}

/** What to send, what the line was understood as, and what Enter would give. Its height is fixed, so that nothing jumps. */
export function Preview(props: Props): JSX.Element {
  const { open, card, line, isEditing, hasFailed } = props;
  const extras = useExtras(Boolean((line.qso ?? line.fresh).theirSummit || open.log.value.otherEntries));
  if (hasFailed) {
    return (
      <p id="preview" class="preview notice error" role="alert">
        {t('logger.write-failed')}
      </p>
    );
  }
  const scored = line.qso && card.preview(line.qso);
  // A new QSO gets its serial only when it is stored.
  const isDue = ({ code }: Finding) => code !== 'sent-serial-missing' || Boolean(line.target);
  const remark = remarkOn(scored && { ...scored, findings: scored.findings.filter(isDue) }, props);
  const action = actionText(line, isEditing);
  const bearing = bearingDegrees(open.log.value.station.locator, line.qso?.received.locator);
  const awards = scored?.status === 'invalid' ? card.newAwards(scored.qso) : (scored?.awards ?? []);
  return (
    <div id="preview" class="preview">
      {!isEditing && (
        <p class="to-send">
          {t('logger.give')}{' '}
          <a href={`#/log/${open.log.value.id}/setup`}>
            <strong>{exchangeToSend(open, line)}</strong>
          </a>
        </p>
      )}
      <Chips {...props} />
      <p class="outcome">
        {scored?.status === 'ok' && <strong class="gain">+{card.gainIfValid(scored.qso)}</strong>}
        {scored?.km && <span>{scored.km} km</span>}
        {bearing !== null && <Arrow bearing={bearing} />}
        {distinct(awards.map(({ name }) => name)).map((name) => (
          <strong key={name} class="badge good">
            {awardText(name, awards)}
          </strong>
        ))}
      </p>
      <p class={`remark ${remark?.style ?? ''}`}>
        {action && <strong>{action} </strong>}
        {remark && `${remark.text} `}
        {extras && <extras.LineExtras {...{ open, line, scored }} />}
      </p>
    </div>
  );
}
