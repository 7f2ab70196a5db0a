import type { storage as english } from '../en/storage';

export const storage: Record<keyof typeof english, string> = {
  'storage.full': 'Der Speicher des Geräts ist voll.',
  'storage.unavailable': 'Der Browser lässt Hilltop keine Daten speichern.',
  'storage.failed': 'Speichern fehlgeschlagen.',
  'storage.keep-open': 'Weiterloggen ist möglich. Hilltop aber offen lassen und das Log als Datei speichern.',
  'storage.unsaved': '{count} {count|QSO ist|QSOs sind} noch nicht gespeichert.',
  'storage.offline-ready': 'Bereit für den Offline-Betrieb',
  'storage.needs-https': 'Offline-Betrieb und GPS brauchen eine Adresse, die mit https beginnt.',
  'storage.update': 'Eine neue Version von Hilltop ist bereit.',
  'storage.update-now': 'Aktualisieren',
  'storage.close-other-tabs': 'Zuerst die anderen Hilltop-Tabs schliessen.',
  'storage.install-title': 'Hilltop vor der ersten Eingabe installieren',
  'storage.install-how':
    'Auf «Teilen» tippen, dann auf «Zum Home-Bildschirm». Safari löscht Logs aus einem Browser-Tab nach einer Woche ohne Nutzung, und die installierte App kann sie nicht lesen.',
  'storage.backup-offer': 'Vom neusten Log gibt es noch kein Backup.',
  'storage.back-up': 'Sichern',
  'storage.not-now': 'Später',
  'storage.cleared':
    'Die Browserdaten von Hilltop wurden gelöscht. Das offene Log ist wieder gespeichert. Jetzt ein Backup speichern. Für ältere Logs das letzte Backup wiederherstellen.',
  'storage.file-ready': 'Die Datei ist bereit',
  'storage.share-file': 'Teilen oder speichern',
};
