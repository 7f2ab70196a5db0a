import './radio.css';
import { Fragment, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  baudRatesOf,
  defaultSetup,
  MODEL_IDS,
  MODELS,
  type ModelId,
  protocolOf,
  type RadioSetup,
} from '../../../cat/models';
import { onAir, readingText } from '../../../cat/tuning';
import { hasBluetooth } from '../../../device/cat/bluetooth';
import { hasSerial } from '../../../device/cat/serial';
import { openLog } from '../../../store/open-log';
import { Choice } from '../../components/Choice';
import { Field } from '../../components/Field';
import { useLoaded } from '../../components/hooks';
import {
  changeSetup,
  connect,
  disconnect,
  offsets,
  type Route,
  route,
  setup,
  state,
  watchRadio,
} from '../../components/radio/link';
import { adviceOn, problemText, radioText } from '../../components/radio/texts';
import { Screen } from '../../components/Screen';
import { t } from '../../shell/language';
import { pathParameter } from '../../shell/navigation';
import { isTouchScreen } from '../../shell/theme';
import { Transverters } from './Transverters';

export default function Radio(): JSX.Element {
  const back = pathParameter('back') ?? '/';
  useEffect(watchRadio, []);
  const [, kind, logId] = back.split('/');
  const open = useLoaded(async () => (kind === 'log' && logId ? openLog(logId) : null), [back]);
  const bands = open?.scored.value.card.rules.bands ?? [];
  const band = open?.log.value.dial?.band ?? bands[0];
  const link = state.value;
  const found = link.status === 'linked' && band && onAir(link.reading.hz, band, bands, offsets.value);
  const isOutside = link.status === 'linked' && band !== undefined && !found;
  return (
    <Screen title={t('radio.title')} back={back}>
      {hasSerial() || hasBluetooth() ? (
        <>
          <p>{radioText('radio.intro')}</p>
          <section class="card stack">
            <SetupFields />
            <Status onAirHz={found ? found.hz : undefined} isOutside={isOutside} />
            <Actions back={back} />
          </section>
          <Transverters logBands={bands} isDue={isOutside} />
          <p class="muted">{radioText('radio.safety')}</p>
        </>
      ) : (
        <p class="notice">{radioText('radio.unsupported')}</p>
      )}
    </Screen>
  );
}

function SetupFields(): JSX.Element {
  const chosen = setup.value;
  const models = MODEL_IDS.filter((id) => hasSerial() || MODELS[id].hasBluetooth);
  const nameOf = (id: ModelId) => (id === 'icom' ? radioText('radio.other-icom') : MODELS[id].name);
  return (
    <>
      <Choice<ModelId | ''>
        label={t('radio.title')}
        value={chosen?.model ?? ''}
        options={[
          ...(chosen ? [] : [['', radioText('radio.choose-model')] as const]),
          ...models.map((id) => [id, nameOf(id)] as const),
        ]}
        onChange={(model) => model && changeSetup(defaultSetup(model))}
      />
      {chosen && <LineFields {...chosen} />}
    </>
  );
}

function LineFields(chosen: RadioSetup): JSX.Element {
  return (
    <div class="columns at-top">
      {hasSerial() && route.value?.via !== 'bluetooth' && (
        <Choice
          label={radioText('radio.speed')}
          value={String(chosen.baudRate)}
          options={baudRatesOf(chosen.model).map((rate) => [String(rate), String(rate)])}
          onChange={(rate) => changeSetup({ ...chosen, baudRate: Number(rate) })}
        />
      )}
      {MODELS[chosen.model].protocol === 'icom' && (
        <Field
          label={radioText('radio.civ-address')}
          kind="code"
          value={chosen.address}
          problem={!protocolOf(chosen) && radioText('radio.address-advice')}
          onInput={(address) => changeSetup({ ...chosen, address })}
        />
      )}
    </div>
  );
}

function Status({ onAirHz, isOutside }: { onAirHz: number | undefined; isOutside: boolean }): JSX.Element {
  const link = state.value;
  return (
    <div role="status" hidden={link.status === 'off'}>
      {link.status === 'connecting' && <p class="notice">{radioText('radio.connecting')}</p>}
      {link.status === 'failed' && (
        <p class="notice warning">
          <strong>{problemText(link.problem)}</strong> {adviceOn(link.problem, route.value?.via === 'bluetooth')}
        </p>
      )}
      {link.status === 'linked' && isOutside && (
        <p class="notice warning">
          {radioText('radio.outside', { reading: readingText(link.reading) })} {radioText('radio.has-transverter')}
        </p>
      )}
      {link.status === 'linked' && !isOutside && (
        <p class="notice good radio-reading">
          <strong>{readingText({ ...link.reading, hz: onAirHz ?? link.reading.hz })}</strong>
          {radioText(link.reading.mode ? 'radio.linked' : 'radio.unknown-mode')}
        </p>
      )}
    </div>
  );
}

/** The ways to reach this radio, the likeliest first: the one last used, or Bluetooth on a phone. */
function waysTo(chosen: RadioSetup | undefined): Route['via'][] {
  const byCable: Route['via'][] = hasSerial() ? ['serial'] : [];
  if (!hasBluetooth() || (hasSerial() && !(chosen && MODELS[chosen.model].hasBluetooth))) return byCable;
  const prefersBluetooth = route.value ? route.value.via === 'bluetooth' : isTouchScreen.value;
  return prefersBluetooth ? ['bluetooth', ...byCable] : [...byCable, 'bluetooth'];
}

function Actions({ back }: { back: string }): JSX.Element {
  const chosen = setup.value;
  const [cancelled, setCancelled] = useState<Route['via']>();
  const ways = state.value.status === 'linked' ? [] : waysTo(chosen);
  const isPairingDue = chosen && ways[0] === 'bluetooth' && !route.value;
  return (
    <>
      {isPairingDue && !cancelled && <p class="muted">{radioText('radio.pairing-advice')}</p>}
      {cancelled && ways.includes(cancelled) && (
        <p class="notice" role="alert">
          {radioText(`radio.none-by-${cancelled}`)} {cancelled === 'bluetooth' && radioText('radio.pairing-advice')}
        </p>
      )}
      {ways.map((via, index) => (
        <Fragment key={via}>
          {via === 'serial' && ways.length > 1 && <p class="muted">{radioText('radio.by-serial')}</p>}
          <button
            type="button"
            class={index === 0 ? 'primary' : undefined}
            disabled={!chosen || !protocolOf(chosen)}
            onClick={async () => setCancelled((await connect(via)) ? undefined : via)}
          >
            {radioText(via === 'serial' ? 'radio.connect' : 'radio.use-bluetooth')}
          </button>
        </Fragment>
      ))}
      {ways.length === 0 && (
        <a class="button primary" href={`#${back}`}>
          {back.startsWith('/log/') ? t('crash.to-log') : radioText('radio.done')}
        </a>
      )}
      {route.value && (
        <button type="button" onClick={disconnect}>
          {radioText('radio.disconnect')}
        </button>
      )}
    </>
  );
}
