import { mesh } from 'topojson-client';
import cantonBorders from '../../derived/canton-borders.json';
import europe from '../../derived/europe.json';
import { outlinesOf, type Ring } from '../../radio/canton-borders';

/** Belongs under every map. */
export const MAP_CREDIT = '© Bundesamt für Statistik (BFS), GEOSTAT · Natural Earth';

type MeshArguments = Parameters<typeof mesh>;

const areaIn = (topology: unknown, name: string): Ring[] => outlinesOf(topology, name).flatMap(({ rings }) => rings);

/** The lines that no two shapes share. */
const edgesIn = (topology: unknown, object: unknown): Ring[] =>
  mesh(topology as MeshArguments[0], object as MeshArguments[1], (a, b) => a === b).coordinates as Ring[];

export const LAND = areaIn(europe.countries, 'land');
export const SWISS_LAKES = areaIn(europe.waters, 'lakes');
/** Without Switzerland's, which the cantons give more exactly. */
export const COUNTRY_BORDERS = edgesIn(europe.countries, europe.countries.objects.borders);
export const SWISS_BORDER = edgesIn(cantonBorders, cantonBorders.objects.cantons);
