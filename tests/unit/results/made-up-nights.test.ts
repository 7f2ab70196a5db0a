import { describe, expect, it } from 'vitest';
import { MISTAKES, madeUpNight } from '../../../bench/made-up-night.js';
import type { ReceivedFile } from '../../../src/intake/files';
import { cabrillo, entrantsFrom, fileOf } from './logs';

type MadeUpLog = ReturnType<typeof madeUpNight>[number];
type MadeUpQso = MadeUpLog['records'][number];

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const nightOf = (seed: number, without?: string) => madeUpNight({ stations: 110, qsos: 6000, seed, without });

/** `unseen` are the mistakes in a part of the exchange that the contest does not have. */
function expectVerdictsAsPlanted(night: MadeUpLog[], fileFor: (log: MadeUpLog) => ReceivedFile, unseen: string[] = []) {
  const planted = ({ match, mistake }: MadeUpQso) => (unseen.includes(mistake ?? '') ? 'confirmed' : match);
  const made = new Set(night.flatMap(({ records }) => records.map(({ mistake }) => mistake)));
  expect(Object.keys(MISTAKES).filter((mistake) => !made.has(mistake) && !unseen.includes(mistake))).toEqual([]);
  expect(night.some(({ hoursAhead }) => hoursAhead !== 0)).toBe(true);
  expect(
    entrantsFrom(night.map(fileFor)).map(({ crossCheck }) => [
      crossCheck?.hoursAhead,
      crossCheck?.contacts.map(({ match }) => match),
    ]),
  ).toEqual(night.map(({ hoursAhead, records }) => [hoursAhead, records.map(planted)]));
}

function asCabrillo(contest: string, start: string, log: MadeUpLog, exchange: (qso: MadeUpQso) => unknown[]) {
  const lines = log.records.map((qso) => {
    const time = new Date(Date.parse(start) + (qso.minute + log.hoursAhead * 60) * 60_000).toISOString();
    const [sent, received] = exchange(qso);
    const when = `${time.slice(0, 10)} ${time.slice(11, 13)}${time.slice(14, 16)}`;
    return `3530 CW ${when} ${log.call} 599 ${sent} ${qso.call} 599 ${received}`;
  });
  return cabrillo(contest, log.call, lines);
}

describe('every planted mistake is found, and no innocent QSO is lost', () => {
  it.each(SEEDS)('in the SwAC (seed %i)', (seed) => {
    expectVerdictsAsPlanted(nightOf(seed), ({ name, text }) => fileOf(name, text));
  });

  it.each(SEEDS)('in a distance contest (seed %i)', (seed) => {
    const renamed = (text: string) => text.replace('SwAC', 'Field Day').replace(/PSect=.*/, 'PSect=SINGLE');
    expectVerdictsAsPlanted(nightOf(seed), ({ call, text }) => fileOf(`${call}.edi`, renamed(text)), ['canton']);
  });

  it.each(SEEDS)('in the SAC, by serials alone (seed %i)', (seed) => {
    const fileFor = (log: MadeUpLog) =>
      asCabrillo('SAC-CW', '2024-09-21T14:00Z', log, ({ sent, received }) => [sent, received]);
    expectVerdictsAsPlanted(nightOf(seed), fileFor, ['locator', 'canton']);
  });

  it.each(SEEDS)('in the Schwabencontest, by DOKs alone (seed %i)', (seed) => {
    // The locator's last letters stand for the DOK, so a miscopied locator is a miscopied DOK.
    const dokOf = (locator: string) => `${locator[4]}${locator.charCodeAt(5)}`;
    const fileFor = (log: MadeUpLog) =>
      asCabrillo('SCHWABENCONTEST', '2020-01-04T07:00Z', log, ({ locator }) => [dokOf(log.locator), dokOf(locator)]);
    // Without serials, nothing can prove a QSO whose call is wholly wrong.
    expectVerdictsAsPlanted(nightOf(seed, 'whole call'), fileFor, ['serial', 'canton', 'whole call']);
  });
});
