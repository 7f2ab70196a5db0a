import type { sending as english } from '../en/sending';

export const sending: Record<keyof typeof english, string> = {
  'send.summary': '{call}: {score} Punkte',
  'send.faults': '{count} {count|Meldung|Meldungen} prüfen',
  'send.no-faults': 'Keine Fehler gefunden',
  'send.fix': 'Ändern',
  'send.parked': 'Diese geparkten Zeilen sind nicht in der Datei: {lines}',
  'send.other-log': 'Für diesen Durchgang gibt es ein weiteres Log. Werden beide gesendet, zählt nur das letzte.',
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
  'send.upload-saved': 'Um {time} gespeichert. Bitte {names} hochladen.',
  'send.attach-saved': 'Um {time} gespeichert. Bitte {names} anhängen.',
  'send.attach-newest':
    'Die neueste Datei aus Downloads anhängen, von {time}. Es zählt die Zeit: Der Name endet vielleicht auf (1), (2) oder eine andere Nummer. Die älteren sind nicht dieses Log.',
  'send.name-used':
    'Dieser Dateiname wurde schon verwendet. Zuerst die ältere Datei in Downloads löschen, sonst erhält die neue eine Nummer.',
  'send.other-name': 'Der Veranstalter verlangt den Namen {names}.',
  'send.file-outdated':
    'Das Log wurde geändert, seit die Datei gespeichert oder geteilt wurde. Diese Datei nicht senden.',
  'send.sent-otherwise': 'Das geänderte Log ist gesendet',
  'send.not-saved': 'Die Datei wurde nicht gespeichert. Bitte nochmals versuchen.',
  'send.file-score': '{score} Punkte',
  'send.several-files': 'Das Log besteht aus {count} Dateien. Wenn der Browser fragt, alle erlauben.',
  'send.subject': 'Betreff: {subject}',
  'send.without-number':
    'Der Veranstalter verlangt diesen Namen, ohne Nummer. Dafür die Dateien dieses Namens löschen und neu speichern.',
  'send.outdated-late':
    'Das Log wurde seit dem Senden geändert. Der Einsendeschluss ist vorbei: Bitte den Veranstalter fragen, ob eine neue Datei noch zählt.',
  'send.mail-sites': 'Ich habe während des Contests den Standort gewechselt. Meine Standorte:',
  'send.sites-score': 'Andere Programme lesen nur einen und werten die Datei mit {other} statt {score} Punkten.',
  'send.sites-named':
    'Nach einem Standortwechsel das Log so senden. Seine Bemerkungen nennen dem Contest-Manager Standorte und Zeiten.',
  'send.times-changed': 'Die Zeiten von {count} {count|QSO|QSOs} wurden geändert.',
  'new.has-log': 'Für diesen Termin gibt es schon ein Log.',
  'new.second-log': 'Zweites Log starten',

  'site.question': 'War der Locator falsch, oder ist es ein neuer Standort?',
  'site.wrong': 'Er war falsch: alle QSOs korrigieren',
  'site.moved': 'Neuer Standort: bisherige QSOs behalten {locator}',
  'site.wrong-here': 'Er war falsch: nur die QSOs aus {locator} korrigieren',
  'site.wrong-short': 'Er war falsch',
  'site.moved-short': 'Neuer Standort',
  'site.may-be-forbidden': 'Die Regeln erlauben vielleicht keinen Wechsel.',
  'site.one-site':
    'Die Regeln erlauben vielleicht keinen Wechsel, und die Datei für den Veranstalter hat nur Platz für einen Locator. Hilltop nennt jeden Standort in den Bemerkungen und in der E-Mail.',
  'site.corrected': '{count} {count|QSO wird|QSOs werden} jetzt ab {locator} gewertet.',
  'site.kept': '{count} {count|QSO behält|QSOs behalten} {locator}.',
  'site.earlier': 'Vor dem Standortwechsel',
  'site.earlier-locator': 'Früherer Locator',
  'site.earlier-canton': 'Früherer Kanton',
  'notice.other-site': 'Laut GPS {found}, im Log steht aber {stated}.',
  'notice.use-site': '{site} übernehmen',
  'notice.keep-site': '{site} behalten',
  'home.other-site': 'Für diesen Durchgang gibt es schon ein Log: {site}.',
  'home.log-is-right': 'Das stimmt',
  'home.correct-log': 'Dieses Log korrigieren',

  'finding.serial-given-twice': 'Die Nummer {serial} wurde auch an {call} gegeben.',
  'finding.times-may-be-local':
    'Das Log hat in den ersten {hours} h kein QSO. Sind die Zeiten UTC? Bei Ortszeit bitte zurückstellen.',

  'remedy.serial-given-twice': 'Die wirklich gesendete Nummer stehen lassen. Nur einen Tippfehler korrigieren.',

  'summary.points': '{count|Punkt|Punkte}',
  'summary.best': 'Weitestes QSO: {km} km, {call}',
  'summary.bonuses': 'Bonus: {points} ({names})',
  'summary.multipliers': 'Multiplikatoren: {count}',
  'summary.not-counted': '{qsos}, dazu {count} ohne Wertung',
  'summary.first': 'Das erste Log in dieser Kategorie, darum noch kein Vergleich.',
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
