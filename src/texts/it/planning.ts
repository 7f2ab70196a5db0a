import type { planning as english } from '../en/planning';

export const planning: Record<keyof typeof english, string> = {
  'map.name': 'Mappa',
  'map.hint': 'Tocca la mappa: locatore, km e direzione.',
  'map.switzerland': 'Svizzera',
  'map.all': 'Tutti i QSO',
  'map.zoom-in': 'Ingrandisci',
  'map.zoom-out': 'Riduci',
  'map.full-screen': 'Schermo intero',

  'goals.by-band': 'Moltiplicatori per banda',
  'goals.worked': 'collegato',
  'goals.missing': 'mancante',

  'targets.pace': 'Andamento',
  'targets.time-left': 'Tempo rimasto',
  'targets.starts-in': 'Inizia tra',
  'targets.rate': 'Ultima ora',
  'targets.longest': 'ODX',
  'targets.ahead': '{points} in più della tua sessione migliore',
  'targets.behind': '{points} in meno della tua sessione migliore',
  'targets.best-night': '{day}: {early} a questo minuto, {final} alla fine.',
  'targets.still-to-get': 'Ancora da collegare',
  'targets.regulars': 'Habitué non ancora collegati',
  'targets.nights': '{count} {count|sessione|sessioni}',
  'targets.other-mode': 'Valgono ancora in un altro modo',

  'schedule.followed': 'Contest che seguo ({count})',
  'schedule.coming': 'Prossime date',
  'schedule.running': 'in corso',
  'schedule.log-by': 'Log entro {deadline}',
  'schedule.add-night': 'Aggiungi al calendario: {night}',
  'schedule.add-season': 'Aggiungi tutte al calendario',
  'schedule.alarms':
    'Gli avvisi suonano un giorno e un’ora prima dell’inizio, e prima del termine d’invio del log. Google Calendar potrebbe ignorarli: lì imposta i tuoi.',
  'schedule.subscriptions': 'Abbonamenti al calendario',
  'schedule.subscribing':
    'Richiedono la rete. Se Abbonati non apre nulla, copia il link accanto nel tuo calendario. Lascia che il calendario mantenga gli avvisi.',
  'schedule.subscribe': 'Abbonati',

  'reminder.title': 'Notifiche',
  'reminder.notify': 'Avvisami di sessioni e log non inviati',
  'reminder.limits':
    'Se Hilltop è chiuso o lo schermo è spento, una notifica può arrivare in ritardo o non arrivare. Solo il tuo calendario è affidabile.',
  'reminder.absent': 'Questo browser non ha notifiche. Su iPhone installa prima Hilltop.',
  'reminder.denied': 'Le notifiche sono bloccate. Consentile per questo sito nelle impostazioni del browser.',

  'year.empty': 'I tuoi punteggi compariranno qui dopo il primo contest. I log di prova non contano.',
  'year.sum': 'Totale annuale',
  'year.chart': 'Punteggio per sessione',
  'year.logs': '{count} log',
  'year.unranked': 'non classificato',
  'year.distances': 'QSO più lontani',

  'paper.night': 'Sessione',
  'paper.site': 'Postazione',
  'paper.print': 'Stampa',
  'paper.hint': 'Se la batteria si scarica. Ricopia poi i QSO, con l’ora per prima: 19:32 HB9ABC …',
  'paper.sent': 'Inv.',
  'paper.received': 'Ric.',
};
