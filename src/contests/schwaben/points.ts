import { parseCall } from '../../radio/call-sign';
import type { Qso } from '../../radio/qso';

const ALWAYS_TEN = ['DL0YLT', 'DK0SQ'];

/** Reading: `T` and two digits, or `Z30`. Special DOKs such as TESLA are not in the district. */
const DISTRICT_DOK = /^(T\d\d|Z30)$/;

/** Reading: short and event calls cannot be told from the call; the operator marks those. */
const CLUB_CALL = /^D[AFKLP]0/;

/** Reading: DN9 is an ordinary licence. A call with `/T` is a training station too. */
const TRAINING_CALL = /^DN[1-8]/;

export function pointsFor({ call, isClub, received: { dok = '' } }: Qso): number {
  const { base, suffixes } = parseCall(call);
  if (ALWAYS_TEN.includes(base)) return 10;
  if (!DISTRICT_DOK.test(dok)) return 1;
  return isClub || CLUB_CALL.test(base) || TRAINING_CALL.test(base) || suffixes.includes('T') ? 10 : 5;
}
