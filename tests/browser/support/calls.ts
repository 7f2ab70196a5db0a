/** A different Swiss call for every number below 175,760. */
export function nthCall(n: number): string {
  const letters = [676, 26, 1].map((place) => String.fromCharCode(65 + (Math.floor(n / place) % 26)));
  return `HB${9 - Math.floor(n / 17_576)}${letters.join('')}`;
}
