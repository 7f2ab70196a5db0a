import type { radio as english } from '../en/radio';

export const radio: Record<keyof typeof english, string> = {
  'radio.intro': 'Il log prende frequenza e modo dalla tua radio.',
  'radio.safety':
    'Hilltop legge soltanto e non trasmette mai. L’apertura di una porta seriale può attivare DTR e RTS per un attimo. Disattiva quindi sulla radio PTT e manipolazione da queste linee.',
  'radio.unsupported':
    'Questo browser non può collegarsi a una radio: serve Chrome su un computer o su Android, e su iPhone e iPad non è possibile.',

  'radio.choose-model': 'Scegli…',
  'radio.other-icom': 'Altro Icom',
  'radio.speed': 'Velocità (baud)',
  'radio.civ-address': 'Indirizzo CI-V',
  'radio.connect': 'Collega',
  'radio.use-bluetooth': 'Usa il Bluetooth',
  'radio.disconnect': 'Scollega',
  'radio.done': 'Fatto',
  'radio.none-by-serial':
    'Nessuna porta scelta. Se la tua manca, controlla il cavo e il suo driver. Un telefono potrebbe non accettare un cavo.',
  'radio.none-by-bluetooth': 'Nessuna radio scelta. Il Bluetooth deve essere attivo qui e sulla radio.',

  'radio.connecting': 'Collegamento…',
  'radio.linked': 'Collegata. Il log segue la radio.',
  'radio.unknown-mode': 'Collegata. Hilltop non conosce questo modo. Sceglilo a mano.',
  'radio.not-linked': 'Scollegata',
  'radio.other-band': '{mhz}: altra banda',
  'radio.by-hand': 'Imposta banda e modo a mano.',

  'radio.unplugged': 'Il cavo della radio è staccato.',
  'radio.unplugged-advice': 'Ricollegalo e Hilltop si riconnette. Altrimenti premi Collega.',
  'radio.busy': 'La porta della radio non si apre.',
  'radio.busy-advice': 'Chiudi gli altri programmi o le schede di Hilltop che la usano.',
  'radio.signals': 'Impossibile disattivare DTR e RTS.',
  'radio.signals-advice':
    'Possono far trasmettere una radio, quindi la porta è stata chiusa. Prova un altro cavo o un’altra porta.',
  'radio.choose': 'La radio non è collegata.',
  'radio.choose-advice': 'Va scelta di nuovo nel browser.',
  'radio.blocked': 'Il browser non consente il collegamento.',
  'radio.blocked-advice': 'Consenti le porte seriali o il Bluetooth nelle sue impostazioni per questo sito.',
  'radio.out-of-range': 'La radio è spenta o fuori portata.',
  'radio.out-of-range-advice': 'Accendila, con il Bluetooth. Hilltop continua a provare.',
  'radio.pairing': 'La radio non ha accettato l’associazione.',
  'radio.pairing-advice': 'La prima volta scegli Set, Bluetooth Set, Pairing Reception sulla radio.',
  'radio.silent': 'La radio non risponde.',
  'radio.silent-advice': 'È accesa?',
  'radio.noise': 'Le risposte della radio sono illeggibili.',
  'radio.noise-advice': 'Hai scelto il modello giusto?',
  'radio.refused': 'La radio rifiuta la lettura.',
  'radio.refused-advice': 'Controlla il modello ed esci dal menu o dal canale di memoria vuoto della radio.',
  'radio.address': 'L’indirizzo CI-V non è valido.',
  'radio.address-advice': 'Da 01 a DF, come A4. Si trova nel menu della radio.',
  'radio.check-speed': 'Controlla il cavo e scegli la velocità impostata nel menu della radio.',
  'radio.check-address': 'L’indirizzo CI-V deve essere quello della radio.',
  'radio.check-rts': 'Se la radio ha l’impostazione CAT RTS, disattivala.',

  'radio.transverters': 'Transverter',
  'radio.offset-hint':
    'L’offset si somma alla frequenza della radio finché il log è su quella banda. Per 1296 MHz da 144 MHz è 1152.',
  'radio.add-transverter': 'Aggiungi un transverter',
  'radio.choose-band': 'Banda di trasmissione…',
  'radio.offset': 'Offset per {band}, in MHz',
  'radio.offset-unreadable': 'Un numero, come 1152 o -116.',
  'radio.offset-inside': 'Ora risulta {mhz} MHz.',
  'radio.offset-outside': 'Ora risulta {mhz} MHz, fuori da questa banda.',
};
