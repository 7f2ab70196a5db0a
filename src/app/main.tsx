import './theme.css';
import './base.css';
import './layout.css';
import './widgets/widgets.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { watchForUpdates } from '../device/updates';
import { loadSettings, settings } from '../store/settings';
import { App } from './App';
import { followAppearance } from './appearance';
import { firstFrame } from './first-frame';
import { jot, jotted } from './jotter';
import { speak } from './language';
import { returnToOpenLog } from './resume';
import { address } from './route';
import { destinationOf } from './screens';

const AFTER_FIRST_SCREEN_MS = 300;

async function start(): Promise<void> {
  // The texts load while the database opens, in the language that was last in use.
  await Promise.all([
    Promise.all([loadSettings(), speak(jotted('language'))]).then(() => speak(settings.value.language)),
    // A failure comes again in the screen's crash boundary.
    returnToOpenLog()
      .then(() => destinationOf(address.value))
      .catch(() => undefined),
  ]);
  followAppearance();
  render(<App />, document.body);
  await firstFrame();
  effect(() => {
    jot('language', settings.value.language);
    speak(settings.value.language);
  });
  setTimeout(() => {
    watchForUpdates();
    import('./schedule/reminders').then(({ startReminders }) => startReminders());
  }, AFTER_FIRST_SCREEN_MS);
}

start();
