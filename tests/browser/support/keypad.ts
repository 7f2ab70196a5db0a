import { expect, type Locator } from '@playwright/test';
import type { Hilltop } from './hilltop';

const KEYS: Record<string, string> = { ' ': '␣', '\n': '⏎', '\b': '⌫' };

export const keypad = ({ page }: Hilltop): Locator => page.getByRole('group', { name: 'Keypad' });

/** Touches the keys of the app's keypad. `\n` is Enter, and `\b` is Backspace. */
export async function tap({ page }: Hilltop, keys: string): Promise<void> {
  await page.locator('[data-key]').first().waitFor();
  const centres = await page.locator('[data-key]').evaluateAll((buttons) =>
    buttons.map((button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return { key: button.dataset.key, x: x + width / 2, y: y + height / 2 };
    }),
  );
  for (const character of keys) {
    const centre = centres.find(({ key }) => key === (KEYS[character] ?? character));
    if (!centre) throw new Error(`The keypad has no key ${character}`);
    await page.touchscreen.tap(centre.x, centre.y);
  }
}

/** Types each line on the keypad, presses Enter, and waits until the app has taken it. */
export async function tapLines(hilltop: Hilltop, ...lines: string[]): Promise<void> {
  for (const line of lines) {
    await tap(hilltop, `${line}\n`);
    await expect(hilltop.line).toHaveValue('');
  }
}

/** Counts every touch from now on. */
export async function countTouches({ page }: Hilltop): Promise<() => Promise<number>> {
  const counter = await page.evaluateHandle(() => {
    const touches = { count: 0 };
    addEventListener('pointerdown', () => touches.count++, true);
    return touches;
  });
  return () => counter.evaluate(({ count }) => count);
}
