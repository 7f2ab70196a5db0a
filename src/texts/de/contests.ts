export const contests = {
  'finding.place-missing': 'Kein Ortsname.',
  'remedy.place-missing': 'Den Ort, den die Station gegeben hat, als Notiz ergänzen.',
  'finding.place-not-in-file': 'Eine EDI-Datei hat kein Feld für Ortsnamen. Sie bleiben als Notizen im Log.',
  'finding.over-time-limit': 'Nach den {hours} Stunden dieser Kategorie: 0 Punkte.',
  'remedy.over-time-limit': 'Im Log lassen: Die Gegenstation braucht es.',
  'finding.no-end-in-countries': 'Eine der beiden Stationen muss in {prefixes} sein.',
  'finding.no-qso-in-countries':
    'Ohne gültiges QSO mit einem dieser Länder wird das Log für {band} nicht rangiert: {prefixes}.',
  'finding.email-missing': 'Der Veranstalter verlangt die E-Mail-Adresse im Log.',
  'remedy.email-missing': 'Bei den Stationsangaben ergänzen (RHBBS in einer EDI-Datei).',
  'finding.day-not-scheduled': 'Am {day} beginnt kein Durchgang dieses Contests.',
  'finding.judged-nationally':
    'Diesen Termin wertet jedes Land selbst aus. Der Landesverband sagt, wohin das Log geht.',
  'finding.title-against-date':
    'Der Titel nennt {name}, doch dieser Contest findet an diesem Datum nicht statt. Das Log wird nur nach km gewertet.',
  'remedy.title-against-date': 'Datum prüfen oder die Regeln wählen.',
  'finding.title-in-minority':
    'Der Titel nennt {stated}, die meisten Logs dieses Datums aber nicht. Das Log wird mit ihnen unter {series} gewertet.',
  'finding.section-not-on-band': '{section} gibt es auf {band} nicht; gewertet als {category}.',

  'contests.qso-needed': 'Nötig: ein QSO mit {prefixes}',
  'clock.not-started': 'Beginnt mit dem ersten QSO',
  'clock.first-period': 'Teil 1 · eine Pause ab {pauseHours} h',
  'clock.pause-from': 'Ohne QSO bis {time} UTC: Pause',
  'clock.paused': 'Pause · bis zum nächsten QSO',
  'clock.second-period': 'Teil 2 · keine weitere Pause',
  'clock.used-up': '{hours} h vorbei: QSOs geben 0 Punkte',

  'finding.contest-foreign': 'Das ist keine Contest-Datei von Hilltop.',
  'finding.contest-too-large': 'Eine Contest-Datei darf höchstens {limit} kB gross sein.',
  'finding.contest-not-json': 'Die Datei ist kein gültiges JSON. Kommas, Anführungszeichen und Klammern prüfen.',
  'finding.contest-not-json-at':
    'Die Datei ist kein gültiges JSON. Kommas, Anführungszeichen und Klammern bei Zeile {line} prüfen.',
  'finding.contest-field-missing': '{field}: Dieses Feld fehlt.',
  'finding.contest-field-unknown': '{field}: Dieses Feld gibt es nicht. Hier gibt es die Felder {fields}.',
  'finding.contest-field-wrong': '{field}: {value} ist ungültig. Möglich sind Werte wie {expected}.',
  'finding.contest-field-repeated': '{field}: Ein früherer Eintrag hat denselben Wert.',
  'finding.contest-band-without-section': 'sections: Für {band} gibt es keine.',
  'finding.contest-id-taken': 'id: «{id}» kollidiert mit {name}. Eine andere wählen.',
  'finding.contest-example-differs':
    '{field}: Das Beispiel nennt {stated}, die Regeln dieser Datei ergeben aber {computed}.',

  'contests.running': 'Läuft gerade: {name}',
  'contests.title': 'Contest hinzufügen',
  'contests.intro':
    'Ein Club kann jeden Contest mit km-Wertung in einer kleinen Datei beschreiben. Nach dem Import lässt sich der Contest loggen, prüfen und senden.',
  'contests.import': 'Contest-Datei importieren',
  'contests.example': 'Beispieldatei speichern',
  'contests.refused': '{file} wurde nicht importiert.',
  'contests.added': '{name} ist hinzugefügt und steht bei den Terminen.',
  'contests.added-undated': '{name} ist hinzugefügt.',
  'contests.replaced':
    '{name} ist aktualisiert. Bestehende Logs behalten ihre Regeln, bis sie in den Log-Angaben geändert werden.',
  'contests.next': 'Nächster Termin: {name}, {day}',
  'contests.sends-to': 'Logs gehen an {address}',
  'contests.unverified': 'Hilltop hat das Beispiel der Datei geprüft, aber nicht, von wem sie stammt.',
  'contests.remove': 'Entfernen',
  'contests.removed': 'Entfernt. Die Logs bleiben.',
  'contests.earlier-rules': '{name} (Kopie dieses Logs)',
};
