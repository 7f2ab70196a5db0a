import { expect, it } from 'vitest';
import { defineEdition, editionInForce } from '../../../src/contests/contest';
import { EDITIONS as SAC } from '../../../src/contests/sac/editions';
import { EDITIONS as SWAC } from '../../../src/contests/swac/editions';

it.each([
  ['SAC', SAC],
  ['SwAC', SWAC],
])('a new edition of %s that copies the last one applies from its own year', (_, released) => {
  const editions = [...released, defineEdition(2028, { ...released.at(-1) })];
  expect([2024, 2027, 2028, 2030].map((year) => editionInForce(editions, year).year)).toEqual([2024, 2024, 2028, 2028]);
});

it('the oldest edition covers earlier years, and a first year may lie before the name', () => {
  expect([2001, 2010, 2011].map((year) => editionInForce(SAC, year).year)).toEqual([2009, 2009, 2024]);
});
