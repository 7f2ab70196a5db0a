import type { formats as english } from '../en/formats';

export const formats: Record<keyof typeof english, string> = {
  'finding.file-too-large': '{file} ist grösser als die Limite von {limit} MB.',
  'remedy.file-too-large': 'Nur die Tage des Contests exportieren.',
  'finding.file-too-long': '{file} hat mehr Zeilen oder Einträge als die Limite von {limit}.',
  'finding.file-empty': '{file} ist leer.',
  'finding.file-not-text': '{file} ist ein Archiv oder ein Dokument, keine Logdatei.',
  'remedy.file-not-text': 'Entpacken oder das Log aus dem Logprogramm exportieren.',
  'finding.file-no-log': '{file} ist kein Log in EDI, Cabrillo, STF oder ADIF.',

  'finding.line-unreadable': 'Diese Zeile ist nicht lesbar: {text}',
  'remedy.line-unreadable': 'Falls es ein QSO ist: die Zeile korrigieren oder das QSO neu eingeben.',
  'finding.call-unreadable': 'Der Eintrag hat kein Rufzeichen.',
  'finding.time-unreadable': 'Aus «{text}» lassen sich Datum und Zeit nicht lesen.',
  'remedy.time-unreadable': 'Das Datum als Jahr, Monat, Tag und die Zeit als HHMM in UTC angeben.',
  'finding.band-unreadable': 'Aus «{text}» lässt sich das Band nicht lesen.',
  'finding.mode-unreadable': 'Aus «{text}» lässt sich die Betriebsart nicht lesen.',
  'finding.header-unreadable': 'Aus «{text}» lässt sich {name} nicht lesen.',
  'finding.header-repeated': '{name} kommt nochmals vor, als «{text}». Es gilt die erste Angabe, «{kept}».',
  'finding.header-date-differs': 'Kein QSO fällt auf das Datum im Logkopf, {text}. Es gelten die Daten der QSOs.',
  'finding.record-count': 'Die Datei kündigt {stated} {stated|Eintrag|Einträge} an und enthält {found}.',
  'finding.log-unfinished': '{mark} fehlt. Die Datei ist vielleicht abgeschnitten.',
  'finding.field-length': 'Die Längenangabe für {name} ist falsch. Gelesen wurde «{text}».',
  'finding.band-contradicted': 'Die Frequenz {frequency} MHz liegt nicht im Band {band}. Es gilt das Band.',
  'finding.call-uncertain': 'Es ist unklar, welches Wort das Rufzeichen ist. Angenommen wurde {call}.',
  'finding.extra-stale': 'Diese Hilltop-Bemerkung passt nicht mehr zum Log und wurde nicht verwendet: {text}',

  'finding.code-page-guessed': 'Die Datei nennt ihren Zeichensatz nicht. Sie wurde als {name} gelesen.',
  'finding.text-outside-log': 'Text vor oder nach dem Log wurde übergangen ({count}×): {text}',
  'finding.record-empty': 'Ein leerer Eintrag wurde übergangen ({count}×): {text}',
  'finding.record-shape': 'Ein Eintrag weicht vom Format ab und wurde trotzdem gelesen ({count}×): {text}',
  'finding.value-misplaced': '{text} stand im falschen Feld und wurde von dort übernommen ({count}×).',
  'finding.report-joined': '{text} wurde als Rapport und Laufnummer gelesen ({count}×).',
  'finding.serial-marked': 'Aus «{text}» wurde die Zahl als Laufnummer übernommen ({count}×).',
  'finding.band-inferred': 'Das Band ist nicht formatgerecht angegeben und wurde aus «{text}» abgeleitet ({count}×).',
  'finding.extra-taken': 'Eine Hilltop-Bemerkung ergänzt, wofür das Format kein Feld hat ({count}×): {text}',

  'finding.format-loses': '{format} hat keinen Platz für: {fields}',
  'finding.format-loses-letters': '{format} kennt nur lateinische Buchstaben. Andere werden zu «?», etwa in: {text}',
  'finding.format-drops-qsos':
    '{format} lässt {count} {count|unvollständiges oder gestrichenes QSO|unvollständige oder gestrichene QSOs} weg.',
  'finding.format-needs-extras':
    '{format} hat dafür keinen Platz, darum steht es in Bemerkungen, die nur Hilltop liest: {fields}',
};
