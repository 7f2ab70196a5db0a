// Stand-ins for Web Serial and Web Bluetooth, with a fake radio behind them.
import type { Page } from '@playwright/test';
import type { FakeRadio } from '../../support/fake-radios';

/** What a test can do to the stand-ins, as `window.standIn`. */
interface StandIn {
  /** What the app did to the port, in order. Writes in a row count once. */
  calls: string[];
  canLowerSignals: boolean;
  /** Pulls the cable or carries the radio away, or brings it back. */
  setReachable(isReachable: boolean): void;
  failFraming(): void;
}

declare global {
  var standIn: StandIn;
  function toRadio(bytes: number[]): Promise<number[]>;
}

/** Runs in the page. Every request is echoed, and answers come in pieces of three bytes. */
function installStandIns(transports: string[]): void {
  let isReachable = true;
  let input: ReadableStreamDefaultController | undefined;
  const note = (call: string) => standIn.calls.at(-1) !== call && standIn.calls.push(call);
  const exchange = async (request: Uint8Array, deliver: (piece: Uint8Array) => void) => {
    const bytes = [...request, ...(await toRadio([...request]))];
    while (bytes.length > 0 && isReachable) deliver(Uint8Array.from(bytes.splice(0, 3)));
  };
  const newInput = () =>
    new ReadableStream({
      start(controller) {
        input = controller;
      },
      cancel() {
        input = undefined;
      },
    });

  const newPort = () => ({
    readable: null as ReadableStream | null,
    writable: null as WritableStream | null,
    getInfo: () => ({ usbVendorId: 0x0c26, usbProductId: 0x0036 }),
    async open({ baudRate, stopBits }) {
      if (this !== port || !isReachable || this.writable) throw new DOMException('Cannot open', 'NetworkError');
      note(`open ${baudRate} ${stopBits}`);
      this.readable = newInput();
      this.writable = new WritableStream({
        write(request) {
          note('write');
          void exchange(request, (piece) => input?.enqueue(piece));
        },
      });
    },
    async setSignals(signals) {
      if (!standIn.canLowerSignals) throw new DOMException('Failed to set control signals', 'NetworkError');
      note(`DTR ${signals.dataTerminalReady} RTS ${signals.requestToSend}`);
    },
    async close() {
      if (this.readable?.locked || this.writable?.locked) throw new TypeError('A stream is locked');
      note('close');
      this.readable = this.writable = null;
    },
  });
  let port = newPort();
  const serial = {
    async requestPort() {
      sessionStorage.setItem('port allowed', 'yes');
      return port;
    },
    getPorts: async () => (isReachable && sessionStorage.getItem('port allowed') ? [port] : []),
  };

  const characteristic = Object.assign(new EventTarget(), {
    value: undefined as DataView | undefined,
    startNotifications: async () => note('subscribe'),
    async writeValueWithoutResponse(request: Uint8Array) {
      if (!gatt.connected) throw new DOMException('GATT Server is disconnected', 'NetworkError');
      note('write');
      void exchange(request, (piece) => {
        characteristic.value = new DataView(piece.buffer);
        characteristic.dispatchEvent(new Event('characteristicvaluechanged'));
      });
    },
  });
  const only = (uuid: string, found: unknown) => async (asked: string) => {
    if (asked !== `${uuid}-1ec2-d408-1b04-2eb270f14203`) throw new DOMException(asked, 'NotFoundError');
    return found;
  };
  const gatt = {
    connected: false,
    async connect() {
      if (!isReachable) throw new DOMException('Connection failed', 'NetworkError');
      return Object.assign(gatt, { connected: true });
    },
    disconnect() {
      if (!gatt.connected) return;
      gatt.connected = false;
      device.dispatchEvent(new Event('gattserverdisconnected'));
    },
    getPrimaryService: only('14cf8001', { getCharacteristic: only('14cf8002', characteristic) }),
  };
  const device = Object.assign(new EventTarget(), { gatt });

  window.standIn = {
    calls: [],
    canLowerSignals: true,
    setReachable(next) {
      isReachable = next;
      if (next) return;
      gatt.disconnect();
      port.readable = null;
      input?.error(new DOMException('The device has been lost', 'NetworkError'));
      input = undefined;
      // A browser gives a cable that is plugged in again a new port.
      port = newPort();
    },
    failFraming() {
      input?.error(new DOMException('Framing error', 'FramingError'));
      port.readable = newInput();
    },
  };
  for (const [name, value] of Object.entries({ serial, bluetooth: { requestDevice: async () => device } })) {
    Reflect.deleteProperty(Navigator.prototype, name);
    if (transports.includes(name)) Object.defineProperty(navigator, name, { value });
  }
}

/** Gives the page a browser that has only these transports, with `radio` at their other end. */
export async function attachRadio(page: Page, radio: FakeRadio, transports: ('serial' | 'bluetooth')[]): Promise<void> {
  await page.exposeFunction('toRadio', (bytes: number[]) => radio.receive(bytes));
  await page.addInitScript(installStandIns, transports);
}
