import type { storage as english } from '../en/storage';

export const storage: Record<keyof typeof english, string> = {
  'storage.full': 'Der Speicher des Geräts ist voll.',
  'storage.unavailable': 'Der Browser gibt Hilltop keinen Speicher.',
  'storage.failed': 'Speichern fehlgeschlagen.',
  'storage.keep-open': 'Weiterloggen, aber Hilltop offen lassen und eine Datei speichern.',
  'storage.unsaved': '{count} {count|QSO ist|QSOs sind} noch nicht gespeichert.',
  'storage.offline-ready': 'Bereit für den Offline-Betrieb',
  'storage.needs-https': 'Offline-Betrieb und GPS brauchen eine Adresse, die mit https beginnt.',
  'storage.update': 'Eine neue Version von Hilltop ist bereit.',
  'storage.update-now': 'Aktualisieren',
  'storage.close-other-tabs': 'Zuerst die anderen Hilltop-Tabs schliessen.',
  'storage.install-title': 'Hilltop vor der ersten Eingabe installieren',
  'storage.install-how':
    'Auf «Teilen» tippen, dann auf «Zum Home-Bildschirm». Safari löscht die Logs eines Tabs nach einer Woche ohne Besuch, und die installierte App sieht sie nicht.',
  'storage.backup-offer': 'Das neuste Log ist noch in keinem Backup.',
  'storage.back-up': 'Sichern',
  'storage.not-now': 'Später',

  'backup.title': 'Backup',
  'backup.explained':
    'Eine Datei enthält alle Logs, die Einstellungen und die Auswertung. Bitte ausserhalb dieses Geräts aufbewahren.',
  'backup.save': 'Backup speichern',
  'backup.last': 'Letztes Backup: {time}',
  'backup.never': 'Bisher wurde kein Backup gespeichert.',
  'backup.incomplete': 'Solange der Speicher gestört ist, können im Backup ältere Logs fehlen.',
  'backup.is-kept': 'Der Browser hat zugesichert, die Daten von Hilltop zu behalten.',
  'backup.may-be-cleared':
    'Bei Platzmangel kann der Browser die Daten von Hilltop löschen. Die Installation der App verhindert das meistens.',
  'backup.restore-title': 'Wiederherstellen',
  'backup.restore-explained': 'Ein Backup wird mit dem Vorhandenen zusammengeführt. Nichts wird gelöscht.',
  'backup.restore': 'Backup wiederherstellen',
  'backup.restored':
    'Aus {file} wiederhergestellt: {logs} {logs|Log|Logs}, {qsos} {qsos|QSO|QSOs}, {others} {others|weiterer Eintrag|weitere Einträge}.',
  'backup.nothing-new': '{file} enthält nichts, was hier fehlt.',
  'backup.undo': 'Rückgängig machen',
  'backup.undone': 'Die Wiederherstellung ist rückgängig gemacht.',
  'backup.deleted-logs': 'Gelöschte Logs',
  'backup.bring-back': 'Zurückholen',
  'backup.brought-back': 'Das Log ist wieder da.',
  'finding.backup-foreign': '{file} ist kein Hilltop-Backup.',
  'finding.backup-damaged': '{file} ist beschädigt oder abgeschnitten. Nichts wurde wiederhergestellt.',
  'finding.backup-newer':
    '{file} stammt von einem neueren Hilltop. Zuerst die App aktualisieren, dann wiederherstellen.',
  'finding.backup-too-large': '{file} ist grösser als die {limit} MB, die ein Backup haben darf.',
  'finding.backup-no-storage': '{file} lässt sich nicht wiederherstellen, solange der Speicher gestört ist.',

  'history.empty':
    'In diesem Log wurde nichts geändert. Änderungen und Löschungen erscheinen hier und lassen sich einzeln rückgängig machen.',
  'history.edited': 'Geändert: {what}',
  'history.deleted': 'Gelöscht: {what}',
  'history.added': 'Hinzugefügt: {what}',
  'history.restored': 'Aus einem Backup: {what}',
  'history.set-up': 'Logangaben geändert',
  'history.qsos': '{count} {count|QSO|QSOs}',
  'history.redo': 'Wiederholen',
  'history.undone': 'Zurückgenommen',
};
