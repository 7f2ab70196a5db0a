import { FT817 } from './ft817';
import { icom, parseAddress } from './icom';
import type { Protocol } from './protocol';
import { KENWOOD, YAESU } from './text';

export interface Model {
  name: string;
  /** An Icom's protocol depends on its address. */
  protocol: Protocol | 'icom';
  /** Empty for an Icom whose address the user has to give. */
  defaultAddress?: string;
  defaultBaudRate: number;
  maxBaudRate: number;
  stopBits: 1 | 2;
  hasBluetooth?: boolean;
  /** Set where the radio may be an Icom so old that it names no filter with its mode. */
  mayOmitFilter?: boolean;
  /** Set where the radio can be set to wait for RTS, which Hilltop keeps low. */
  hasRtsSetting?: boolean;
}

const ICOM = { protocol: 'icom', defaultBaudRate: 19_200, maxBaudRate: 115_200, stopBits: 1 } as const;
const OLDER_YAESU = { defaultBaudRate: 4800, maxBaudRate: 38_400, stopBits: 2 } as const;

const BY_ID = {
  'ic-705': { ...ICOM, name: 'Icom IC-705', defaultAddress: 'A4', hasBluetooth: true },
  'ic-905': { ...ICOM, name: 'Icom IC-905', defaultAddress: 'AC' },
  'ic-7300': { ...ICOM, name: 'Icom IC-7300', defaultAddress: '94' },
  'ic-9700': { ...ICOM, name: 'Icom IC-9700', defaultAddress: 'A2' },
  icom: { ...ICOM, name: 'Icom (CI-V)', defaultAddress: '', mayOmitFilter: true },
  'ft-817': { ...OLDER_YAESU, name: 'Yaesu FT-817', protocol: FT817 },
  'ft-818': { ...OLDER_YAESU, name: 'Yaesu FT-818', protocol: FT817 },
  'ft-857': { ...OLDER_YAESU, name: 'Yaesu FT-857', protocol: FT817 },
  'ft-991a': { ...OLDER_YAESU, name: 'Yaesu FT-991A', protocol: YAESU, hasRtsSetting: true },
  'ftx-1': { name: 'Yaesu FTX-1', protocol: YAESU, defaultBaudRate: 38_400, maxBaudRate: 115_200, stopBits: 1 },
  kenwood: { name: 'Kenwood', protocol: KENWOOD, defaultBaudRate: 9600, maxBaudRate: 115_200, stopBits: 1 },
  elecraft: { name: 'Elecraft', protocol: KENWOOD, defaultBaudRate: 38_400, maxBaudRate: 38_400, stopBits: 1 },
} satisfies Record<string, Model>;

export type ModelId = keyof typeof BY_ID;

export const MODELS: Record<ModelId, Model> = BY_ID;

export const MODEL_IDS = Object.keys(MODELS) as ModelId[];

/** What the user has said about the radio. Hilltop never guesses it: one radio's question can be another's "transmit". */
export interface RadioSetup {
  model: ModelId;
  baudRate: number;
  /** An Icom's CI-V address, as typed. */
  address?: string;
}

export const defaultSetup = (model: ModelId): RadioSetup => ({
  model,
  baudRate: MODELS[model].defaultBaudRate,
  address: MODELS[model].defaultAddress,
});

export const baudRatesOf = (model: ModelId): number[] =>
  [4800, 9600, 19_200, 38_400, 57_600, 115_200].filter((rate) => rate <= MODELS[model].maxBaudRate);

/** Null while an Icom has no valid address. */
export function protocolOf(setup: RadioSetup): Protocol | null {
  const { protocol, mayOmitFilter } = MODELS[setup.model];
  if (protocol !== 'icom') return protocol;
  const address = parseAddress(setup.address ?? '');
  return address === null ? null : icom(address, mayOmitFilter);
}
