// The IC-705 over Bluetooth LE: CI-V through one characteristic, after a greeting.
import { PAIRING_ACCEPTED, pairingFrames } from '../../cat/icom';
import { type Bytes, indexOfBytes } from '../../cat/protocol';
import { type Connection, ConnectionError, Inbox } from './connection';

const SERVICE = '14cf8001-1ec2-d408-1b04-2eb270f14203';
const CHARACTERISTIC = '14cf8002-1ec2-d408-1b04-2eb270f14203';

const CONNECT_TIMEOUT_MS = 15_000;
const PAIRING_GAP_MS = 20;
const PAIRING_TIMEOUT_MS = 5000;
const READY_AFTER_MS = 300;

export const hasBluetooth = (): boolean => Boolean(navigator.bluetooth);

/** Shows the browser's chooser, and so needs a tap. The radio does not always advertise its service. */
export const chooseDevice = (): Promise<BluetoothDevice> =>
  navigator.bluetooth.requestDevice({
    filters: [{ services: [SERVICE] }, { namePrefix: 'ICOM' }, { namePrefix: 'IC-705' }],
    optionalServices: [SERVICE],
  });

async function subscribe(gatt: BluetoothRemoteGATTServer): Promise<BluetoothRemoteGATTCharacteristic> {
  // Disconnecting makes a search fail that would otherwise go on for ever.
  const timer = setTimeout(() => gatt.disconnect(), CONNECT_TIMEOUT_MS);
  try {
    const service = await (await gatt.connect()).getPrimaryService(SERVICE);
    const characteristic = await service.getCharacteristic(CHARACTERISTIC);
    await characteristic.startNotifications();
    return characteristic;
  } catch {
    gatt.disconnect();
    throw new ConnectionError('out-of-range');
  } finally {
    clearTimeout(timer);
  }
}

/** The radio remembers `uuid`, and asks for pairing only when it sees a new one. */
export async function openBluetooth(device: BluetoothDevice, uuid: string): Promise<Connection> {
  const { gatt } = device;
  if (!gatt) throw new ConnectionError('choose');
  const characteristic = await subscribe(gatt);
  const inbox = new Inbox();
  const onValue = () => {
    const { value } = characteristic;
    if (value) inbox.add(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  };
  const onLost = () => inbox.lose('out-of-range');
  const write = (bytes: Bytes) =>
    characteristic.writeValueWithoutResponse(Uint8Array.from(bytes)).catch(() => undefined);
  const close = async () => {
    characteristic.removeEventListener('characteristicvaluechanged', onValue);
    device.removeEventListener('gattserverdisconnected', onLost);
    gatt.disconnect();
  };
  characteristic.addEventListener('characteristicvaluechanged', onValue);
  device.addEventListener('gattserverdisconnected', onLost);

  try {
    for (const frame of pairingFrames(uuid)) {
      await write(frame);
      await inbox.wait(PAIRING_GAP_MS);
    }
    const isAccepted = await inbox.wait(PAIRING_TIMEOUT_MS, () => indexOfBytes(inbox.bytes, PAIRING_ACCEPTED) >= 0);
    if (!isAccepted) throw new ConnectionError('pairing');
    await inbox.wait(READY_AFTER_MS);
  } catch (cause) {
    await close();
    throw cause;
  }
  return { inbox, write, close };
}
