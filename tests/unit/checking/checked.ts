import { checkFiles } from '../../../src/checking/check-log';
import type { CheckedLog } from '../../../src/checking/checked-log';
import type { LogFile } from '../../../src/formats/format';
import type { Scorecard } from '../../../src/scoring/scorecard';
import { contests } from '../../support/contests';

export const file = (text: string, name = '2HB HB9XYZ.EDI'): LogFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export function only<Item>(items: Item[]): Item {
  const [item] = items;
  if (item === undefined || items.length > 1) throw new Error(`Expected one item, not ${items.length}`);
  return item;
}

export const checked = (text: string, options?: Parameters<typeof checkFiles>[2], name?: string): CheckedLog =>
  only(checkFiles(contests, [file(text, name)], options).checked);

export function cardOf({ card }: CheckedLog): Scorecard {
  if (!card) throw new Error('The log was not scored');
  return card;
}

export const codesOf = ({ findings }: CheckedLog): string[] => findings.map(({ code }) => code);
