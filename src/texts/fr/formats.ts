import type { formats as english } from '../en/formats';

export const formats: Record<keyof typeof english, string> = {
  'finding.file-too-large': '{file} dépasse la limite de {limit} Mo.',
  'remedy.file-too-large': 'N’exportez que les jours du contest.',
  'finding.file-too-long': '{file} dépasse la limite de {limit} lignes ou entrées.',
  'finding.file-empty': '{file} est vide.',
  'finding.file-not-text': '{file} est une archive ou un document, pas un fichier de log.',
  'remedy.file-not-text': 'Décompressez-le, ou exportez le log depuis votre programme de log.',
  'finding.file-no-log': '{file} n’est pas un log dans un format connu ({formats}).',

  'finding.line-unreadable': 'Cette ligne est illisible : {text}',
  'remedy.line-unreadable': 'Si c’est un QSO, corrigez la ligne ou saisissez-le de nouveau.',
  'finding.call-unreadable': 'L’entrée n’a pas d’indicatif.',
  'finding.time-unreadable': 'Impossible de lire la date et l’heure dans « {text} ».',
  'remedy.time-unreadable': 'Indiquez la date en année, mois, jour et l’heure en HHMM UTC.',
  'finding.band-unreadable': 'Impossible de lire la bande dans « {text} ».',
  'finding.mode-unreadable': 'Impossible de lire le mode dans « {text} ».',
  'finding.header-unreadable': 'Impossible de lire {name} dans « {text} ».',
  'finding.header-repeated': '{name} est répété avec « {text} ». La première valeur, « {kept} », est retenue.',
  'finding.header-date-differs': 'Aucun QSO n’a la date de l’en-tête, {text}. Les dates des QSO sont retenues.',
  'finding.record-count': 'Le fichier annonce {stated} {stated|entrée|entrées} et en contient {found}.',
  'finding.log-unfinished': 'Il manque {mark}. Le fichier est peut-être tronqué.',
  'finding.field-length': 'La longueur indiquée pour {name} est fausse. Valeur lue : « {text} ».',
  'finding.band-contradicted': 'La fréquence {frequency} MHz n’est pas dans la bande {band}. La bande est retenue.',
  'finding.frequency-ambiguous':
    'La fréquence {text} peut être en kHz ou en MHz. Elle a été lue comme {band} ({count}×).',
  'finding.date-ambiguous': 'La date {text} est ambiguë. Elle a été lue comme {day} ({count}×).',
  'finding.call-uncertain': 'On ne sait pas quel mot est l’indicatif. {call} a été retenu.',
  'finding.extra-stale': 'Cette remarque Hilltop ne correspond plus au log et a été ignorée : {text}',

  'finding.code-page-guessed': 'Le fichier n’indique pas son jeu de caractères. Il a été lu en {name}.',
  'finding.text-outside-log': 'Du texte avant ou après le log a été ignoré ({count}×) : {text}',
  'finding.record-empty': 'Une entrée vide a été ignorée ({count}×) : {text}',
  'finding.record-shape': 'Une entrée ne respecte pas le format, mais a été lue quand même ({count}×) : {text}',
  'finding.value-misplaced': '{text} a été pris dans un autre champ que le sien ({count}×).',
  'finding.report-joined': '{text} a été lu comme rapport et numéro de série ({count}×).',
  'finding.serial-marked': 'Dans « {text} », le nombre a été pris comme numéro de série ({count}×).',
  'finding.band-inferred': 'La bande n’est pas indiquée selon le format et a été déduite de « {text} » ({count}×).',
  'finding.extra-taken': 'Une remarque Hilltop ajoute ce que le format ne prévoit pas ({count}×) : {text}',
  'finding.value-understood': '« {text} » a été lu comme {value} ({count}×).',
  'finding.line-wrapped': 'Une ligne était coupée en deux, mais a pu être lue ({count}×) : {text}',
  'finding.spreadsheet-cells':
    'Le fichier a été enregistré par un tableur. Enregistrez-le avec Hilltop avant de l’envoyer.',
  'finding.exchange-contradicted':
    'L’échange contient {used}, mais un autre champ contient {other}. {used} est utilisé.',
  'finding.heading-unknown': 'L’en-tête « {heading} » est inconnu, sa colonne ({example}, …) n’est donc pas utilisée.',
  'remedy.heading-unknown': 'Renommez-le, ou indiquez dans l’application ce que contient la colonne.',
  'finding.row-too-long':
    'Cette ligne a plus de cellules que d’en-têtes. Des valeurs sont peut-être dans la mauvaise colonne.',
  'finding.sheet-skipped':
    'Seul le tableau le plus long est lu. Pour vérifier la feuille « {sheet} », collez ses cellules.',

  'finding.format-loses': '{format} ne peut pas contenir : {fields}',
  'finding.score-needs-extras':
    'D’autres programmes donneront {other} points à ce fichier, et non {score}, car {format} n’a pas de champ pour : {fields}',
  'remedy.score-needs-extras': 'Corrigez ou supprimez ces QSO, ou prévenez le responsable du contest.',
  'finding.sota-relayed':
    'SOTA ne compte pas les contacts par relais ou par internet. {count} QSO {count|est omis|sont omis}.',
  'finding.sota-no-summit': '{count} QSO {count|n’a|n’ont} de sommet d’aucun côté. SOTA en demande un.',
  'finding.format-loses-letters':
    '{format} n’admet que les lettres latines. Les autres deviennent « ? », comme dans : {text}',
  'finding.format-drops-qsos': '{format} omet {count} QSO {count|incomplet ou annulé|incomplets ou annulés}.',
  'finding.format-needs-extras':
    '{format} ne peut pas contenir ces données ; elles vont dans des remarques que seul Hilltop lit : {fields}',
};
