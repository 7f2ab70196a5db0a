import type { dialogs as english } from '../en/dialogs';

export const dialogs: Record<keyof typeof english, string> = {
  'logger.history': 'Historique et annulation',
  'logger.merge': 'Ajouter les QSO d’un fichier',
  'logger.print': 'Imprimer le log',
  'logger.leave': 'Quitter le log ?',
  'logger.search': 'Rechercher',
  'logger.only-faults': 'Erreurs seules',
  'logger.none-found': 'Aucun QSO trouvé.',
  'logger.local-time': 'Les heures tapées sont locales',

  'dial.hint': 'Vous pouvez aussi taper une bande, un mode ou une fréquence dans la ligne.',
  'dial.follows-clock': 'La bande et le mode changent automatiquement à chaque créneau.',

  'qso.edit': 'Modifier le QSO',
  'qso.clock': 'Heure (UTC)',
  'qso.day': 'Date (UTC)',
  'qso.band': 'Bande',
  'qso.mode': 'Mode',
  'qso.frequency': 'Fréquence (kHz)',
  'qso.propagation': 'Via',
  'qso.direct': 'Direct',
  'qso.summit': 'Son sommet',
  'qso.leftover': 'Non compris',
  'qso.note': 'Note',
  'qso.more': 'Autres champs',
  'qso.is-club': 'C’est une station de club',
  'qso.running-station': 'Station run',
  'qso.multiplier-station': 'Station multi',
  'qso.time-unreadable': 'Indiquez une date et une heure, p. ex. 19:32.',
  'qso.frequency-unreadable': 'Hors des bandes amateur.',

  'score.qso-points': 'Points de {count} QSO {count|valable|valables}',
  'score.penalty': 'Pénalité',
  'score.multipliers': 'Multiplicateurs',
  'score.bonuses': 'Bonus',
  'score.total': 'Total',
  'score.rules-link': 'Règlement actuel sur {site}',

  'paste.title': 'Coller des lignes',
  'paste.lines': 'Lignes',
  'paste.hint': 'Un QSO par ligne, l’heure d’abord',
  'paste.qsos': 'QSO à enregistrer',
  'paste.unread': 'Lignes non enregistrées : {lines}',
  'paste.log': 'Enregistrer {count} QSO',
  'paste.logged': '{count} QSO {count|enregistré|enregistrés}',
  'paste.parked': 'Une ligne contient un QSO. Ces indicatifs sont mis en attente, pas dans le log : {lines}',

  'help.any-order':
    'Indicatif, locator et canton, dans n’importe quel ordre. 45LW devient un locator du pays de l’indicatif.',
  'help.dok': 'Indicatif et DOK. T7 et T 07 marchent aussi.',
  'help.pieces': 'Entrée trop tôt ? Tapez la suite : elle complète ce QSO. Plus tard, retapez d’abord l’indicatif.',
  'help.last-wins':
    'Pour corriger une valeur, retapez-la. La dernière compte. Pour corriger un QSO enregistré, touchez-le.',
  'help.names': 'Un canton peut s’écrire en toutes lettres. Les autres mots sont une note privée.',
  'help.reports': 'Un seul rapport est le rapport reçu. De deux, le premier est envoyé. À défaut, 59 ou 599.',
  'help.serial': 'Le numéro reçu. Les chiffres abrégés de la CW marchent aussi.',
  'help.sent-serial': 'Rapport et numéro envoyés, puis reçus. TX001 seul est le numéro envoyé.',
  'help.switch': 'Change de mode, de bande ou de fréquence, aussi pour les QSO suivants.',
  'help.time':
    'L’heure UTC, ou locale avec L. Après le contest, une ligne sans heure prend l’heure de la ligne précédente.',
  'help.marks':
    'Mal compris ? Touchez le mot au-dessus de la ligne et choisissez son sens. Ou tapez / devant un indicatif, NR devant un numéro.',
  'help.park': 'Garde une ligne commencée pour plus tard. Elle n’est pas dans le log. Touchez-la pour continuer.',
  'help.keys': 'Au clavier : ↓ prend la première suggestion, Esc met la ligne en attente.',
};
