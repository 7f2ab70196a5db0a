export const contests = {
  'finding.place-missing': 'Manca il nome della località.',
  'remedy.place-missing': 'Aggiungi come nota la località data dalla stazione.',
  'finding.place-not-in-file': 'Un file EDI non ha un campo per i luoghi. Restano nel log come note.',
  'finding.over-time-limit': 'Dopo le {hours} ore di questa categoria: 0 punti.',
  'remedy.over-time-limit': 'Lascialo nel log: serve all’altra stazione.',
  'finding.no-end-in-countries': 'Una delle due stazioni deve essere in {prefixes}.',
  'finding.no-qso-in-countries':
    'Senza un QSO valido con uno di questi paesi il log per {band} non entra in classifica: {prefixes}.',
  'finding.email-missing': 'L’organizzatore vuole il tuo indirizzo e-mail nel log.',
  'remedy.email-missing': 'Aggiungilo ai dati della stazione (RHBBS in un file EDI).',
  'finding.day-not-scheduled': 'Nessuna sessione di questo contest inizia il {day}.',
  'finding.judged-nationally':
    'Questa data è valutata da ogni paese. Chiedi alla tua associazione nazionale dove inviare il log.',
  'finding.title-against-date':
    'Il titolo indica {name}, ma questo contest non si svolge in questa data. Il log è valutato solo in km.',
  'remedy.title-against-date': 'Controlla la data o scegli il regolamento.',
  'finding.title-in-minority':
    'Il titolo indica {stated}, ma la maggior parte dei log di questa data no. Il log è classificato con loro, sotto {series}.',
  'finding.section-not-on-band': '{section} non esiste su {band}; calcolato come {category}.',

  'contests.qso-needed': 'Serve un QSO con {prefixes}',
  'clock.not-started': 'Parte con il primo QSO',
  'clock.first-period': 'Periodo 1 · una pausa da {pauseHours} h',
  'clock.pause-from': 'Senza QSO fino a {time} UTC: pausa',
  'clock.paused': 'Pausa · fino al prossimo QSO',
  'clock.second-period': 'Periodo 2 · nessun’altra pausa',
  'clock.used-up': '{hours} h finite: QSO a 0 punti',

  'finding.contest-foreign': 'Questo non è un file di contest di Hilltop.',
  'finding.contest-too-large': 'Un file di contest può avere al massimo {limit} kB.',
  'finding.contest-not-json': 'Il file non è JSON valido. Controlla virgole, virgolette e parentesi.',
  'finding.contest-not-json-at':
    'Il file non è JSON valido. Controlla virgole, virgolette e parentesi vicino alla riga {line}.',
  'finding.contest-field-missing': '{field}: questo campo manca.',
  'finding.contest-field-unknown': '{field}: questo campo non esiste. Qui i campi sono {fields}.',
  'finding.contest-field-wrong': '{field}: {value} non è valido. Valori possibili: {expected}.',
  'finding.contest-field-repeated': '{field}: una voce precedente ha lo stesso valore.',
  'finding.contest-band-without-section': 'sections: nessuna è aperta su {band}.',
  'finding.contest-id-taken': 'id: «{id}» è in conflitto con {name}. Scegline un altro.',
  'finding.contest-example-differs':
    '{field}: l’esempio indica {stated}, ma le regole di questo file danno {computed}.',

  'contests.running': 'In corso: {name}',
  'contests.title': 'Aggiungi un contest',
  'contests.intro':
    'Un club può descrivere ogni contest a km in un piccolo file. Importalo per registrare, controllare e inviare quel contest.',
  'contests.import': 'Importa un file di contest',
  'contests.example': 'Salva un file di esempio',
  'contests.refused': '{file} non è stato importato.',
  'contests.added': '{name} è stato aggiunto ed è nel tuo calendario.',
  'contests.added-undated': '{name} è stato aggiunto.',
  'contests.replaced':
    '{name} è aggiornato. I tuoi log mantengono le loro regole finché non le cambi nei dati del log.',
  'contests.next': 'Prossima data: {name}, {day}',
  'contests.sends-to': 'I log vanno a {address}',
  'contests.unverified': 'Hilltop ha verificato l’esempio del file, ma non il suo autore.',
  'contests.remove': 'Rimuovi',
  'contests.removed': 'Rimosso. I suoi log restano.',
  'contests.earlier-rules': '{name} (copia di questo log)',
};
