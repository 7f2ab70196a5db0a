// Radios as their protocols describe them. They share no code with the app, and Hamlib checks them in hamlib.test.ts.

export type FakeMode = 'LSB' | 'USB' | 'CW' | 'CWR' | 'AM' | 'FM';

export const ascii = (text: string): number[] => [...Buffer.from(text, 'latin1')];

export const hex = (bytes: Iterable<number>): string => Buffer.from([...bytes]).toString('hex');

export const fromHex = (text: string): number[] => [...Buffer.from(text.replaceAll(' ', ''), 'hex')];

const pairs = (value: number, count: number): number[] => fromHex(String(value).padStart(2 * count, '0'));

export abstract class FakeRadio {
  hz = 144_300_000;
  mode: FakeMode = 'USB';
  isOn = true;
  /** Every whole command that it has received, in hex. */
  readonly commands: string[] = [];
  /** What it has received of the next command. */
  pending: number[] = [];

  /** Takes bytes in any pieces, and gives what it sends back. */
  receive(bytes: Iterable<number>): number[] {
    return [...bytes].flatMap((byte) => {
      this.pending.push(byte);
      if (!this.isWhole(this.pending)) return [];
      const command = this.pending.splice(0);
      this.commands.push(hex(command));
      return this.isOn ? this.answer(command) : [];
    });
  }

  /** What it says unasked, or to somebody else on the line. */
  chatter(): number[] {
    return [];
  }

  protected abstract isWhole(bytes: number[]): boolean;
  protected abstract answer(command: number[]): number[];
}

export class FakeIcom extends FakeRadio {
  readonly address: number;
  isPaired = true;

  constructor(address = 0xa4) {
    super();
    this.address = address;
  }

  /** A Transceive frame, and another radio's answer. */
  override chatter(): number[] {
    const other = [0xfe, 0xfe, 0xe0, this.address ^ 1, 0x03, ...pairs(7_032_000, 5).reverse(), 0xfd];
    return [0xfe, 0xfe, 0x00, this.address, 0x00, ...this.frequency(), 0xfd, ...other];
  }

  protected isWhole(bytes: number[]): boolean {
    return bytes.at(-1) === 0xfd;
  }

  protected answer([, second, to, from = 0, command]: number[]): number[] {
    if (second === 0xf1) return from === 0x63 && this.isPaired ? fromHex('fe f1 00 64 fd') : [];
    if (to !== this.address) return [];
    const mode = { LSB: 0, USB: 1, AM: 2, CW: 3, FM: 5, CWR: 7 }[this.mode];
    // Hamlib reads the mode of a newer radio with 26, and only that of an older one with 04.
    const data = { 3: this.frequency(), 4: [mode, 1], 38: [0, mode, 0, 1] }[command];
    const body = data ? [command, ...data] : [0xfa];
    return [0xfe, 0xfe, from, this.address, ...body, 0xfd];
  }

  private frequency(): number[] {
    return pairs(this.hz, this.hz > 5.85e9 ? 6 : 5).reverse();
  }
}

export class FakeFt817 extends FakeRadio {
  protected isWhole(bytes: number[]): boolean {
    return bytes.length === 5;
  }

  protected answer(command: number[]): number[] {
    const mode = { LSB: 0, USB: 1, CW: 2, CWR: 3, AM: 4, FM: 8 }[this.mode];
    // Hamlib also reads two bytes of the settings, with BB.
    return command[4] === 0x03 ? [...pairs(this.hz / 10, 4), mode] : command[4] === 0xbb ? [0, 0] : [0];
  }
}

/** What Hamlib asks of an FT-991A besides frequency and mode. */
const YAESU_STATUS: Record<string, string> = { ID: '0670', AI: '0', PS: '1', FT: '0', NA0: '0', SH0: '00', EX032: '0' };

export class FakeTextRadio extends FakeRadio {
  readonly maker: 'kenwood' | 'yaesu';

  constructor(maker: 'kenwood' | 'yaesu') {
    super();
    this.maker = maker;
  }

  override chatter(): number[] {
    return ascii(this.maker === 'yaesu' ? 'FB007032000;' : 'FB00007032000;');
  }

  protected isWhole(bytes: number[]): boolean {
    return bytes.at(-1) === 0x3b;
  }

  protected answer(bytes: number[]): number[] {
    const command = String.fromCharCode(...bytes.slice(0, -1));
    const mode = String({ LSB: 1, USB: 2, CW: 3, FM: 4, AM: 5, CWR: 7 }[this.mode]);
    const hz = String(this.hz).padStart(this.maker === 'yaesu' ? 9 : 11, '0');
    const values: Record<string, string> =
      this.maker === 'yaesu'
        ? { ...YAESU_STATUS, FA: hz, FB: hz, MD0: mode, IF: `001${hz}+000000${mode}00000` }
        : { FA: hz, MD: mode };
    if (command in values) return ascii(`${command}${values[command]};`);
    // A command that sets something has no answer.
    return Object.keys(values).some((name) => command.startsWith(name)) ? [] : ascii('?;');
  }
}
