import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { parseAddress } from '../../../src/cat/icom';
import { defaultSetup, MODEL_IDS, type ModelId, protocolOf } from '../../../src/cat/models';
import { Inbox } from '../../../src/device/cat/connection';
import { type PollResult, poll } from '../../../src/device/cat/poll';
import { ascii, FakeFt817, FakeIcom, type FakeRadio, FakeTextRadio, fromHex, hex } from '../../support/fake-radios';

const icomReads = (address: string) => [`fefe${address}e003fd`, `fefe${address}e004fd`];
const textReads = (...commands: string[]) => commands.map((command) => hex(ascii(command)));

/** Each model's radio, and all that may ever be written to it. */
const RADIOS: Record<ModelId, [() => FakeRadio, string[]]> = {
  'ic-705': [() => new FakeIcom(0xa4), icomReads('a4')],
  'ic-905': [() => new FakeIcom(0xac), icomReads('ac')],
  'ic-7300': [() => new FakeIcom(0x94), icomReads('94')],
  'ic-9700': [() => new FakeIcom(0xa2), icomReads('a2')],
  icom: [() => new FakeIcom(0x70), icomReads('70')],
  'ft-817': [() => new FakeFt817(), ['0000000003']],
  'ft-818': [() => new FakeFt817(), ['0000000003']],
  'ft-857': [() => new FakeFt817(), ['0000000003']],
  'ft-991a': [() => new FakeTextRadio('yaesu'), textReads('FA;', 'MD0;')],
  'ftx-1': [() => new FakeTextRadio('yaesu'), textReads('FA;', 'MD0;')],
  kenwood: [() => new FakeTextRadio('kenwood'), textReads('FA;', 'MD;')],
  elecraft: [() => new FakeTextRadio('kenwood'), textReads('FA;', 'MD;')],
};

const ONE_OF_EACH_PROTOCOL: ModelId[] = ['ic-705', 'ft-817', 'ft-991a', 'kenwood'];
const MODES = { LSB: 'SSB', USB: 'SSB', CW: 'CW', CWR: 'CW', AM: 'AM', FM: 'FM' } as const;
const SEEDED = { seed: 705, numRuns: 60 };

const protocolFor = (model: ModelId) =>
  protocolOf({ ...defaultSetup(model), ...(model === 'icom' && { address: '70' }) });

/** What the cable makes of an answer: the pieces in which it arrives, 5 ms apart. */
type Cable = (answer: number[], request: number[]) => number[][];

function link(model: ModelId, radio: FakeRadio, cable: Cable = (answer) => [answer]) {
  const inbox = new Inbox();
  const results: PollResult[] = [];
  const written: string[] = [];
  const stop = new AbortController();
  const write = (request: number[]) => {
    written.push(hex(request));
    for (const [index, piece] of cable(radio.receive(request), request).entries())
      setTimeout(() => inbox.add(Uint8Array.from(piece)), 5 * (index + 1));
  };
  const done = poll({ inbox, write, close: async () => {} }, protocolFor(model), stop.signal, (result) =>
    results.push(result),
  );
  const readings = () => results.filter((result) => typeof result === 'object');
  return { inbox, results, readings, written, done, stop: () => stop.abort() };
}

const split = (bytes: number[], size: number): number[][] =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => bytes.slice(index * size, (index + 1) * size));

