import './print.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Scorecard } from '../../../scoring/scorecard';
import type { OpenLog } from '../../../store/open-log';
import { Toggle } from '../../components/Choice';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { Screen } from '../../components/Screen';
import { entryLabel, formatDay } from '../../shell/format';
import { t } from '../../shell/language';
import { DuplicateList, MultiplierList } from './CheckLists';
import { LogSheet } from './LogSheet';
import { SummarySheet } from './SummarySheet';

const SHEETS = [
  { title: 'print.summary', Body: SummarySheet },
  { title: 'print.log', Body: LogSheet },
  { title: 'print.multipliers', Body: MultiplierList },
  { title: 'print.duplicates', Body: DuplicateList },
] as const;

/** Where one log is sent as several entries, each gets sheets of its own. */
function entriesOf(open: OpenLog): Scorecard[] {
  const { card } = open.scored.value;
  const { files, formats } = card.rules.sending;
  const entries = files(open.qsos(), formats[0] ?? 'adif').flatMap(({ rules, qsos }) =>
    rules ? [new Scorecard(rules, qsos)] : [],
  );
  return entries.length > 0 ? entries : [card];
}

export default function Print({ open }: LogScreenProps): JSX.Element {
  const scored = open.scored.value;
  const cards = useMemo(() => entriesOf(open), [scored]);
  const [isLeftOut, setIsLeftOut] = useState<Record<string, boolean>>({});
  const offered = SHEETS.filter(({ Body }) => Body !== MultiplierList || scored.card.multiplier !== null);
  const chosen = offered.filter(({ title }) => !isLeftOut[title]);
  return (
    <Screen title={t('logger.print')} back={`/log/${open.log.value.id}`} wide>
      <div class="card print-choices">
        {offered.map(({ title }) => (
          <Toggle
            key={title}
            label={t(title)}
            checked={!isLeftOut[title]}
            onChange={(isWanted) => setIsLeftOut({ ...isLeftOut, [title]: !isWanted })}
          />
        ))}
        <button type="button" class="primary" disabled={chosen.length === 0} onClick={() => print()}>
          <Icon name="print" />
          {t('print.print')}
        </button>
      </div>
      {cards.flatMap((card) => {
        const { station, day } = card.rules.entry;
        const heading = `${station.call} · ${entryLabel(card.rules)} · ${formatDay(day)}`;
        return chosen.map(({ title, Body }) => (
          <section
            key={heading + title}
            class="card stack print-sheet"
            aria-label={`${t(title)}: ${heading}`}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the sheet scrolls sideways, by keyboard too.
            tabIndex={0}
          >
            <header>
              <h2>{t(title)}</h2>
              <p>{heading}</p>
            </header>
            <Body card={card} />
          </section>
        ));
      })}
    </Screen>
  );
}
