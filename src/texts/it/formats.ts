import type { formats as english } from '../en/formats';

export const formats: Record<keyof typeof english, string> = {
  'finding.file-too-large': '{file} supera il limite di {limit} MB.',
  'remedy.file-too-large': 'Esporta solo i giorni del contest.',
  'finding.file-too-long': '{file} supera il limite di {limit} righe o record.',
  'finding.file-empty': '{file} è vuoto.',
  'finding.file-not-text': '{file} è un archivio o un documento, non un file di log.',
  'remedy.file-not-text': 'Decomprimilo o esporta il log dal tuo programma di log.',
  'finding.file-no-log': '{file} non è un log in un formato conosciuto ({formats}).',

  'finding.line-unreadable': 'Questa riga è illeggibile: {text}',
  'remedy.line-unreadable': 'Se è un QSO, correggi la riga o inseriscilo di nuovo.',
  'finding.call-unreadable': 'Il record non ha un nominativo.',
  'finding.time-unreadable': 'Impossibile leggere data e ora da «{text}».',
  'remedy.time-unreadable': 'Indica la data come anno, mese, giorno e l’ora come HHMM in UTC.',
  'finding.band-unreadable': 'Impossibile leggere la banda da «{text}».',
  'finding.mode-unreadable': 'Impossibile leggere il modo da «{text}».',
  'finding.header-unreadable': 'Impossibile leggere {name} da «{text}».',
  'finding.header-repeated': '{name} è ripetuto con «{text}». Vale il primo valore, «{kept}».',
  'finding.header-date-differs': 'Nessun QSO ha la data dell’intestazione, {text}. Valgono le date dei QSO.',
  'finding.record-count': 'Il file annuncia {stated} record e ne contiene {found}.',
  'finding.log-unfinished': 'Manca {mark}. Il file potrebbe essere troncato.',
  'finding.field-length': 'La lunghezza indicata per {name} è errata. Valore letto: «{text}».',
  'finding.band-contradicted': 'La frequenza {frequency} MHz non è nella banda {band}. Vale la banda.',
  'finding.frequency-ambiguous':
    'La frequenza {text} può essere in kHz o in MHz. È stata letta come {band} ({count}×).',
  'finding.date-ambiguous': 'La data {text} è ambigua. È stata letta come {day} ({count}×).',
  'finding.call-uncertain': 'Non è chiaro quale parola sia il nominativo. È stato preso {call}.',
  'finding.extra-stale': 'Questa annotazione di Hilltop non corrisponde più al log ed è stata ignorata: {text}',

  'finding.code-page-guessed': 'Il file non indica la sua codifica. È stato letto come {name}.',
  'finding.text-outside-log': 'Del testo prima o dopo il log è stato ignorato ({count}×): {text}',
  'finding.record-empty': 'Un record vuoto è stato ignorato ({count}×): {text}',
  'finding.record-shape': 'Un record non rispetta il formato, ma è stato letto comunque ({count}×): {text}',
  'finding.value-misplaced': '{text} è stato preso da un campo diverso dal suo ({count}×).',
  'finding.report-joined': '{text} è stato letto come rapporto e progressivo ({count}×).',
  'finding.serial-marked': 'Da «{text}» il numero è stato preso come progressivo ({count}×).',
  'finding.band-inferred': 'La banda non è indicata secondo il formato ed è stata dedotta da «{text}» ({count}×).',
  'finding.extra-taken': 'Un’annotazione di Hilltop aggiunge ciò che il formato non prevede ({count}×): {text}',
  'finding.value-understood': '“{text}” è stato letto come {value} ({count}×).',
  'finding.line-wrapped': 'Una riga era spezzata in due, ma è stata letta ({count}×): {text}',
  'finding.spreadsheet-cells':
    'Il file è stato salvato da un foglio di calcolo. Salvalo con Hilltop prima di inviarlo.',
  'finding.exchange-contradicted':
    'Lo scambio contiene {used}, ma un altro campo contiene {other}. Viene usato {used}.',
  'finding.heading-unknown':
    'L’intestazione “{heading}” è sconosciuta, quindi la sua colonna ({example}, …) non viene usata.',
  'remedy.heading-unknown': 'Rinominala, oppure indica nell’app che cosa contiene la colonna.',
  'finding.row-too-long':
    'Questa riga ha più celle che intestazioni. Alcuni valori potrebbero essere nella colonna sbagliata.',
  'finding.sheet-skipped':
    'Viene letta solo la tabella più lunga. Per controllare il foglio “{sheet}”, incolla le sue celle.',

  'finding.format-loses': '{format} non può contenere: {fields}',
  'finding.score-needs-extras':
    'Altri programmi daranno a questo file {other} punti, non {score}, perché {format} non ha un campo per: {fields}',
  'remedy.score-needs-extras': 'Correggi o elimina questi QSO, oppure avvisa il contest manager.',
  'finding.sota-relayed':
    'SOTA non conta i collegamenti via ripetitore o internet. {count} QSO {count|viene omesso|vengono omessi}.',
  'finding.sota-no-summit': '{count} QSO non {count|ha|hanno} una cima da nessuna parte. SOTA ne richiede una.',
  'finding.format-loses-letters': '{format} ammette solo lettere latine. Le altre diventano «?», come in: {text}',
  'finding.format-drops-qsos': '{format} omette {count} QSO {count|incompleto o annullato|incompleti o annullati}.',
  'finding.format-needs-extras':
    '{format} non può contenere questi dati, che finiscono in annotazioni lette solo da Hilltop: {fields}',
};
