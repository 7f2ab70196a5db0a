import type { JSX } from 'preact';
import type { StationField } from '../../../radio/log';
import type { TextKey } from '../../../texts/catalogue';
import { phraseText } from '../../shell/language';
import { StationInput, type StationProps } from './StationFields';

const GROUPS: [title: TextKey, rows: StationField[][]][] = [
  ['station.about-site', [['site'], ['heightM', 'summit']]],
  ['station.about-team', [['section', 'operators']]],
  [
    'station.about-equipment',
    [
      ['transmitter', 'receiver'],
      ['antenna', 'antennaHeightM'],
    ],
  ],
  ['station.about-me', [['name'], ['street'], ['postCode', 'town'], ['country', 'phone'], ['email']]],
];

/** The optional details that go into the head of a log file. */
export function StationDetails(props: StationProps): JSX.Element {
  return (
    <>
      {GROUPS.map(([title, rows]) => (
        <section key={title} class="card stack">
          <h2>{phraseText({ key: title })}</h2>
          {rows.map((fields) => (
            <div key={fields[0]} class="columns">
              {fields.map((field) => (
                <StationInput key={field} field={field} {...props} />
              ))}
            </div>
          ))}
        </section>
      ))}
    </>
  );
}
