import type { sending as english } from '../en/sending';

export const sending: Record<keyof typeof english, string> = {
  'send.summary': '{call}: {score} Punkte',
  'send.faults': 'Zuerst {count} {count|Meldung|Meldungen} prüfen',
  'send.no-faults': 'Keine Fehler gefunden',
  'send.fix': 'Ändern',
  'send.parked': 'Diese geparkten Zeilen sind nicht in der Datei: {lines}',
  'send.other-log': 'Für diesen Durchgang gibt es ein weiteres Log. Werden beide gesendet, zählt nur das letzte.',
  'send.no-power': 'Ohne Angabe der Leistung wird das Log als {power} gewertet.',
  'send.file': 'Für den Veranstalter',
  'send.format': 'Format',
  'send.save': 'Datei speichern',
  'send.deadline': 'Einsendeschluss: {deadline}',
  'send.address': 'Adresse',
  'send.copy': 'Adresse kopieren',
  'send.copied': 'Adresse kopiert',
  'send.not-copied': 'Der Browser hat das Kopieren nicht erlaubt.',
  'send.share': 'Per E-Mail teilen',
  'send.share-to': 'An {address} senden',
  'send.refused':
    'Dieser Browser kann diesen Dateityp nicht teilen. Die Datei speichern und dann an die E-Mail anhängen.',
  'send.mail': 'An {address} schreiben',
  'send.mail-body': 'Log von {call} für {contest}\nDatum: {day}\nBand: {bands}\nQSOs: {count}\nPunkte: {score}',
  'send.upload': 'Auf {site} hochladen',
  'send.last-resort': 'Notlösung',
  'send.txt-hint':
    'Eine Kopie lässt sich als .txt-Datei teilen. Der Veranstalter nimmt sie vielleicht nicht an. Darum in der E-Mail erklären, worum es sich handelt.',
  'send.share-txt': 'Kopie als .txt teilen',
  'send.practice': 'Dies ist ein Übungslog. Bitte nicht einsenden.',
  'send.state-no': 'Das Log nach dem Senden hier markieren. Dann kommen keine Erinnerungen mehr.',
  'send.state-yes': 'Als gesendet markiert.',
  'send.state-outdated':
    'Das Log wurde seit dem Senden geändert. Bitte neu senden: Es zählt das letzte Log vor dem Einsendeschluss.',
  'send.mark': 'Als gesendet markieren',
  'send.unmark': 'Doch nicht gesendet',
  'send.copies': 'Fürs eigene Logbuch',
  'send.paper': 'Für Postversand drucken',
  'send.deadline-passed':
    'Der Einsendeschluss ist vorbei: {deadline}. Der Veranstalter nimmt das Log vielleicht nicht mehr an.',
  'send.next': 'Nächster Schritt',
  'send.attach-saved': 'Um {time} gespeichert. Bitte {names} anhängen.',
  'send.attach-newest':
    'Die neueste Datei aus Downloads anhängen, von {time}. Sie heisst vielleicht {example}. Die ältere löschen: Sie ist nicht dieses Log.',
  'send.name-used':
    'Dieser Dateiname wurde schon verwendet. Zuerst die ältere Datei in Downloads löschen, sonst erhält die neue eine Nummer.',
  'send.other-name': 'Der Veranstalter verlangt den Namen {names}.',
  'send.file-outdated':
    'Das Log wurde geändert, seit die Datei gespeichert oder geteilt wurde. Diese Datei nicht senden.',
  'send.sent-otherwise': 'Das geänderte Log ist gesendet',
  'send.not-saved': 'Die Datei wurde nicht gespeichert. Bitte nochmals versuchen.',
  'send.several-files': 'Das Log besteht aus {count} Dateien. Wenn der Browser fragt, alle erlauben.',
  'send.subject': 'Betreff: {subject}',
  'new.has-log': 'Für diesen Termin gibt es schon ein Log.',
  'new.second-log': 'Zweites Log starten',

  'finding.serial-given-twice': 'Die Nummer {serial} wurde auch an {call} gegeben.',

  'remedy.serial-given-twice': 'Die wirklich gesendete Nummer stehen lassen. Nur einen Tippfehler korrigieren.',

  'summary.points': '{count|Punkt|Punkte}',
  'summary.best': 'Grösste Distanz: {km} km, {call}',
  'summary.bonuses': 'Bonus: {points} ({names})',
  'summary.multipliers': 'Multiplikatoren: {count}',
  'summary.first': 'Der erste Durchgang in dieser Kategorie',
  'summary.record': 'Neuer Bestwert. Bisher: {best}',
  'summary.place': 'Platz {place} von {count} Durchgängen. Bestwert: {best}',
  'summary.last': 'Letztes Mal: {score} ({difference})',
  'summary.share': 'Bild teilen',
  'summary.save': 'Bild speichern',

  'conflict.title': 'Konflikte',
  'conflict.count': '{count} {count|Konflikt ist|Konflikte sind} unten aufgeführt.',
  'conflict.field':
    '{field} wurde auf beiden Geräten geändert. Die spätere Änderung gilt: {kept}. Nicht übernommen: {lost}.',
  'conflict.deleted': 'Auf einem Gerät gelöscht, auf dem anderen geändert. Es bleibt gelöscht.',
  'conflict.not-deleted': 'Auf einem Gerät gelöscht, auf dem anderen geändert. Das Log bleibt erhalten.',
  'conflict.open': 'Öffnen',
  'conflict.dismiss': 'Liste leeren',
};
