import type { ReadableFormat } from '../format';
import { readEdi } from './read';
import { ediBlocks, writeEdi } from './write';

export const edi: ReadableFormat = {
  name: 'EDI',
  extensions: ['.edi'],
  signature: /^[^\w\r\n]{0,80}(\[ ?(REG[1I]TEST|QSORecords)|PWWLo ?=)/im,
  read: readEdi,
  write: writeEdi,
  parts: ediBlocks,
  canBeJoined: true,
  // Every contest that asks for EDI counts kilometres.
  fallbackRules: 'distance',
};
