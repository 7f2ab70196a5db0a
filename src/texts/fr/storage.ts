import type { storage as english } from '../en/storage';

export const storage: Record<keyof typeof english, string> = {
  'storage.full': 'L’appareil est plein.',
  'storage.unavailable': 'Le navigateur n’accorde aucun stockage à Hilltop.',
  'storage.failed': 'L’enregistrement a échoué.',
  'storage.keep-open': 'Continuez, mais gardez Hilltop ouvert et enregistrez un fichier.',
  'storage.unsaved': '{count} QSO {count|n’est pas encore enregistré|ne sont pas encore enregistrés}.',
  'storage.offline-ready': 'Prêt pour l’usage hors ligne',
  'storage.needs-https': 'L’usage hors ligne et le GPS exigent une adresse commençant par https.',
  'storage.update': 'Une nouvelle version de Hilltop est prête.',
  'storage.update-now': 'Mettre à jour',
  'storage.close-other-tabs': 'Fermez d’abord les autres onglets de Hilltop.',
  'storage.install-title': 'Installez Hilltop avant toute saisie',
  'storage.install-how':
    'Touchez Partager, puis Sur l’écran d’accueil. Safari efface les logs d’un onglet après une semaine sans visite, et l’app installée ne les voit pas.',
  'storage.backup-offer': 'Votre dernier log n’est pas encore sauvegardé.',
  'storage.back-up': 'Sauvegarder',
  'storage.not-now': 'Plus tard',
  'storage.cleared':
    'Les données de Hilltop ont été effacées du navigateur. Le log ouvert a été réenregistré. Faites une sauvegarde. Pour les anciens logs, restaurez la dernière.',
  'storage.file-ready': 'Le fichier est prêt',
  'storage.share-file': 'Partager ou enregistrer',

  'backup.title': 'Sauvegarde',
  'backup.explained':
    'Un seul fichier contient tous vos logs, vos réglages et le dépouillement. Conservez-le ailleurs que sur cet appareil.',
  'backup.save': 'Enregistrer la sauvegarde',
  'backup.last': 'Dernière sauvegarde : {time}',
  'backup.never': 'Aucune sauvegarde pour l’instant.',
  'backup.incomplete': 'Tant que le stockage est en panne, d’anciens logs peuvent manquer dans la sauvegarde.',
  'backup.is-kept': 'Le navigateur n’effacera pas automatiquement les données de Hilltop.',
  'backup.may-be-cleared':
    'Le navigateur peut effacer les données de Hilltop si la place manque. Installer l’app l’évite en général.',
  'backup.restore-title': 'Restauration',
  'backup.restore-explained':
    'La sauvegarde est fusionnée champ par champ avec les données présentes. Vous pouvez l’annuler.',
  'backup.restore': 'Restaurer une sauvegarde',
  'backup.restored':
    'Restauré depuis {file} : {logs} {logs|log|logs}, {qsos} QSO, {others} {others|autre élément|autres éléments}.',
  'backup.nothing-new': '{file} ne contient rien de nouveau.',
  'backup.undo': 'Annuler la restauration',
  'backup.undone': 'La restauration est annulée.',
  'backup.deleted-logs': 'Logs supprimés',
  'backup.bring-back': 'Récupérer',
  'backup.brought-back': 'Le log est récupéré.',
  'backup.not-saved': 'La sauvegarde n’a pas été enregistrée.',
  'finding.backup-foreign': '{file} n’est pas une sauvegarde Hilltop.',
  'finding.backup-damaged': '{file} est endommagé ou tronqué. Rien n’a été restauré.',
  'finding.backup-newer': '{file} provient d’un Hilltop plus récent. Mettez l’app à jour, puis restaurez-le.',
  'finding.backup-too-large': '{file} dépasse les {limit} Mo permis pour une sauvegarde.',
  'finding.backup-no-storage': '{file} ne peut pas être restauré tant que le stockage est en panne.',

  'history.empty':
    'Rien n’a été modifié dans ce log. Les modifications et suppressions apparaissent ici, et chacune peut être annulée.',
  'history.edited': 'Modifié : {what}',
  'history.deleted': 'Supprimé : {what}',
  'history.added': 'Ajouté : {what}',
  'history.restored': 'D’une sauvegarde : {what}',
  'history.set-up': 'Données du log modifiées',
  'history.qsos': '{count} QSO',
  'history.redo': 'Rétablir',
  'history.undone': 'Annulé',
  'history.moved': 'Déplacement après {what}',
};
