export const contests = {
  'finding.place-missing': 'Pas de nom de lieu.',
  'remedy.place-missing': 'Ajoutez en note le lieu donné par la station.',
  'finding.place-not-in-file': 'Un fichier EDI n’a pas de champ pour les lieux. Ils restent dans le log comme notes.',
  'finding.over-time-limit': 'Après les {hours} heures de cette catégorie : 0 point.',
  'remedy.over-time-limit': 'Laissez-le dans le log : l’autre station en a besoin.',
  'finding.no-end-in-countries': 'Une des deux stations doit être en {prefixes}.',
  'finding.no-qso-in-countries':
    'Sans QSO valable avec un de ces pays, le log pour {band} n’est pas classé : {prefixes}.',
  'finding.email-missing': 'L’organisateur demande votre adresse e-mail dans le log.',
  'remedy.email-missing': 'Ajoutez-la aux données de la station (RHBBS dans un fichier EDI).',
  'finding.day-not-scheduled': 'Aucune session de ce contest ne commence le {day}.',
  'finding.judged-nationally':
    'Cette date est jugée par chaque pays. Demandez à votre association nationale où envoyer le log.',
  'finding.title-against-date':
    'Le titre indique {name}, mais ce concours n’a pas lieu à cette date. Le log est évalué seulement en km.',
  'remedy.title-against-date': 'Vérifiez la date ou choisissez le règlement.',
  'finding.title-in-minority':
    'Le titre indique {stated}, mais pas la plupart des logs de cette date. Le log est classé avec eux, sous {series}.',
  'finding.section-not-on-band': '{section} n’existe pas sur {band} ; compté comme {category}.',

  'contests.qso-needed': 'Requis : un QSO avec {prefixes}',
  'clock.not-started': 'Démarre au premier QSO',
  'clock.first-period': 'Période 1 · une pause dès {pauseHours} h',
  'clock.pause-from': 'Sans QSO avant {time} UTC : pause',
  'clock.paused': 'Pause · jusqu’au prochain QSO',
  'clock.second-period': 'Période 2 · plus de pause',
  'clock.used-up': '{hours} h écoulées : QSO à 0 point',

  'finding.contest-foreign': 'Ce n’est pas un fichier de contest Hilltop.',
  'finding.contest-too-large': 'Un fichier de contest ne peut pas dépasser {limit} ko.',
  'finding.contest-not-json': 'Le fichier n’est pas du JSON valable. Vérifiez les virgules, guillemets et crochets.',
  'finding.contest-not-json-at':
    'Le fichier n’est pas du JSON valable. Vérifiez les virgules, guillemets et crochets vers la ligne {line}.',
  'finding.contest-field-missing': '{field} : ce champ manque.',
  'finding.contest-field-unknown': '{field} : ce champ n’existe pas. Les champs possibles ici sont {fields}.',
  'finding.contest-field-wrong': '{field} : {value} n’est pas valable. Valeurs possibles : {expected}.',
  'finding.contest-field-repeated': '{field} : un élément précédent a la même valeur.',
  'finding.contest-band-without-section': 'sections : aucune n’est ouverte sur {band}.',
  'finding.contest-id-taken': 'id : « {id} » est en conflit avec {name}. Choisissez-en un autre.',
  'finding.contest-example-differs':
    '{field} : l’exemple indique {stated}, mais les règles de ce fichier donnent {computed}.',

  'contests.running': 'En cours : {name}',
  'contests.title': 'Ajouter un contest',
  'contests.intro':
    'Un club peut décrire tout contest compté au km dans un petit fichier. Importez-le pour saisir, vérifier et envoyer ce contest.',
  'contests.import': 'Importer un fichier de contest',
  'contests.example': 'Enregistrer un exemple',
  'contests.refused': '{file} n’a pas été importé.',
  'contests.added': '{name} est ajouté et figure dans votre calendrier.',
  'contests.added-undated': '{name} est ajouté.',
  'contests.replaced':
    '{name} est mis à jour. Vos logs gardent leurs règles tant que vous ne les changez pas dans les données du log.',
  'contests.next': 'Prochaine date : {name}, {day}',
  'contests.sends-to': 'Les logs vont à {address}',
  'contests.unverified': 'Hilltop a vérifié l’exemple du fichier, mais pas son auteur.',
  'contests.remove': 'Retirer',
  'contests.removed': 'Retiré. Ses logs restent.',
  'contests.earlier-rules': '{name} (copie de ce log)',
};
