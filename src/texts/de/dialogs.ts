import type { dialogs as english } from '../en/dialogs';

export const dialogs: Record<keyof typeof english, string> = {
  'logger.history': 'Änderungsverlauf',
  'logger.merge': 'QSOs aus Datei hinzufügen',
  'logger.print': 'Log drucken',
  'logger.leave': 'Log verlassen?',
  'logger.search': 'Suchen',
  'logger.only-faults': 'Nur Fehler',
  'logger.none-found': 'Kein QSO gefunden.',
  'logger.local-time': 'Getippte Zeiten sind Lokalzeit',

  'dial.hint': 'Band, Betriebsart oder Frequenz lassen sich auch in die QSO-Zeile tippen.',
  'dial.follows-clock': 'Band und Betriebsart wechseln automatisch mit jedem Zeitfenster.',

  'qso.edit': 'QSO bearbeiten',
  'qso.clock': 'Zeit (UTC)',
  'qso.day': 'Datum (UTC)',
  'qso.band': 'Band',
  'qso.mode': 'Betriebsart',
  'qso.frequency': 'Frequenz (kHz)',
  'qso.propagation': 'Via',
  'qso.direct': 'Direkt',
  'qso.summit': 'Gipfel (S2S)',
  'qso.leftover': 'Nicht erkannt',
  'qso.note': 'Notiz',
  'qso.more': 'Weitere Felder',
  'qso.is-club': 'Dies ist eine Clubstation',
  'qso.running-station': 'Run-Station',
  'qso.multiplier-station': 'Multi-Station',
  'qso.time-unreadable': 'Datum und Zeit angeben, z. B. 19:32.',
  'qso.frequency-unreadable': 'Ausserhalb der Amateurbänder.',

  'score.qso-points': 'Punkte aus {count} {count|gültigem QSO|gültigen QSOs}',
  'score.penalty': 'Strafpunkte',
  'score.multipliers': 'Multiplikatoren',
  'score.bonuses': 'Bonuspunkte',
  'score.total': 'Total',
  'score.rules-link': 'Aktuelles Reglement auf {site}',

  'paste.title': 'Zeilen einfügen',
  'paste.lines': 'Zeilen',
  'paste.hint': 'Ein QSO pro Zeile, die Zeit zuerst',
  'paste.qsos': 'Neue QSOs',
  'paste.unread': 'Diese Zeilen kommen nicht ins Log: {lines}',
  'paste.log': '{count} {count|QSO|QSOs} loggen',
  'paste.logged': '{count} {count|QSO|QSOs} geloggt',
  'paste.parked': 'Eine Zeile enthält ein QSO. Diese Rufzeichen werden geparkt und nicht geloggt: {lines}',

  'help.any-order':
    'Rufzeichen, Locator und Kanton in beliebiger Reihenfolge. 45LW wird zu einem Locator im Land des Rufzeichens ergänzt.',
  'help.dok': 'Rufzeichen und DOK. T7 und T 07 gehen auch.',
  'help.pieces':
    'Enter zu früh gedrückt? Den Rest tippen: Er ergänzt dieses QSO. Später zuerst nochmals das Rufzeichen tippen.',
  'help.last-wins':
    'Zum Korrigieren den Wert nochmals tippen. Der letzte zählt. Ein geloggtes QSO zum Ändern antippen.',
  'help.names': 'Ein Kanton geht auch mit Namen. Andere Wörter sind eine private Notiz.',
  'help.reports': 'Ein Rapport ist der erhaltene. Von zweien ist der erste der gegebene. Ohne Angabe 59 oder 599.',
  'help.serial': 'Die erhaltene Laufnummer. CW-Kurzziffern gehen auch.',
  'help.sent-serial': 'Zuerst gegebener, dann erhaltener Rapport mit Nummer. TX001 allein ist die gegebene Nummer.',
  'help.switch': 'Wechselt Betriebsart, Band oder Frequenz, auch für die nächsten QSOs.',
  'help.time':
    'Die Zeit in UTC, oder mit L in Lokalzeit. Nach dem Contest erhält eine Zeile ohne Zeit die Zeit der Zeile davor.',
  'help.marks':
    'Falsch verstanden? Das Wort über der Zeile antippen und die Bedeutung wählen. Oder / vor ein Rufzeichen, NR vor eine Nummer tippen.',
  'help.park': 'Legt eine angefangene Zeile für später zur Seite. Sie ist nicht im Log. Zum Weitermachen antippen.',
  'help.keys': 'Auf einer Tastatur: ↓ übernimmt den ersten Vorschlag, Esc parkt die Zeile.',
};
