// The two dialogs that list QSOs: the whole log, and pasted lines before they are logged.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type PaperLine, readLines } from '../../../qso-input/paper';
import { bandLabel } from '../../../radio/band';
import { cantonsNamed } from '../../../radio/canton';
import { exchangeText, paddedSerial, type Qso, serialNumber } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { Scorecard } from '../../../scoring/scorecard';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { Toggle } from '../../components/Choice';
import { Dialog } from '../../components/Dialog';
import { CODE_INPUT, Field } from '../../components/Field';
import { thisMinute } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { QsoList } from './QsoList';
import type { TypedLine } from './typed-line';

interface Props extends LogScreenProps {
  typed: TypedLine;
  onClose(): void;
}

const searchTextOf = ({ time, call, band, mode, received, note, theirSummit, counterStation }: Qso): string =>
  [
    time !== null && clockOf(time),
    call,
    band && bandLabel(band),
    mode,
    exchangeText(received),
    note,
    theirSummit,
    counterStation,
  ]
    .filter(Boolean)
    .join(' ')
    .toUpperCase();

export function AllQsos({ open, typed, onClose }: Props): JSX.Element {
  const { scoredQsos, rules } = open.scored.value.card;
  const [search, setSearch] = useState('');
  const [onlyFaults, setOnlyFaults] = useState(false);
  const words = search.toUpperCase().split(/\s+/);
  const found = scoredQsos.filter(
    ({ qso, status, findings }) =>
      (!onlyFaults || status !== 'ok' || findings.length > 0) &&
      words.every((word) => searchTextOf(qso).includes(word) || cantonsNamed(word).includes(qso.received.canton ?? '')),
  );
  const edit = (qsoId: string) => {
    typed.edit(qsoId);
    onClose();
  };
  return (
    <Dialog title={t('logger.all-qsos')} isFullScreen onClose={onClose}>
      <div class="columns">
        <Field label={t('logger.search')} kind="code" value={search} onInput={setSearch} />
        <Toggle label={t('logger.only-faults')} checked={onlyFaults} onChange={setOnlyFaults} />
      </div>
      <QsoList name={t('logger.all-qsos')} scoredQsos={found} rules={rules} onEdit={edit}>
        {t('logger.none-found')}
      </QsoList>
    </Dialog>
  );
}

/** A line without a sent serial counts on from the one before. */
function withSerials(open: OpenLog, lines: PaperLine[]): PaperLine[] {
  const isPerBand = open.scored.value.card.rules.sentSerials === 'per-band';
  const next = new Map<Qso['band'], number>();
  return lines.map((line) => {
    const { qso, target } = line;
    const first = qso && !target ? open.nextSerial(qso.band) : null;
    if (!qso || first === null) return line;
    const key = isPerBand ? qso.band : null;
    const serial = serialNumber(qso.sent.serial) ?? next.get(key) ?? first;
    next.set(key, Math.max(serial + 1, next.get(key) ?? first));
    return { ...line, qso: { ...qso, sent: { ...qso.sent, serial: paddedSerial(serial) } } };
  });
}

/** Each keeps the time of its line. */
const linesToPark = (lines: PaperLine[]): string[] =>
  lines.flatMap(({ qso, parked }) => parked.map((text) => (qso?.time ? `${clockOf(qso.time)}Z ${text}` : text)));

export function PasteDialog({ open, typed, pasted, onClose }: Props & { pasted: string }): JSX.Element {
  const [text, setText] = useState(pasted);
  const [isLogging, setLogging] = useState(false);
  useEffect(() => void typed.reader.loadCountries(), [typed]);
  const context = typed.reader.context(thisMinute());
  const { rules, countryOf, typesLocalTime, qsos: logged = [] } = context;
  const lines = useMemo(() => withSerials(open, readLines(text, context)), [text, countryOf, typesLocalTime]);
  const qsos = lines.flatMap(({ qso }) => qso ?? []);
  const scored = useMemo(() => {
    const kept = logged.filter((qso) => !lines.some(({ target }) => target === qso));
    const card = new Scorecard(rules, [...kept, ...qsos]);
    return qsos.flatMap((qso) => card.scoredQsoFor(qso) ?? []);
  }, [lines]);
  const unread = lines.filter(({ isUnread }) => isUnread);
  const parked = linesToPark(lines);

  const logAll = async () => {
    setLogging(true);
    await typed.reader.loadCountries();
    const final = withSerials(open, readLines(text, typed.reader.context(thisMinute())));
    const completed = final.flatMap(({ qso, target }) => (qso && target ? (qso as StoredQso) : []));
    const undoEdits = await open.edit(...completed);
    const undo = await open.addAll(final.flatMap(({ qso, target }) => (qso && !target ? qso : [])));
    for (const line of linesToPark(final)) typed.parked.add(line, undefined);
    typed.reader.lastId = undefined;
    onClose();
    toast(t('paste.logged', { count: qsos.length }), () => undo().then(undoEdits));
  };
  return (
    <Dialog title={t('paste.title')} isFullScreen onClose={onClose}>
      <textarea
        {...CODE_INPUT}
        class="mono pasted"
        rows={4}
        wrap="off"
        aria-label={t('paste.lines')}
        placeholder={t('paste.hint')}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Toggle
        label={t('logger.local-time')}
        checked={typesLocalTime}
        onChange={(isOn) => open.change({ typesLocalTime: isOn || undefined })}
      />
      {unread.length > 0 && (
        <p class="notice warning unread" role="alert">
          {t('paste.unread', { lines: unread.map(({ number, text }) => `${number} (${text})`).join(', ') })}
        </p>
      )}
      {parked.length > 0 && (
        <p class="notice warning unread" role="alert">
          {t('paste.parked', { lines: parked.join(', ') })}
        </p>
      )}
      <QsoList name={t('paste.qsos')} scoredQsos={scored} rules={rules} />
      <button type="button" class="primary log-all" disabled={qsos.length === 0 || isLogging} onClick={logAll}>
        {t('paste.log', { count: qsos.length })}
      </button>
    </Dialog>
  );
}
