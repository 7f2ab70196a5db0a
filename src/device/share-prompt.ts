import { signal } from '@preact/signals';

interface SharePrompt {
  names: string[];
  /** Works only from a tap. */
  share(): void;
  cancel(): void;
}

/** Set while files wait for a tap: making them took so long that the first tap no longer opens the share sheet. */
export const sharePrompt = signal<SharePrompt | null>(null);
