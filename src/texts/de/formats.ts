import type { formats as english } from '../en/formats';

export const formats: Record<keyof typeof english, string> = {
  'finding.file-too-large': '{file} ist grösser als die Limite von {limit} MB.',
  'remedy.file-too-large': 'Nur die Tage des Contests exportieren.',
  'finding.file-too-long': '{file} hat mehr Zeilen oder Einträge als die Limite von {limit}.',
  'finding.file-empty': '{file} ist leer.',
  'finding.file-not-text': '{file} ist ein Archiv oder ein Dokument, keine Logdatei.',
  'remedy.file-not-text': 'Entpacken oder das Log aus dem Logprogramm exportieren.',
  'finding.file-no-log': '{file} ist kein Log in einem bekannten Format ({formats}).',

  'finding.line-unreadable': 'Diese Zeile ist nicht lesbar: {text}',
  'remedy.line-unreadable': 'Falls es ein QSO ist: die Zeile korrigieren oder das QSO neu eingeben.',
  'finding.call-unreadable': 'Der Eintrag hat kein Rufzeichen.',
  'finding.time-unreadable': 'Aus «{text}» lassen sich Datum und Zeit nicht lesen.',
  'remedy.time-unreadable': 'Das Datum als Jahr, Monat, Tag und die Zeit als HHMM in UTC angeben.',
  'finding.band-unreadable': 'Aus «{text}» lässt sich das Band nicht lesen.',
  'finding.mode-unreadable': 'Aus «{text}» lässt sich die Betriebsart nicht lesen.',
  'finding.header-unreadable': 'Aus «{text}» lässt sich {name} nicht lesen.',
  'finding.header-repeated': '{name} kommt nochmals vor, als «{text}». Es gilt die erste Angabe, «{kept}».',
  'finding.header-date-differs':
    'Kein QSO hat das Datum aus dem Logkopf, {text}. Es gilt das Datum der einzelnen QSOs.',
  'finding.record-count': 'Die Datei gibt {stated} {stated|Eintrag|Einträge} an, enthält aber {found}.',
  'finding.log-unfinished': '{mark} fehlt. Die Datei ist vielleicht unvollständig.',
  'finding.field-length': 'Die Längenangabe für {name} ist falsch. Gelesen wurde «{text}».',
  'finding.band-contradicted': 'Die Frequenz {frequency} MHz liegt nicht im Band {band}. Es gilt das Band.',
  'finding.frequency-ambiguous': 'Die Frequenz {text} kann kHz oder MHz sein. Sie wurde als {band} gelesen ({count}×).',
  'finding.date-ambiguous': 'Das Datum {text} ist zweideutig. Es wurde als {day} gelesen ({count}×).',
  'finding.call-uncertain': 'Es ist unklar, welches Wort das Rufzeichen ist. Verwendet wird {call}.',
  'finding.extra-stale': 'Diese Hilltop-Bemerkung passt nicht mehr zum Log und wurde ignoriert: {text}',

  'finding.code-page-guessed': 'Die Datei gibt keinen Zeichensatz an. Sie wurde als {name} gelesen.',
  'finding.text-outside-log': 'Text vor oder nach dem Log wurde übersprungen ({count}×): {text}',
  'finding.record-empty': 'Ein leerer Eintrag wurde übersprungen ({count}×): {text}',
  'finding.record-shape': 'Ein Eintrag weicht vom Format ab und wurde trotzdem gelesen ({count}×): {text}',
  'finding.value-misplaced': '{text} stand im falschen Feld und wurde von dort übernommen ({count}×).',
  'finding.report-joined': '{text} wurde als Rapport und Laufnummer gelesen ({count}×).',
  'finding.serial-marked': 'Aus «{text}» wurde die Zahl als Laufnummer übernommen ({count}×).',
  'finding.band-inferred': 'Das Band fehlt oder weicht vom Format ab. Es wurde aus «{text}» abgeleitet ({count}×).',
  'finding.extra-taken': 'Zusätzliche Angaben wurden aus einer Hilltop-Bemerkung gelesen ({count}×): {text}',
  'finding.value-understood': '„{text}“ wurde als {value} gelesen ({count}×).',
  'finding.line-wrapped': 'Eine Zeile war umbrochen, liess sich aber lesen ({count}×): {text}',
  'finding.spreadsheet-cells': 'Die Datei stammt aus einer Tabellenkalkulation. Vor dem Senden mit Hilltop speichern.',
  'finding.exchange-contradicted':
    'Im Austausch steht {used}, in einem anderen Feld aber {other}. Verwendet wird {used}.',
  'finding.heading-unknown':
    'Die Überschrift „{heading}“ ist unbekannt. Ihre Spalte ({example}, …) wird nicht verwendet.',
  'remedy.heading-unknown': 'Umbenennen oder in der App angeben, was die Spalte enthält.',
  'finding.row-too-long':
    'Diese Zeile hat mehr Zellen als Überschriften. Werte stehen vielleicht in der falschen Spalte.',
  'finding.sheet-skipped':
    'Nur die längste Tabelle wird gelesen. Um das Blatt „{sheet}“ zu prüfen, seine Zellen einfügen.',

  'finding.format-loses': '{format} kann diese Angaben nicht speichern: {fields}',
  'finding.score-needs-extras':
    'Andere Programme werten diese Datei mit {other} statt {score} Punkten, denn {format} hat kein Feld für: {fields}',
  'remedy.score-needs-extras': 'Diese QSOs korrigieren oder löschen, oder den Contest-Manager informieren.',
  'finding.sota-relayed':
    'SOTA wertet keine Verbindungen über Relais oder Internet. {count} {count|QSO wird|QSOs werden} weggelassen.',
  'finding.sota-no-summit': '{count} {count|QSO hat|QSOs haben} auf keiner Seite einen Gipfel. SOTA verlangt einen.',
  'finding.format-loses-letters':
    '{format} kann nur lateinische Buchstaben speichern. Andere werden zu «?», z. B. in: {text}',
  'finding.format-drops-qsos':
    '{format} lässt {count} {count|unvollständiges oder gestrichenes QSO|unvollständige oder gestrichene QSOs} weg.',
  'finding.format-needs-extras':
    '{format} hat keine Felder für diese Angaben. Sie stehen darum in Bemerkungen, die nur Hilltop liest: {fields}',
};
