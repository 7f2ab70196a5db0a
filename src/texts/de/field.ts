import type { field as english } from '../en/field';

export const field: Record<keyof typeof english, string> = {
  'compass.ask': '{bearing}°. Kompass verwenden',
  'compass.turn': '{degrees}° im Uhrzeigersinn ab Blickrichtung',

  'map.name': 'Karte',
  'map.hint': 'Karte antippen für Locator, km und Richtung.',
  'map.switzerland': 'Schweiz',
  'map.all': 'Alle QSOs',
  'map.zoom-in': 'Vergrössern',
  'map.zoom-out': 'Verkleinern',

  'goals.by-band': 'Multiplikatoren pro Band',
  'goals.worked': 'gearbeitet',
  'goals.missing': 'fehlt',

  'chase.pace': 'Tempo',
  'chase.score': 'Punkte',
  'chase.time-left': 'Restzeit',
  'chase.starts-in': 'Start in',
  'chase.rate': 'Letzte Stunde',
  'chase.longest': 'ODX',
  'chase.ahead': '{points} Punkte vor dem besten Abend',
  'chase.behind': '{points} Punkte hinter dem besten Abend',
  'chase.best-night': '{day}: {early} zu dieser Minute, {final} am Schluss.',
  'chase.still-to-get': 'Noch offen',
  'chase.regulars': 'Stammgäste, noch nicht gearbeitet',
  'chase.nights': '{count} {count|Abend|Abende}',
  'chase.other-mode': 'Zählen noch in anderer Betriebsart',

  'schedule.followed': 'Meine Contests ({count})',
  'schedule.coming': 'Nächste Termine',
  'schedule.running': 'läuft',
  'schedule.log-by': 'Log bis {deadline}',
  'schedule.add-night': 'In den Kalender: {night}',
  'schedule.add-season': 'Alle in meinen Kalender',
  'schedule.alarms':
    'Der Kalender erinnert einen Tag und eine Stunde vor dem Start sowie vor dem Einsendeschluss. Google Kalender ignoriert das unter Umständen: dort eigene Erinnerungen setzen.',
  'schedule.subscriptions': 'Kalender-Abos',
  'schedule.subscribing':
    'Dafür braucht es Netz. Öffnet «Abonnieren» nichts, den Link daneben in den Kalender kopieren. Die Erinnerungen im Kalender nicht entfernen lassen.',
  'schedule.subscribe': 'Abonnieren',

  'reminder.title': 'Benachrichtigungen',
  'reminder.notify': 'An Termine und ungesendete Logs erinnern',
  'reminder.limits':
    'Eine Web-App kann sich nicht pünktlich melden, wenn sie geschlossen oder der Bildschirm aus ist: Eine Benachrichtigung kommt vielleicht spät oder nie. Verlässlich ist nur der Kalender.',
  'reminder.absent': 'Dieser Browser kennt keine Benachrichtigungen. Auf dem iPhone zuerst Hilltop installieren.',
  'reminder.denied':
    'Benachrichtigungen sind blockiert. Bitte in den Browser-Einstellungen für diese Website erlauben.',
  'reminder.starts': 'Start: {time}',
  'reminder.unsent': 'Das Log ist noch nicht gesendet. Einsendeschluss: {deadline}',

  'year.empty': 'Nach dem ersten Contest stehen hier die Resultate. Übungslogs zählen nicht.',
  'year.sum': 'Jahrestotal',
  'year.chart': 'Punktzahl pro Abend',
  'year.logs': '{count} {count|Log|Logs}',
  'year.unranked': 'nicht rangiert',
  'year.distances': 'Grösste Distanzen',

  'paper.night': 'Abend',
  'paper.site': 'Standort',
  'paper.print': 'Drucken',
  'paper.hint': 'Für den Tag, an dem der Akku leer ist. Später abtippen, die Zeit zuerst: 19:32 HB9ABC …',
  'paper.sent': 'Geg.',
  'paper.received': 'Erh.',
};
