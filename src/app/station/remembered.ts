import type { Station } from '../../radio/log';
import { changeSettings, settings } from '../../store/settings';
import { asCode } from '../widgets/Field';

export function rememberStation(part: Partial<Station>): void {
  changeSettings({ station: { ...settings.value.station, ...part } });
}

/** For forms that do not show the site's name, height and summit: those do not follow the operator to another locator. */
export function rememberMove(part: Partial<Station>): void {
  const hasMoved = part.locator !== undefined && asCode(part.locator) !== asCode(settings.value.station.locator);
  rememberStation(hasMoved ? { site: undefined, heightM: undefined, summit: undefined, ...part } : part);
}
