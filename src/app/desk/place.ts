import { go, pathParameter } from '../route';

/** A year, the key of a night, or `UNUSED_PAGE`. */
export type Page = number | string;

export const UNUSED_PAGE = 'unused';

/** What the desk shows. It is kept in the address, so that Back and a reload do what one expects. */
export interface Place {
  page?: Page;
  entrant?: string;
}

export function wantedPlace(): Place {
  const page = pathParameter('page') ?? undefined;
  return { page: Number(page) || page, entrant: pathParameter('entrant') ?? undefined };
}

export function show({ page = '', entrant }: Place, options?: { replace: boolean }): void {
  go(`/desk?${new URLSearchParams({ page: String(page), ...(entrant && { entrant }) })}`, options);
}
