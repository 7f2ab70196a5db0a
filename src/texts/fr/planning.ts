import type { planning as english } from '../en/planning';

export const planning: Record<keyof typeof english, string> = {
  'map.name': 'Carte',
  'map.hint': 'Touchez la carte : locator, km et azimut.',
  'map.switzerland': 'Suisse',
  'map.all': 'Tous les QSO',
  'map.zoom-in': 'Agrandir',
  'map.zoom-out': 'Réduire',
  'map.full-screen': 'Plein écran',

  'goals.by-band': 'Multiplicateurs par bande',
  'goals.worked': 'contacté',
  'goals.missing': 'manquant',

  'targets.pace': 'Progression',
  'targets.time-left': 'Temps restant',
  'targets.starts-in': 'Début dans',
  'targets.rate': 'Dernière heure',
  'targets.longest': 'ODX',
  'targets.ahead': '{points} d’avance sur votre meilleure session',
  'targets.behind': '{points} de retard sur votre meilleure session',
  'targets.best-night': '{day} : {early} à la même minute, {final} à la fin.',
  'targets.still-to-get': 'Encore à faire',
  'targets.regulars': 'Habitués pas encore contactés',
  'targets.nights': '{count} {count|session|sessions}',
  'targets.other-mode': 'Comptent encore dans un autre mode',

  'schedule.followed': 'Contests suivis ({count})',
  'schedule.coming': 'Prochaines dates',
  'schedule.running': 'en cours',
  'schedule.log-by': 'Délai du log : {deadline}',
  'schedule.add-night': 'Ajouter à l’agenda : {night}',
  'schedule.add-season': 'Tout ajouter à mon agenda',
  'schedule.alarms':
    'Les alarmes sonnent un jour et une heure avant le début, et avant le délai d’envoi du log. Google Agenda peut les ignorer : réglez-y les vôtres.',
  'schedule.subscriptions': 'Abonnements d’agenda',
  'schedule.subscribing':
    'Ils demandent un réseau. Si S’abonner n’ouvre rien, copiez le lien voisin dans votre agenda. Laissez l’agenda garder les alarmes.',
  'schedule.subscribe': 'S’abonner',

  'reminder.title': 'Notifications',
  'reminder.notify': 'Me signaler les sessions et les logs non envoyés',
  'reminder.limits':
    'Quand Hilltop est fermé ou que l’écran est éteint, une notification peut arriver en retard ou pas du tout. Seul votre agenda est fiable.',
  'reminder.absent': 'Ce navigateur n’a pas de notifications. Sur iPhone, installez d’abord Hilltop.',
  'reminder.denied': 'Les notifications sont bloquées. Autorisez-les pour ce site dans les réglages du navigateur.',

  'year.empty': 'Vos scores apparaîtront ici après votre premier contest. Les logs d’essai ne comptent pas.',
  'year.sum': 'Total annuel',
  'year.chart': 'Score par session',
  'year.logs': '{count} {count|log|logs}',
  'year.unranked': 'non classé',
  'year.distances': 'QSO les plus lointains',

  'paper.night': 'Session',
  'paper.site': 'Emplacement',
  'paper.print': 'Imprimer',
  'paper.hint': 'Si la batterie est vide. Recopiez les QSO ensuite, l’heure en premier : 19:32 HB9ABC …',
  'paper.sent': 'Env.',
  'paper.received': 'Reçu',
};
