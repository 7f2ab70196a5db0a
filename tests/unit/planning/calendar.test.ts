import ICAL from 'ical.js';
import { describe, expect, it } from 'vitest';
import { sessionOf } from '../../../src/contests';
import { calendarOf } from '../../../src/planning/calendar';
import { calendarFiles } from '../../../src/planning/published-calendars';
import { comingSessions } from '../../../src/planning/reminders';
import { en } from '../../../src/texts/en';
import { createTranslator } from '../../../src/texts/translator';

const NOW = Date.parse('2026-12-21T12:00Z');
const files = calendarFiles(NOW);

const iso = (time: ICAL.Time) => time.toJSDate().toISOString().slice(0, 16);
const eventsIn = (text: string) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));
const published = (series: string) =>
  eventsIn(files.find(({ fileName }) => fileName === `calendars/${series}.ics`)?.source ?? '');
const nightOn = (series: string, day: string) =>
  published(series).find(({ startDate }) => iso(startDate).startsWith(day));

function alarmsOf(event: ICAL.Event | undefined): string[] | undefined {
  return event?.component.getAllSubcomponents('valarm').map((alarm) => {
    const trigger = alarm.getFirstProperty('trigger');
    const time = (trigger?.getParameter('related') === 'END' ? event.endDate : event.startDate).clone();
    time.addDuration(trigger?.getFirstValue() as ICAL.Duration);
    return iso(time);
  });
}

describe('a calendar', () => {
  it.each([
    ['swac-7', '2026-03-26', 18],
    ['swac-2', '2026-04-07', 17],
    ['swac-7', '2026-10-22', 17],
    ['swac-5', '2026-10-27', 18],
    ['swac-7', '2027-03-25', 18],
    ['swac-2', '2027-04-06', 17],
    ['swac-7', '2027-10-28', 17],
    ['swac-2', '2027-11-02', 18],
    ['swac-7', '2028-03-23', 18],
    ['swac-5', '2028-03-28', 17],
    ['swac-7', '2028-10-26', 17],
    ['swac-2', '2028-11-07', 18],
  ])('has %s on %s, beside a clock change, at %i UTC', (series, day, hour) => {
    const night = nightOn(series, day);
    expect(night && [iso(night.startDate), iso(night.endDate)]).toEqual([`${day}T${hour}:00`, `${day}T${hour + 4}:00`]);
    expect(night?.startDate.zone.tzid).toBe('UTC');
  });

  it('is published for every series, with one event a night for three years', () => {
    expect(files).toHaveLength(23);
    expect(['nac-open-144', 'iaru-r1-subregional'].map((series) => published(series).length)).toEqual([36, 9]);
    expect(['swac-2', 'sac-cw', 'schwaben'].map((series) => published(series).length)).toEqual([36, 3, 3]);
    const ids = files.flatMap(({ source }) => eventsIn(source).map(({ uid }) => uid));
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('rings a day before, an hour before, and before a deadline that lies beyond a clock change', () => {
    const night = nightOn('swac-7', '2027-03-25');
    expect(alarmsOf(night)).toEqual(['2027-03-24T18:00', '2027-03-25T17:00', '2027-03-31T16:00']);
    expect(night?.description).toContain('Send log by 2027-04-01 21:59 UTC');
  });

  it('gives a night the same id whenever and however it is saved', () => {
    const [saved] = eventsIn(
      calendarOf('One night', [sessionOf('swac-2', '2027-01-05')], NOW + 1e9, createTranslator(en)),
    );
    expect(saved?.uid).toBe(nightOn('swac-2', '2027-01-05')?.uid);
  });

  it('keeps to the lines of RFC 5545, which ical.js does not check', () => {
    for (const { source } of files) {
      expect(source).toMatch(/^BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:.*END:VCALENDAR\r\n$/s);
      expect(source.split('\r\n').filter((line) => /[\r\n]/.test(line) || Buffer.byteLength(line) > 75)).toEqual([]);
      expect(source.match(/^DTSTAMP:\d{8}T\d{6}Z/gm)).toHaveLength(eventsIn(source).length);
    }
  });

  it('takes as the season the running night and those of the next twelve months', () => {
    const days = comingSessions(['swac-2'], Date.parse('2026-12-01T20:00Z')).map(({ day }) => day);
    expect([days.length, days[0], days.at(-1)]).toEqual([12, '2026-12-01', '2027-11-02']);
  });
});
