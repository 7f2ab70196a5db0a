import type { Mode } from '../radio/mode';

export type Bytes = readonly number[];

/** What the radio's display shows. */
export interface Reading {
  hz: number;
  /** Null for a mode that Hilltop has no name for. */
  mode: Mode | null;
}

/** One read command. */
export interface Query {
  request: Bytes;
  /** Takes all that came since the request, without its echo. Undefined until that holds a whole, well-formed answer. */
  parse(received: Bytes): Partial<Reading> | 'refused' | undefined;
}

/** The requests of a protocol are all that Hilltop ever asks of a radio. Their answers make up one reading. */
export interface Protocol {
  queries: readonly Query[];
  /** Set where only a pause marks the end of an answer. */
  isUnframed?: boolean;
}

export const asciiBytes = (text: string): number[] => [...text].map((character) => character.charCodeAt(0));

/** Where `part` starts in `bytes`, or -1. */
export const indexOfBytes = (bytes: Bytes, part: Bytes): number =>
  bytes.findIndex((_, start) => part.every((byte, offset) => bytes[start + offset] === byte));

/** Many cables, and Icom's Bluetooth, send a request back before its answer. */
export function withoutEcho(received: Bytes, request: Bytes): Bytes {
  const start = indexOfBytes(received, request);
  return start < 0 ? received : [...received.slice(0, start), ...received.slice(start + request.length)];
}

/** Two decimal digits a byte, the highest first. Null if a digit is above 9. */
export function decimalPairs(bytes: Bytes): number | null {
  const digits = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return /^\d+$/.test(digits) ? Number(digits) : null;
}
