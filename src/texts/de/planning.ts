import type { planning as english } from '../en/planning';

export const planning: Record<keyof typeof english, string> = {
  'map.name': 'Karte',
  'map.hint': 'Karte antippen für Locator, km und Richtung.',
  'map.switzerland': 'Schweiz',
  'map.all': 'Alle QSOs',
  'map.zoom-in': 'Vergrössern',
  'map.zoom-out': 'Verkleinern',
  'map.full-screen': 'Vollbild',

  'goals.by-band': 'Multiplikatoren pro Band',
  'goals.worked': 'gearbeitet',
  'goals.missing': 'fehlt',

  'targets.pace': 'Zwischenstand',
  'targets.time-left': 'Restzeit',
  'targets.starts-in': 'Start in',
  'targets.rate': 'Letzte Stunde',
  'targets.longest': 'ODX',
  'targets.ahead': '{points} Punkte mehr als im besten Durchgang',
  'targets.behind': '{points} Punkte weniger als im besten Durchgang',
  'targets.best-night': '{day}: {early} um diese Zeit, {final} am Schluss.',
  'targets.still-to-get': 'Noch offen',
  'targets.regulars': 'Oft aktiv, noch nicht gearbeitet',
  'targets.nights': '{count} {count|Durchgang|Durchgänge}',
  'targets.other-mode': 'In anderer Betriebsart nochmals arbeiten',

  'schedule.followed': 'Meine Contests ({count})',
  'schedule.coming': 'Nächste Termine',
  'schedule.running': 'läuft',
  'schedule.log-by': 'Log senden bis {deadline}',
  'schedule.add-night': 'In den Kalender: {night}',
  'schedule.add-season': 'Alle in meinen Kalender',
  'schedule.alarms':
    'Der Kalender erinnert einen Tag und eine Stunde vor dem Start sowie vor dem Einsendeschluss. In Google Kalender muss man die Erinnerungen eventuell selbst setzen.',
  'schedule.subscriptions': 'Kalender-Abos',
  'schedule.subscribing':
    'Abos brauchen Internet. Falls «Abonnieren» nicht funktioniert, den Link daneben in den Kalender kopieren. Fragt der Kalender nach, die Erinnerungen behalten.',
  'schedule.subscribe': 'Abonnieren',

  'reminder.title': 'Benachrichtigungen',
  'reminder.notify': 'An Termine und ungesendete Logs erinnern',
  'reminder.limits':
    'Wenn Hilltop geschlossen oder der Bildschirm aus ist, kommt eine Benachrichtigung vielleicht zu spät oder gar nicht. Zuverlässig ist nur der Kalender.',
  'reminder.absent': 'Dieser Browser unterstützt keine Benachrichtigungen. Auf dem iPhone zuerst Hilltop installieren.',
  'reminder.denied':
    'Benachrichtigungen sind blockiert. Bitte in den Browser-Einstellungen für diese Website erlauben.',

  'year.empty': 'Nach dem ersten Contest stehen hier die Resultate. Übungslogs zählen nicht.',
  'year.sum': 'Jahrestotal',
  'year.chart': 'Punktzahl pro Durchgang',
  'year.logs': '{count} {count|Log|Logs}',
  'year.unranked': 'nicht rangiert',
  'year.distances': 'Weiteste QSOs',

  'paper.night': 'Durchgang',
  'paper.site': 'Standort',
  'paper.print': 'Drucken',
  'paper.hint': 'Falls der Akku leer ist. Die QSOs später abtippen, die Zeit zuerst: 19:32 HB9ABC …',
  'paper.sent': 'Geg.',
  'paper.received': 'Erh.',
};
