import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatMhz, parseOffset, usualOffset } from '../../../cat/tuning';
import { BANDS, type Band, bandAt, bandLabel } from '../../../radio/band';
import { Choice } from '../../components/Choice';
import { Field } from '../../components/Field';
import { changeOffsets, offsets, state } from '../../components/radio/link';
import { radioText } from '../../components/radio/texts';

/** A field for each band that has a transverter. An empty field is none. */
export function Transverters({ logBands, isDue }: { logBands: readonly Band[]; isDue: boolean }): JSX.Element {
  const [bands, setBands] = useState(() => BANDS.filter((band) => offsets.peek()[band]));
  const wasDue = useRef(bands.length > 0);
  wasDue.current ||= isDue;
  return (
    <details class="card transverters" open={wasDue.current}>
      <summary>{radioText('radio.transverters')}</summary>
      <div class="stack">
        <p class="muted">{radioText('radio.offset-hint')}</p>
        {bands.map((band) => (
          <Offset key={band} band={band} />
        ))}
        <Choice<Band | ''>
          label={radioText('radio.add-transverter')}
          value=""
          options={[
            ['', radioText('radio.choose-band')],
            ...[...new Set([...logBands, ...BANDS])]
              .filter((band) => !bands.includes(band))
              .map((band) => [band, bandLabel(band)] as const),
          ]}
          onChange={(band) => band && setBands([...bands, band])}
        />
      </div>
    </details>
  );
}

function Offset({ band }: { band: Band }): JSX.Element {
  const offset = offsets.value[band];
  const [text, setText] = useState(offset ? String(offset / 1e6) : '');
  const link = state.value;
  const hz = link.status === 'linked' && offset && link.reading.hz + offset;
  const isInside = Boolean(hz) && bandAt(Number(hz) / 1000) === band;
  const usual = link.status === 'linked' && text === '' && usualOffset(band, link.reading.hz);
  const field = useRef<HTMLDivElement>(null);
  useEffect(() => void (offset || field.current?.scrollIntoView({ block: 'center' })), []);
  const type = (typed: string) => {
    setText(typed);
    changeOffsets({ [band]: parseOffset(typed) || undefined });
  };
  return (
    <div class="field" ref={field}>
      {/* A phone's number keys have no minus. */}
      <Field
        label={radioText('radio.offset', { band: bandLabel(band) })}
        kind="code"
        value={text}
        problem={
          parseOffset(text) === null && radioText(text.trim() ? 'radio.offset-unreadable' : 'radio.offset-missing')
        }
        onInput={type}
      />
      {usual && (
        <button type="button" onClick={() => type(String(usual / 1e6))}>
          {radioText('radio.use', { value: `${usual / 1e6} MHz` })}
        </button>
      )}
      {hz ? (
        <p class={isInside ? 'notice good' : 'notice warning'}>
          {radioText(isInside ? 'radio.offset-inside' : 'radio.offset-outside', { mhz: formatMhz(hz) })}
        </p>
      ) : null}
    </div>
  );
}
