import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { followedDial, type OnAir, onAir } from '../../../cat/tuning';
import { readLine } from '../../../qso-input/line';
import type { Band } from '../../../radio/band';
import type { Mode } from '../../../radio/mode';
import type { Dial } from '../../../radio/qso';
import type { OpenLog } from '../../../store/open-log';
import { thisMinute } from '../../components/hooks';
import { type LinkState, offsets, state, watchRadio } from '../../components/radio/link';
import type { TypedLine, Typing } from './typed-line';

export const rulesOf = (open: OpenLog) => open.scored.value.card.rules;

export const dialOf = (open: OpenLog): Dial =>
  open.log.value.dial ?? readLine('', { rules: rulesOf(open), dial: undefined, now: thisMinute() }).dial;

export const onAirIn = (open: OpenLog, link: LinkState, band: Band): OnAir | undefined =>
  link.status === 'linked' ? onAir(link.reading.hz, band, rulesOf(open).bands, offsets.value) : undefined;

/** Keeps the log's band and mode with the radio, and gives the QSO line the frequency, until the returned function is called. */
export function followRadio(open: OpenLog, typed: TypedLine): () => void {
  const follow = (dial: Dial): Dial => {
    const link = state.peek();
    return link.status === 'linked' ? followedDial(dial, link.reading, rulesOf(open).bands, offsets.peek()) : dial;
  };
  const frequencyOn = (band: Band): number | undefined => {
    const link = state.value;
    const found = onAirIn(open, link, band);
    return link.status === 'linked' && link.isCurrent && found?.band === band ? found.hz / 1000 : undefined;
  };
  // The dial moves only when this changes, so a band or mode that the operator chose stays until then or the next QSO.
  const bandAndMode = computed(() => {
    const link = state.value;
    const band = onAirIn(open, link, dialOf(open).band)?.band;
    return link.status === 'linked' && (band ? `${band} ${link.reading.mode}` : 'parked');
  });
  let lostAt: Dial | undefined;
  const stopFollowing = effect(() => {
    const isLinked = bandAndMode.value !== false;
    const isParked = bandAndMode.value === 'parked';
    untracked(() => {
      typed.radio.value = isLinked ? { isParked, follow, frequencyOn } : undefined;
      // What was set by hand while the link was lost holds for the QSO that is being typed.
      const { band, mode } = dialOf(open);
      const isSetByHand = lostAt && (lostAt.band !== band || lostAt.mode !== mode) && typed.current.value.text !== '';
      lostAt = isLinked ? undefined : dialOf(open);
      if (isLinked && !isParked && !isSetByHand) void open.change({ dial: follow(dialOf(open)) });
    });
  });
  const stopWatching = watchRadio();
  return () =>
    batch(() => {
      stopFollowing();
      stopWatching();
      typed.radio.value = undefined;
    });
}

/** A frequency on the air, with its mode. */
interface Tuning {
  hz: number;
  mode: Mode;
}

/** Less than this is tuning in the same station. */
const MIN_MOVE_HZ = 3000;

/** Where the radio was when the exchange of a line was typed, if it has since been moved. It outlasts Enter, until the next key. */
export const tunedAway = signal<(Tuning & { qsoId: string }) | undefined>(undefined);

const keyOf = ({ text }: Typing): string => text.trim().toUpperCase();

function tuningNow(open: OpenLog): Tuning | undefined {
  const link = state.value;
  const found = onAirIn(open, link, dialOf(open).band);
  return link.status === 'linked' && link.reading.mode && found ? { hz: found.hz, mode: link.reading.mode } : undefined;
}

/** Keeps `tunedAway` up to date, until the returned function is called. */
export function watchTuning(open: OpenLog, typed: TypedLine): () => void {
  const parked = new Map<string, Tuning>();
  let before = typed.current.peek();
  let heardOn: Tuning | undefined;
  const namesItsOwn = (typing: Typing): boolean =>
    typed.read(typing, thisMinute()).words.some(({ meaning }) => meaning === 'mode' || meaning === 'frequency');
  const stop = effect(() => {
    const typing = typed.current.value;
    const [key, now] = [keyOf(typing), tuningNow(open)];
    if (typing.qsoId !== before.qsoId || !key) {
      if (heardOn && !open.has(before.qsoId)) parked.set(keyOf(before), heardOn);
      heardOn = parked.get(key);
      parked.delete(key);
    }
    before = typing;
    // A call alone may only be a check for a duplicate.
    if (key.includes(' ') && !typing.editedId) heardOn ??= now;
    const hasMoved = heardOn && (now?.mode !== heardOn.mode || Math.abs(now.hz - heardOn.hz) >= MIN_MOVE_HZ);
    if (heardOn && hasMoved && now && !namesItsOwn(typing)) tunedAway.value = { ...heardOn, qsoId: typing.qsoId };
    else if (key || !open.has(tunedAway.peek()?.qsoId ?? '')) tunedAway.value = undefined;
  });
  return () => {
    stop();
    tunedAway.value = undefined;
  };
}