const tuning = fc.record({
  hz: fc.integer({ min: 180_000, max: 44_000_000 }).map((tens) => tens * 10),
  mode: fc.constantFrom(...(Object.keys(MODES) as (keyof typeof MODES)[])),
});
const byte = fc.integer({ min: 0, max: 255 });
/** Bytes that mean something in some protocol do the most harm. */
const noise = fc.array(fc.oneof(byte, fc.constantFrom(0xfe, 0xfd, 0xe0, 0x00, 0x01, 0x3b, 0x31)), {
  minLength: 1,
  maxLength: 8,
});
const run = (ms: number) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it.each([
  ['ic-705', 0, 'FE FE E0 A4 03 00 00 30 44 01 FD', { hz: 144_300_000 }],
  ['ic-705', 0, 'FE FE FE FE E0 A4 03 00 00 30 44 01 FD', { hz: 144_300_000 }],
  ['ic-705', 0, 'FE FE E0 A4 03 00 FE FE E0 A4 03 00 00 30 44 01 FD', { hz: 144_300_000 }],
  ['ic-905', 0, 'FE FE E0 AC 03 00 00 20 68 03 01 FD', { hz: 10_368_200_000 }],
  ['ic-705', 0, 'FE FE E0 A4 03 00 00 30 44 01 00 FD', undefined],
  ['ic-705', 0, 'FE FE E0 A4 03 00 00 3A 44 01 FD', undefined],
  ['ic-705', 0, 'FE FE E0 A4 03 00 30 44 01 FD', undefined],
  ['ic-705', 0, 'FE FE E0 A2 03 00 00 30 44 01 FD', undefined],
  ['ic-705', 0, 'FE FE E0 A4 FA FD', 'refused'],
  ['ic-705', 1, 'FE FE E0 A4 04 08 02 FD', { mode: 'RTTY' }],
  ['ic-705', 1, 'FE FE E0 A4 04 17 01 FD', { mode: 'DIGITALVOICE' }],
  ['ic-705', 1, 'FE FE E0 A4 04 01 FD', undefined],
  ['icom', 1, 'FE FE E0 70 04 03 FD', { mode: 'CW' }],
  ['ic-905', 1, 'FE FE E0 AC 04 22 01 FD', { mode: null }],
  ['ft-817', 0, '01 40 74 00 03', { hz: 14_074_000, mode: 'CW' }],
  ['ft-857', 0, '14 55 00 00 88', { hz: 145_500_000, mode: 'FM' }],
  ['ft-817', 0, '01 40 74 00 0A', { hz: 14_074_000, mode: 'DATA' }],
  ['ft-817', 0, '00 01 40 74 00 03', undefined],
  ['ft-817', 0, '00 00 00 00 03', undefined],
  ['ft-991a', 0, hex(ascii('FA014025130;')), { hz: 14_025_130 }],
  ['ft-991a', 0, hex(ascii('FA00014025130;')), undefined],
  ['ft-991a', 1, hex(ascii('MD0B;')), { mode: 'FM' }],
  ['ftx-1', 1, hex(ascii('MD0C;')), { mode: 'DATA' }],
  ['kenwood', 0, hex(ascii('FA00014025130;')), { hz: 14_025_130 }],
  ['elecraft', 1, hex(ascii('MD7;')), { mode: 'CW' }],
  ['kenwood', 1, hex(ascii('?;')), 'refused'],
] as const)('%s reads answer %i, %s', (model, query, answer, expected) => {
  expect(protocolFor(model).queries[query].parse(fromHex(answer))).toEqual(expected);
});

it('takes a CI-V address as manuals write it, but none that would break a frame', () => {
  expect(['A4', 'a4h', '0x94', ' 1 ', 'DF'].map(parseAddress)).toEqual([0xa4, 0xa4, 0x94, 1, 0xdf]);
  expect(['', '00', 'E0', 'FD', 'FE', '164', 'G1'].map(parseAddress)).toEqual(Array(7).fill(null));
});

