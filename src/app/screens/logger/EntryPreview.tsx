import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { KnownStations, stationIn } from '../../../qso-input/known-stations';
import type { ParsedLine } from '../../../qso-input/line';
import { otherMeanings, suggestionsFor, warningAbout, warningAboutTime } from '../../../qso-input/suggestions';
import type { Word } from '../../../qso-input/tokens';
import { byTime, type Qso } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { Scorecard } from '../../../scoring/scorecard';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { thisMinute } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { Preview } from './Preview';
import type { Panel } from './panel';
import { Shortcuts, Suggestions } from './Suggestions';
import type { TypedLine } from './typed-line';

/** Years of logs take a moment to read, and the entry line does not wait for them. */
const READ_AFTER_MS = 200;

function useKnownStations(open: OpenLog): KnownStations {
  const [earlier, setEarlier] = useState<KnownStations>();
  useEffect(() => {
    const read = async () =>
      setEarlier(await (await import('../../../store/known-stations')).stationsKnownBesides(open.log.value.id));
    const timer = setTimeout(read, READ_AFTER_MS);
    return () => clearTimeout(timer);
  }, [open]);

  // An edit makes a new scorecard, and the index starts afresh without the miscopied call. A new QSO is only added.
  const { card } = open.scored.value;
  const index = useMemo(() => ({ known: new KnownStations([], earlier), qsosAdded: 0 }), [earlier, card]);
  for (const { qso } of card.scoredQsos.slice(index.qsosAdded)) index.known.add(stationIn(qso));
  index.qsosAdded = card.scoredQsos.length;
  return index.known;
}

/** A QSO that the line replaces is scored at its own place in the log, and is no duplicate of itself. */
function cardBefore(target: Qso | undefined, card: Scorecard): Scorecard {
  if (!target) return card;
  const others = card.scoredQsos.map(({ qso }) => qso).filter((qso) => qso !== target);
  return new Scorecard(
    card.rules,
    others.filter((qso) => byTime(qso, target) <= 0),
  );
}

interface Props extends LogScreenProps {
  typed: TypedLine;
  line: ParsedLine;
  selected: Word | undefined;
  onSelect(word: Word): void;
  onPanel(panel: Panel): void;
}

function EditBar({
  open,
  typed,
  qso,
  onPanel,
}: Pick<Props, 'open' | 'typed' | 'onPanel'> & { qso: StoredQso }): JSX.Element {
  const remove = async () => {
    const undo = await open.remove(qso.id);
    typed.endEdit();
    toast(t('qso.deleted', { call: qso.call }), undo);
  };
  return (
    <div class="edit-bar">
      <strong class="grow">{t('logger.editing', { time: qso.time === null ? '' : clockOf(qso.time) })}</strong>
      <button type="button" onClick={() => onPanel({ kind: 'form', qsoId: qso.id })}>
        {t('qso.all-fields')}
      </button>
      <button type="button" class="danger icon-only" aria-label={t('app.delete')} onClick={remove}>
        <Icon name="trash" />
      </button>
      <button type="button" onClick={() => typed.endEdit()}>
        {t('logger.cancel')}
      </button>
    </div>
  );
}

/** Above the QSO line: what the line would give, and the suggestions that a tap or ↓ takes into it. */
export function EntryPreview({ open, typed, line, selected, onSelect, onPanel }: Props): JSX.Element {
  const known = useKnownStations(open);
  const scored = open.scored.value;
  const card = useMemo(() => cardBefore(line.target, scored.card), [line.target, scored]);
  const { startedAt, editedId } = typed.current.value;
  const isEmpty = line.words.length === 0;
  const suggestions = selected
    ? otherMeanings(line, selected, card.rules)
    : suggestionsFor(line, card, known, { last: typed.reader.context(thisMinute()).last, startedAt });
  const [first] = suggestions;
  useLayoutEffect(() => {
    const takeFirst = (event: KeyboardEvent) => {
      if (!first || event.key !== 'ArrowDown' || !(event.target as Element).closest('.entry-line')) return;
      event.preventDefault();
      typed.take(first);
    };
    addEventListener('keydown', takeFirst);
    return () => removeEventListener('keydown', takeFirst);
  }, [first?.line]);
  const warning =
    warningAboutTime(line, thisMinute()) ?? warningAbout(line, known, typed.reader.countries.value?.isFarFromCountry);
  const edited = editedId && (line.target as StoredQso | undefined);
  return (
    <>
      {edited && <EditBar open={open} typed={typed} qso={edited} onPanel={onPanel} />}
      <Preview
        {...{ open, card, line, warning, selected, onSelect }}
        isEditing={Boolean(edited)}
        hasFailed={typed.hasFailed.value}
      />
      <div class="suggestion-row">
        <div class="suggestions" key={isEmpty}>
          {isEmpty ? (
            <Shortcuts open={open} typed={typed} dial={line.dial} />
          ) : (
            <Suggestions suggestions={suggestions} typed={typed} />
          )}
        </div>
        {!edited && isEmpty && (
          <button type="button" aria-label={t('logger.all-qsos')} onClick={() => onPanel({ kind: 'list' })}>
            <Icon name="list" />
            <small>{t('logger.list')}</small>
          </button>
        )}
        {!edited && !isEmpty && (
          <button type="button" aria-label={t('logger.park')} onClick={() => typed.park()}>
            <Icon name="park" />
            <small>{t('logger.park-short')}</small>
          </button>
        )}
      </div>
    </>
  );
}
