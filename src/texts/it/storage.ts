import type { storage as english } from '../en/storage';

export const storage: Record<keyof typeof english, string> = {
  'storage.full': 'La memoria del dispositivo è piena.',
  'storage.unavailable': 'Il browser non concede spazio a Hilltop.',
  'storage.failed': 'Salvataggio non riuscito.',
  'storage.keep-open': 'Continua, ma tieni aperto Hilltop e salva un file.',
  'storage.unsaved': '{count} QSO {count|non è ancora salvato|non sono ancora salvati}.',
  'storage.offline-ready': 'Pronto per l’uso offline',
  'storage.needs-https': 'L’uso offline e il GPS richiedono un indirizzo che inizi con https.',
  'storage.update': 'È pronta una nuova versione di Hilltop.',
  'storage.update-now': 'Aggiorna ora',
  'storage.close-other-tabs': 'Chiudi prima le altre schede di Hilltop.',
  'storage.install-title': 'Installa Hilltop prima di inserire dati',
  'storage.install-how':
    'Tocca Condividi, poi Aggiungi alla schermata Home. Safari cancella i log di una scheda dopo una settimana senza visite, e l’app installata non li vede.',
  'storage.backup-offer': 'Il tuo ultimo log non è ancora in un backup.',
  'storage.back-up': 'Fai il backup',
  'storage.not-now': 'Non ora',
  'storage.cleared':
    'I dati di Hilltop sono stati cancellati dal browser. Il log aperto è stato salvato di nuovo. Salva ora un backup. Per i log più vecchi ripristina l’ultimo backup.',
  'storage.file-ready': 'Il file è pronto',
  'storage.share-file': 'Condividi o salva',
};
