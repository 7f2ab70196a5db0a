import { type Connection, ConnectionError, Inbox } from './connection';

export const hasSerial = (): boolean => Boolean(navigator.serial);

/** All that a browser tells about a port. Ports of the same make share it. */
function kindOf(port: SerialPort): string {
  const { usbVendorId, usbProductId, bluetoothServiceClassId } = port.getInfo();
  return [usbVendorId, usbProductId, bluetoothServiceClassId].join();
}

/** Shows the browser's chooser, and so needs a tap. `kind` finds the port again, and is null where another one shares it. */
export async function choosePort(): Promise<{ port: SerialPort; kind: string | null }> {
  const port = await navigator.serial.requestPort();
  const alike = (await navigator.serial.getPorts()).filter((other) => kindOf(other) === kindOf(port));
  return { port, kind: alike.length > 1 ? null : kindOf(port) };
}

/** The port that the user chose, perhaps before a restart or a pulled cable. It never guesses: another port may lead to another radio. */
export async function findPort(kind: string | null, chosen: SerialPort | undefined): Promise<SerialPort> {
  const ports = await navigator.serial.getPorts();
  if (chosen && ports.includes(chosen)) return chosen;
  const [port = chosen, ...others] = ports.filter((other) => kindOf(other) === kind);
  if (kind === null || others.length > 0) throw new ConnectionError('choose');
  if (!port) throw new ConnectionError('unplugged');
  return port;
}

/** After one of these, the port is still open and has a new stream. */
const LINE_ERRORS = ['BreakError', 'BufferOverrunError', 'FramingError', 'ParityError'];

const ignore = (): void => undefined;

/** Opens the port with DTR and RTS low, because some radios transmit while either is high. */
export async function openSerial(port: SerialPort, line: { baudRate: number; stopBits: 1 | 2 }): Promise<Connection> {
  try {
    await port.open({ ...line, dataBits: 8, parity: 'none', flowControl: 'none' });
  } catch {
    const isPluggedIn = (await navigator.serial.getPorts()).includes(port);
    throw new ConnectionError(isPluggedIn ? 'busy' : 'unplugged');
  }
  try {
    await port.setSignals({ dataTerminalReady: false, requestToSend: false });
  } catch {
    await port.close().catch(ignore);
    throw new ConnectionError('signals');
  }

  const inbox = new Inbox();
  const writer = port.writable?.getWriter();
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let isClosing = false;
  let isWriting = false;

  /** Gives whether there is another stream to read. */
  async function readStream(stream: ReadableStream<Uint8Array>): Promise<boolean> {
    reader = stream.getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) inbox.add(next.value);
      return false;
    } catch (cause) {
      inbox.hasLineError = true;
      return LINE_ERRORS.includes((cause as Error).name);
    } finally {
      reader.releaseLock();
    }
  }

  async function receive(): Promise<void> {
    while (!isClosing && port.readable && (await readStream(port.readable))) {
      // Errors that never end must leave time for typing.
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    inbox.lose('unplugged');
  }

  const receiving = receive();
  return {
    inbox,
    write(bytes) {
      // Requests must not pile up in a port that is stuck, and then go out as one.
      if (isWriting || !writer) return;
      isWriting = true;
      writer.write(Uint8Array.from(bytes)).then(
        () => {
          isWriting = false;
        },
        () => inbox.lose('unplugged'),
      );
    },
    async close() {
      isClosing = true;
      await reader?.cancel().catch(ignore);
      await receiving;
      if (isWriting) await writer?.abort().catch(ignore);
      writer?.releaseLock();
      await port.close().catch(ignore);
    },
  };
}
