import type { radio as english } from '../en/radio';

export const radio: Record<keyof typeof english, string> = {
  'radio.intro': 'Le log reprend la fréquence et le mode de votre radio.',
  'radio.safety':
    'Hilltop ne fait que lire et n’émet jamais. L’ouverture d’un port série peut activer DTR et RTS un instant. Désactivez donc sur la radio le PTT et la manipulation par ces lignes.',
  'radio.unsupported':
    'Ce navigateur ne peut pas se connecter à une radio : il faut Chrome sur un ordinateur ou sur Android, et aucun iPhone ni iPad ne le permet.',

  'radio.choose-model': 'Choisir…',
  'radio.other-icom': 'Autre Icom',
  'radio.speed': 'Vitesse (bauds)',
  'radio.civ-address': 'Adresse CI-V',
  'radio.connect': 'Connecter',
  'radio.use-bluetooth': 'Utiliser le Bluetooth',
  'radio.disconnect': 'Déconnecter',
  'radio.done': 'Terminé',
  'radio.none-by-serial':
    'Aucun port choisi. Si le vôtre manque, vérifiez le câble et son pilote. Un téléphone n’accepte pas toujours un câble.',
  'radio.none-by-bluetooth': 'Aucune radio choisie. Le Bluetooth doit être activé ici et sur la radio.',

  'radio.connecting': 'Connexion…',
  'radio.linked': 'Connectée. Le log suit la radio.',
  'radio.unknown-mode': 'Connectée. Hilltop ne connaît pas ce mode. Choisissez-le à la main.',
  'radio.not-linked': 'Coupée',
  'radio.other-band': '{mhz} : autre bande',
  'radio.by-hand': 'Réglez bande et mode à la main.',

  'radio.unplugged': 'Le câble de la radio est débranché.',
  'radio.unplugged-advice': 'Rebranchez-le, et Hilltop se reconnecte. Sinon, appuyez sur Connecter.',
  'radio.busy': 'Le port de la radio ne s’ouvre pas.',
  'radio.busy-advice': 'Fermez tout autre programme ou onglet Hilltop qui l’utilise.',
  'radio.signals': 'DTR et RTS n’ont pas pu être désactivés.',
  'radio.signals-advice':
    'Ils peuvent faire émettre une radio, le port a donc été fermé. Essayez un autre câble ou port.',
  'radio.choose': 'La radio n’est pas connectée.',
  'radio.choose-advice': 'Il faut la choisir à nouveau dans le navigateur.',
  'radio.blocked': 'Le navigateur n’autorise pas la connexion.',
  'radio.blocked-advice': 'Autorisez les ports série ou le Bluetooth dans ses réglages pour ce site.',
  'radio.out-of-range': 'La radio est éteinte ou hors de portée.',
  'radio.out-of-range-advice': 'Allumez-la, avec le Bluetooth. Hilltop continue d’essayer.',
  'radio.pairing': 'La radio n’a pas accepté l’appairage.',
  'radio.pairing-advice': 'La première fois, choisissez Set, Bluetooth Set, Pairing Reception sur la radio.',
  'radio.silent': 'La radio ne répond pas.',
  'radio.silent-advice': 'Est-elle allumée ?',
  'radio.noise': 'Les réponses de la radio sont illisibles.',
  'radio.noise-advice': 'Le bon modèle est-il choisi ?',
  'radio.refused': 'La radio refuse la lecture.',
  'radio.refused-advice': 'Vérifiez le modèle, et quittez le menu ou le canal mémoire vide de la radio.',
  'radio.address': 'L’adresse CI-V n’est pas valable.',
  'radio.address-advice': 'De 01 à DF, comme A4. Elle figure dans le menu de la radio.',
  'radio.check-speed': 'Vérifiez le câble et choisissez la vitesse réglée dans le menu de la radio.',
  'radio.check-address': 'L’adresse CI-V doit être celle de la radio.',
  'radio.check-rts': 'Si la radio a le réglage CAT RTS, désactivez-le.',

  'radio.transverters': 'Transverters',
  'radio.offset-hint':
    'Le décalage s’ajoute à la fréquence de la radio tant que le log est sur cette bande. Pour 1296 MHz à partir de 144 MHz, il est de 1152.',
  'radio.add-transverter': 'Ajouter un transverter',
  'radio.choose-band': 'Bande d’émission…',
  'radio.offset': 'Décalage pour {band}, en MHz',
  'radio.offset-unreadable': 'Un nombre, comme 1152 ou -116.',
  'radio.offset-inside': 'Cela donne maintenant {mhz} MHz.',
  'radio.offset-outside': 'Cela donne maintenant {mhz} MHz, hors de cette bande.',
};
