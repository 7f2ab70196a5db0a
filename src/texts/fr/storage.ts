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
};
