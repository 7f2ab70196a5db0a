export interface TextFile {
  name: string;
  text: string;
}

/** `chosen` means that an app was picked, which does not prove that anything was sent. */
export type ShareOutcome = 'chosen' | 'cancelled' | 'refused';

const asFiles = (files: TextFile[]): File[] =>
  files.map(({ name, text }) => new File([text], name, { type: 'text/plain' }));

export const canShareFiles = (files: TextFile[]): boolean => navigator.canShare?.({ files: asFiles(files) }) ?? false;

/** Chrome on Android shares only a short list of extensions, yet `canShare` says yes, and a failed try spends the tap. */
export const refusesLogFiles = (): boolean => /Android.*Chrome\//.test(navigator.userAgent);

/** May never settle, so nothing should wait for it. */
export async function shareFiles(files: TextFile[], title: string): Promise<ShareOutcome> {
  try {
    await navigator.share({ files: asFiles(files), title });
    return 'chosen';
  } catch (failure) {
    return failure instanceof Error && failure.name === 'AbortError' ? 'cancelled' : 'refused';
  }
}

export const mailLink = (address: string, subject: string, body: string): string =>
  `mailto:${encodeURIComponent(address).replace('%40', '@')}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(body)}`;

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
