import type { radio as english } from '../en/radio';

export const radio: Record<keyof typeof english, string> = {
  'radio.intro': 'Das Log übernimmt Frequenz und Betriebsart vom Funkgerät.',
  'radio.safety':
    'Hilltop liest nur und sendet nie. Beim Öffnen eines seriellen Anschlusses können DTR und RTS kurz aktiv sein. Deshalb am Funkgerät PTT und Tastung über diese Leitungen ausschalten.',
  'radio.unsupported':
    'Dieser Browser kann kein Funkgerät verbinden: Dafür braucht es Chrome auf einem Computer oder auf Android, auf iPhone und iPad geht es nicht.',

  'radio.choose-model': 'Wählen…',
  'radio.other-icom': 'Anderes Icom',
  'radio.speed': 'Baudrate',
  'radio.civ-address': 'CI-V-Adresse',
  'radio.connect': 'Verbinden',
  'radio.use-bluetooth': 'Bluetooth verwenden',
  'radio.disconnect': 'Trennen',
  'radio.done': 'Fertig',
  'radio.none-by-serial':
    'Kein Anschluss gewählt. Fehlt er in der Liste, Kabel und Treiber prüfen. Am Handy geht ein Kabel vielleicht nicht.',
  'radio.none-by-bluetooth': 'Kein Funkgerät gewählt. Bluetooth muss hier und am Funkgerät eingeschaltet sein.',

  'radio.connecting': 'Verbinde…',
  'radio.linked': 'Verbunden. Das Log folgt dem Funkgerät.',
  'radio.unknown-mode': 'Verbunden. Hilltop kennt diese Betriebsart nicht. Bitte von Hand wählen.',
  'radio.not-linked': 'Getrennt',
  'radio.other-band': '{mhz}: anderes Band',
  'radio.by-hand': 'Band und Betriebsart selbst wählen.',

  'radio.unplugged': 'Das Kabel zum Funkgerät fehlt.',
  'radio.unplugged-advice': 'Einstecken, dann verbindet sich Hilltop wieder. Sonst Verbinden drücken.',
  'radio.busy': 'Der Anschluss des Funkgeräts lässt sich nicht öffnen.',
  'radio.busy-advice': 'Andere Programme und Hilltop-Tabs schliessen, die ihn verwenden.',
  'radio.signals': 'DTR und RTS liessen sich nicht ausschalten.',
  'radio.signals-advice':
    'Sie können ein Funkgerät auf Sendung schalten, deshalb wurde der Anschluss geschlossen. Anderes Kabel oder anderen Anschluss versuchen.',
  'radio.choose': 'Das Funkgerät ist nicht verbunden.',
  'radio.choose-advice': 'Es muss im Browser nochmals gewählt werden.',
  'radio.blocked': 'Der Browser erlaubt die Verbindung nicht.',
  'radio.blocked-advice': 'In seinen Einstellungen für diese Website serielle Anschlüsse oder Bluetooth erlauben.',
  'radio.out-of-range': 'Das Funkgerät ist aus oder ausser Reichweite.',
  'radio.out-of-range-advice': 'Mit Bluetooth einschalten. Hilltop versucht es weiter.',
  'radio.pairing': 'Das Funkgerät hat die Kopplung nicht angenommen.',
  'radio.pairing-advice': 'Beim ersten Mal am Funkgerät Set, Bluetooth Set, Pairing Reception wählen.',
  'radio.silent': 'Das Funkgerät antwortet nicht.',
  'radio.silent-advice': 'Ist es eingeschaltet?',
  'radio.noise': 'Die Antworten des Funkgeräts sind unlesbar.',
  'radio.noise-advice': 'Ist das richtige Modell gewählt?',
  'radio.refused': 'Das Funkgerät lehnt die Abfrage ab.',
  'radio.refused-advice': 'Modell prüfen und am Funkgerät das Menü oder den leeren Speicherkanal verlassen.',
  'radio.address': 'Die CI-V-Adresse ist ungültig.',
  'radio.address-advice': 'Von 01 bis DF, etwa A4. Sie steht im Menü des Funkgeräts.',
  'radio.check-speed': 'Kabel prüfen und die Baudrate wählen, die im Menü des Funkgeräts steht.',
  'radio.check-address': 'Die CI-V-Adresse muss die des Funkgeräts sein.',
  'radio.check-rts': 'Hat das Funkgerät die Einstellung CAT RTS, diese ausschalten.',

  'radio.transverters': 'Transverter',
  'radio.offset-hint':
    'Der Offset wird zur Frequenz des Funkgeräts addiert, solange das Log auf diesem Band ist. Für 1296 MHz aus 144 MHz ist er 1152.',
  'radio.add-transverter': 'Transverter hinzufügen',
  'radio.choose-band': 'Sendeband…',
  'radio.offset': 'Offset für {band}, in MHz',
  'radio.offset-unreadable': 'Eine Zahl, etwa 1152 oder -116.',
  'radio.offset-inside': 'Das ergibt jetzt {mhz} MHz.',
  'radio.offset-outside': 'Das ergibt jetzt {mhz} MHz, ausserhalb dieses Bandes.',
};
