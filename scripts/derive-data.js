// Writes src/derived/ from data packages. Their licences keep the results out of the repository.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';

/** @param {string} path */
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const sources = ['package-lock.json', ...readdirSync('scripts/data').map((name) => `scripts/data/${name}`)];

if (changedAt('src/derived/countries.json') <= Math.max(...sources.map(changedAt))) {
  const { deriveCantons } = await import('./data/cantons.js');
  const { deriveEurope } = await import('./data/europe.js');
  const { deriveCountries } = await import('./data/countries.js');
  const files = { ...(await deriveCantons()), europe: deriveEurope(), countries: deriveCountries() };
  mkdirSync('src/derived', { recursive: true });
  for (const [name, data] of Object.entries(files)) writeFileSync(`src/derived/${name}.json`, JSON.stringify(data));
}
