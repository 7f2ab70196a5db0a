export const storage = {
  'storage.full': 'The device’s storage is full.',
  'storage.unavailable': 'The browser does not let Hilltop save data.',
  'storage.failed': 'Saving failed.',
  'storage.keep-open': 'You can continue logging, but keep Hilltop open and save the log as a file.',
  'storage.unsaved': '{count} {count|QSO is|QSOs are} not saved yet.',
  'storage.offline-ready': 'Ready for offline use',
  'storage.needs-https': 'Offline use and GPS need an address that starts with https.',
  'storage.update': 'A new version of Hilltop is ready.',
  'storage.update-now': 'Update now',
  'storage.close-other-tabs': 'Close Hilltop’s other tabs first.',
  'storage.install-title': 'Install Hilltop before you enter anything',
  'storage.install-how':
    'Tap Share, then Add to Home Screen. Safari deletes logs made in a browser tab after a week without use, and the installed app cannot read them.',
  'storage.backup-offer': 'Your latest log is not backed up yet.',
  'storage.back-up': 'Back up',
  'storage.not-now': 'Not now',
  'storage.cleared':
    'The browser’s data for Hilltop was deleted. The open log has been written back. Save a backup now. Restore your last backup for older logs.',
  'storage.file-ready': 'The file is ready',
  'storage.share-file': 'Share or save',
} as const;
