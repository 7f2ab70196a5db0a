import type { FullFormat } from '../format';
import { ediLineOf } from './blocks';
import { readEdi } from './read';
import { ediBlocks, writeEdi } from './write';

export const edi: FullFormat = {
  name: 'EDI',
  extensions: ['.edi'],
  signature: /^[^\w\r\n]{0,80}(\[ ?(REG[1I]TEST|QSORecords)|PWWLo ?=)/im,
  logStart: /REG[1I]TEST/i,
  lineOfCells: ediLineOf,
  read: readEdi,
  write: writeEdi,
  parts: ediBlocks,
  hasIndependentRecords: () => true,
  canBeJoined: true,
  // Every contest that asks for EDI counts kilometres.
  fallbackRules: 'distance',
};
