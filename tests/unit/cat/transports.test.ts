import { afterEach, expect, it, vi } from 'vitest';
import { openBluetooth } from '../../../src/device/cat/bluetooth';
import { choosePort, findPort, openSerial } from '../../../src/device/cat/serial';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const portOf = (usbVendorId: number) => ({
  getInfo: () => ({ usbVendorId, usbProductId: 1 }),
  open: () => Promise.reject(new DOMException('Failed to open', 'NetworkError')),
});

/** The user picks the first. */
const allow = (...ports: object[]) =>
  vi.stubGlobal('navigator', { serial: { getPorts: async () => ports, requestPort: async () => ports[0] } });

it('finds the chosen port again among others, and never takes one that only looks like it', async () => {
  const [radio, rotator, twin] = [portOf(1), portOf(2), portOf(1)];
  allow(radio, rotator);
  const { kind } = await choosePort();
  allow(rotator, radio);
  expect(await findPort(kind, undefined)).toBe(radio);
  allow(rotator);
  await expect(findPort(kind, undefined)).rejects.toThrow('unplugged');
  allow(twin, radio);
  await expect(findPort(kind, undefined)).rejects.toThrow('choose');
  expect(await findPort(kind, radio)).toBe(radio);

  const amongTwins = await choosePort();
  allow(radio);
  await expect(findPort(amongTwins.kind, twin)).rejects.toThrow('choose');
});

it('tells a port that another program holds from one that is gone', async () => {
  const port = portOf(1);
  allow(port);
  await expect(openSerial(port, { baudRate: 4800, stopBits: 2 })).rejects.toThrow('busy');
  allow();
  await expect(openSerial(port, { baudRate: 4800, stopBits: 2 })).rejects.toThrow('unplugged');
});

it('greets an IC-705 in three frames, 20 ms apart, and hangs up if it does not accept', async () => {
  vi.useFakeTimers({ now: 0 });
  const written: [time: number, command: number][] = [];
  const characteristic = Object.assign(new EventTarget(), {
    startNotifications: async () => undefined,
    writeValueWithoutResponse: async (frame: Uint8Array) => written.push([Date.now(), frame[3]]),
  });
  const service = { getCharacteristic: async () => characteristic };
  const gatt = { connect: async () => gatt, getPrimaryService: async () => service, disconnect: vi.fn() };
  const outcome = openBluetooth(Object.assign(new EventTarget(), { gatt }), crypto.randomUUID()).catch(String);
  await vi.advanceTimersByTimeAsync(6000);
  expect(await outcome).toBe('Error: pairing');
  expect(written).toEqual([
    [0, 0x61],
    [20, 0x62],
    [40, 0x63],
  ]);
  expect(gatt.disconnect).toHaveBeenCalledOnce();
});