describe.each(ONE_OF_EACH_PROTOCOL)('%s', (model) => {
  const [newRadio] = RADIOS[model];

  it('is read from answers that are split, echoed and joined to other frames', async () => {
    const size = fc.integer({ min: 1, max: 60 });
    const property = fc.asyncProperty(tuning, size, fc.boolean(), async (tuned, size, hasEcho) => {
      const radio = Object.assign(newRadio(), tuned);
      const cable: Cable = (answer, request) =>
        split([...(hasEcho ? request : []), ...radio.chatter(), ...answer, ...radio.chatter()], size);
      const { results, stop } = link(model, radio, cable);
      await run(3000);
      stop();
      expect(results.length).toBeGreaterThan(2);
      for (const result of results.slice(1)) expect(result).toEqual({ hz: tuned.hz, mode: MODES[tuned.mode] });
    });
    await fc.assert(property, SEEDED);
  });

  it('gives no wrong reading when bytes are added, lost or changed, and recovers', async () => {
    const fault = fc.record({ at: fc.nat(14), lost: fc.nat(2), added: fc.oneof(noise, fc.constant([])) });
    const faults = fc.array(fc.option(fault, { freq: 3 }), { minLength: 30, maxLength: 30 });
    const property = fc.asyncProperty(tuning, faults, fc.integer({ min: 1, max: 20 }), async (tuned, faults, size) => {
      const left = [...faults];
      const { readings, results, stop } = link(model, Object.assign(newRadio(), tuned), (answer) => {
        const next = left.pop();
        return split(next ? answer.toSpliced(next.at % answer.length, next.lost, ...next.added) : answer, size);
      });
      await run(40_000);
      stop();
      const right = { hz: tuned.hz, mode: MODES[tuned.mode] };
      for (const reading of readings()) expect(reading).toEqual(right);
      expect(results.at(-1)).toEqual(right);
    });
    await fc.assert(property, SEEDED);
  });

  it('does not believe one answer that is wrong but well-formed', async () => {
    const radio = newRadio();
    const queries = protocolFor(model).queries.length;
    const { readings, results } = link(model, radio, (answer) => {
      radio.hz = radio.commands.length === 3 * queries ? 144_800_000 : 144_300_000;
      return [answer];
    });
    await run(5000);
    expect(results.slice(2)).toContain('unsure');
    expect(new Set(readings().map(({ hz }) => hz))).toEqual(new Set([144_300_000]));
  });

  it('takes its reading back at the first missed answer, then says why, and goes on when the radio wakes', async () => {
    const radio = newRadio();
    const { results } = link(model, radio, (answer, request) => [request, answer]);
    await run(1000);
    radio.isOn = false;
    // An answer that is on its way still arrives.
    await run(100);
    results.length = 0;
    await run(4000);
    expect(results.slice(0, 3)).toEqual(['unsure', 'unsure', 'silent']);
    Object.assign(radio, { isOn: true, hz: 7_032_000, mode: 'CW' });
    await run(2000);
    expect(results.at(-1)).toEqual({ hz: 7_032_000, mode: 'CW' });
  });

  it('calls the bytes of a wrong speed noise, and keeps few of them', async () => {
    const { results, readings, inbox } = link(model, newRadio(), () => [Array(100_000).fill(0xf8)]);
    await run(4200);
    expect([results.at(-1), readings()]).toEqual(['noise', []]);
    expect(inbox.bytes.length).toBeLessThanOrEqual(512);
  });

  it('ends at once when the connection is lost, and writes nothing once it is stopped', async () => {
    const lost = link(model, newRadio());
    const stopped = link(model, newRadio());
    await run(1000);
    lost.inbox.lose('unplugged');
    await expect(lost.done).rejects.toThrow('unplugged');
    stopped.stop();
    stopped.written.length = 0;
    await run(5000);
    expect(stopped.written).toEqual([]);
  });
});

it('an FT-817 is not misread when the same noise always comes first and the last byte is late', async () => {
  // Shifted by one byte, 14.074 MHz reads as a well-formed 10.14074 MHz in LSB.
  const radio = Object.assign(new FakeFt817(), { hz: 14_074_000 });
  const pause = Array(16).fill([]);
  const { readings, results } = link('ft-817', radio, (answer) => [
    [1, ...answer.slice(0, 4)],
    ...pause,
    answer.slice(4),
  ]);
  await run(5000);
  expect(results.length).toBeGreaterThan(5);
  expect(readings()).toEqual([]);
});

it.each(MODEL_IDS)('nothing but read commands is written to %s, whatever comes back', async (model) => {
  const [newRadio, reads] = RADIOS[model];
  const written = new Set<string>();
  const reply = fc.oneof(fc.constant(null), noise, fc.constantFrom([], ascii('?;'), fromHex('fe fe e0 a4 fa fd')));
  const property = fc.asyncProperty(fc.array(reply, { maxLength: 20 }), async (replies) => {
    const left = [...replies];
    const session = link(model, newRadio(), (answer) => [left.pop() ?? answer]);
    await run(20_000);
    session.stop();
    expect(session.results.at(-1)).toEqual({ hz: 144_300_000, mode: 'SSB' });
    for (const request of session.written) written.add(request);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
  expect([...written]).toEqual(reads);
});
