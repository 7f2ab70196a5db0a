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

  'backup.title': 'Backup',
  'backup.explained':
    'Eine Datei enthält alle Logs, die Einstellungen und die Auswertung. Eine Kopie auf einem anderen Gerät aufbewahren.',
  'backup.save': 'Backup speichern',
  'backup.last': 'Letztes Backup: {time}',
  'backup.never': 'Bisher wurde kein Backup gespeichert.',
  'backup.incomplete': 'Der Speicher funktioniert nicht. Darum können im Backup ältere Logs fehlen.',
  'backup.is-kept': 'Der Browser löscht die Daten von Hilltop nicht automatisch.',
  'backup.may-be-cleared':
    'Bei Platzmangel kann der Browser die Daten von Hilltop löschen. Die Installation der App verhindert das meistens.',
  'backup.restore-title': 'Wiederherstellen',
  'backup.restore-explained':
    'Das Backup wird Feld für Feld mit den Daten auf diesem Gerät zusammengeführt. Das lässt sich rückgängig machen.',
  'backup.restore': 'Backup wiederherstellen',
  'backup.restored':
    'Aus {file} wiederhergestellt: {logs} {logs|Log|Logs}, {qsos} {qsos|QSO|QSOs}, {others} {others|weiterer Eintrag|weitere Einträge}.',
  'backup.nothing-new': '{file} enthält nichts Neues.',
  'backup.undo': 'Rückgängig machen',
  'backup.undone': 'Die Wiederherstellung wurde rückgängig gemacht.',
  'backup.deleted-logs': 'Gelöschte Logs',
  'backup.bring-back': 'Zurückholen',
  'backup.brought-back': 'Log zurückgeholt.',
  'backup.not-saved': 'Das Backup wurde nicht gespeichert.',
  'finding.backup-foreign': '{file} ist kein Hilltop-Backup.',
  'finding.backup-damaged': '{file} ist beschädigt oder unvollständig. Nichts wurde wiederhergestellt.',
  'finding.backup-newer':
    '{file} stammt aus einer neueren Version von Hilltop. Zuerst die App aktualisieren, dann wiederherstellen.',
  'finding.backup-too-large': '{file} ist grösser als die Backup-Limite von {limit} MB.',
  'finding.backup-no-storage': '{file} lässt sich nicht wiederherstellen, weil der Speicher nicht funktioniert.',

  'history.empty':
    'Noch keine Änderungen. Änderungen und Löschungen erscheinen hier und lassen sich einzeln rückgängig machen.',
  'history.edited': 'Geändert: {what}',
  'history.deleted': 'Gelöscht: {what}',
  'history.added': 'Hinzugefügt: {what}',
  'history.restored': 'Aus einem Backup: {what}',
  'history.set-up': 'Logangaben geändert',
  'history.qsos': '{count} {count|QSO|QSOs}',
  'history.redo': 'Wiederholen',
  'history.undone': 'Rückgängig gemacht',
  'history.moved': 'Standortwechsel nach {what}',
};
