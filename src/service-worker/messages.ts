// What the page and the service worker agree on.

/** Answered with false while Hilltop is open in another tab. */
export const APPLY_UPDATE = 'apply-update';

/** The cache in which shared files wait for the page. */
export const INCOMING_CACHE = 'hilltop-incoming';

export const FILE_NAME_HEADER = 'X-File-Name';
