/** Asks the browser not to clear Hilltop's data when space runs short, and gives its answer. */
export const askToKeepData = async (): Promise<boolean> =>
  (await navigator.storage?.persist?.().catch(() => false)) ?? false;

/** Safari clears a tab's data after a week without a visit, and the installed app does not see that data. */
export const isIphoneTab = (): boolean =>
  (/iPhone|iPad|iPod/.test(navigator.userAgent) ||
    (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1)) &&
  !('standalone' in navigator && navigator.standalone) &&
  !matchMedia('(display-mode: standalone)').matches;
