/** How logging programs end their files' names. A format is known by content, never by these. */
export const LOG_EXTENSIONS = ['.edi', '.log', '.cbr', '.stf', '.adi', '.adif'];
