import './theme.css';
import './base.css';
import './widgets/widgets.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { watchForUpdates } from '../device/updates';
import { loadSettings, settings } from '../store/settings';
import { App } from './App';
import { followAppearance } from './appearance';
import { speak } from './language';
import { returnToOpenLog } from './resume';

const AFTER_FIRST_SCREEN_MS = 300;

async function start(): Promise<void> {
  await Promise.all([loadSettings().then(() => speak(settings.value.language)), returnToOpenLog()]);
  effect(() => void speak(settings.value.language));
  followAppearance();
  render(<App />, document.body);
  setTimeout(() => {
    watchForUpdates();
    import('./schedule/reminders').then(({ startReminders }) => startReminders());
  }, AFTER_FIRST_SCREEN_MS);
}

start();
