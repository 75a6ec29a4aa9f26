import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Problème de connexion',
  'ml.heading.io': 'Une erreur s’est produite',
  'ml.heading.file': 'Problème de fichier',
  'ml.heading.item': 'L’action n’a pas pu aboutir',
  'ml.heading.medium': 'Support incorrect',
  'ml.heading.sync': 'Synchronisation impossible',
  'ml.heading.java': 'Version de Java non prise en charge',
  'ml.heading.login': 'Connexion',
  'ml.heading.password': 'Mot de passe requis',
  'ml.heading.certificate': 'Cette connexion n’est peut-être pas sûre',
  'ml.heading.macros': 'Avertissement de sécurité',
  'ml.heading.cookies': 'Autoriser les cookies\u00a0?',

  'ml.choice.retry': 'Réessayer',
  'ml.choice.yes': 'Oui',
  'ml.choice.no': 'Non',
  'ml.choice.signIn': 'Se connecter',
  'ml.choice.connect': 'Se connecter quand même',
  'ml.choice.dontConnect': 'Ne pas se connecter',
  'ml.choice.enableMacros': 'Activer les macros',
  'ml.choice.disableMacros': 'Désactiver les macros',
  'ml.choice.allow': 'Autoriser',
  'ml.choice.block': 'Bloquer',
  'ml.choice.goOn': 'Voulez-vous continuer quand même\u00a0?',

  'ml.detail.server': 'Serveur',
  'ml.detail.address': 'Adresse',
  'ml.detail.name': 'Nom',
  'ml.detail.folder': 'Dossier',
  'ml.detail.volume': 'Lecteur',
  'ml.detail.otherVolume': 'Autre lecteur',
  'ml.detail.realm': 'Espace',
  'ml.detail.diagnostic': 'Détails',
  'ml.detail.code': 'Code d’erreur',
  'ml.detail.medium': 'Support requis',
  'ml.detail.version': 'Version détectée',
  'ml.detail.lowestVersion': 'Version minimale',
  'ml.detail.highestVersion': 'Version maximale',
  'ml.detail.subject': 'Délivré à',
  'ml.detail.issuer': 'Délivré par',
  'ml.detail.validFrom': 'Valide à partir du',
  'ml.detail.validUntil': 'Valide jusqu’au',
  'ml.detail.fingerprint': 'Empreinte',
  'ml.detail.document': 'Document',
  'ml.detail.signer': 'Signé par',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Nom d’utilisateur',
  'ml.login.password': 'Mot de passe',
  'ml.login.account': 'Compte',
  'ml.login.newPassword': 'Nouveau mot de passe',
  'ml.login.confirmation': 'Confirmer le mot de passe',
  'ml.login.required': 'Remplissez ce champ.',
  'ml.login.mismatch': 'Les mots de passe ne correspondent pas.',
  'ml.login.wrongLogin': 'Le nom d’utilisateur ou le mot de passe est incorrect. Réessayez.',
  'ml.login.wrongPassword': 'Le mot de passe est incorrect. Réessayez.',

  'ml.certificate.untrusted': 'Le certificat ne provient pas d’une autorité de confiance.',
  'ml.certificate.expired': 'Le certificat a expiré ou n’est pas encore valide.',
  'ml.certificate.revoked': 'Le certificat a été révoqué.',
  'ml.certificate.invalid': 'Le certificat n’est pas valide.',

  'ml.macros.unsigned': 'Les macros ne sont pas signées\u00a0: leur auteur est inconnu.',
  'ml.macros.badSignature':
    'Une signature n’est pas valide. Les macros ont peut-être été modifiées.',

  'ml.request.InteractiveNetworkException':
    'Une erreur réseau s’est produite. Vérifiez votre connexion et réessayez.',
  'ml.request.InteractiveNetworkConnectException':
    'Impossible de se connecter au serveur. Vérifiez votre connexion ou réessayez plus tard.',
  'ml.request.InteractiveNetworkGeneralException':
    'Le serveur n’a pas pu traiter la demande. Patientez un instant et réessayez.',
  'ml.request.InteractiveNetworkOffLineException':
    'Vous êtes hors ligne. Connectez-vous à Internet et réessayez.',
  'ml.request.InteractiveNetworkReadException':
    'Impossible de recevoir les données. Vérifiez votre connexion et réessayez.',
  'ml.request.InteractiveNetworkResolveNameException':
    'Le serveur est introuvable. Vérifiez l’orthographe de l’adresse.',
  'ml.request.InteractiveNetworkWriteException':
    'Impossible d’envoyer les données. Vérifiez votre connexion et réessayez.',
  'ml.request.InteractiveIOException':
    'Impossible de lire ou d’écrire les données. Vérifiez le périphérique de stockage et réessayez.',
  'ml.request.InteractiveFileIOException':
    'Impossible de lire ou d’enregistrer le fichier. Vérifiez qu’il existe et que vous y avez accès.',
  'ml.request.InteractiveAugmentedIOException':
    'Impossible d’utiliser l’élément. Vérifiez qu’il est toujours disponible et réessayez.',
  'ml.request.InteractiveCHAOSException':
    'Impossible de traiter le contenu. Si cela se reproduit, communiquez le code d’erreur à votre administrateur.',
  'ml.request.InteractiveWrongMediumException':
    'Le support inséré n’est pas le bon. Insérez le support requis.',
  'ml.request.BadPartnershipException':
    'L’association avec l’autre appareil n’est pas valide. Configurez de nouveau la synchronisation.',
  'ml.request.WrongJavaVersionException':
    'La version de Java installée n’est pas prise en charge. Installez une version compatible.',
  'ml.request.AuthenticationRequest': 'Le serveur vous demande de vous identifier.',
  'ml.request.PasswordRequest': 'Saisissez le mot de passe pour continuer.',
  'ml.request.PasswordRequest.create':
    'Choisissez un mot de passe et saisissez-le deux fois. Conservez-le en lieu sûr.',
  'ml.request.CertificateValidationRequest':
    'L’identité du serveur n’a pas pu être vérifiée. Quelqu’un tente peut-être de voler vos données. Ne vous connectez que si vous faites confiance à ce certificat.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Ce document contient des macros, qui peuvent nuire à votre appareil. Ne les activez que si vous faites confiance à leur source.',
  'ml.request.HandleCookiesRequest':
    'Ce site souhaite enregistrer des cookies sur votre appareil. Ils lui permettront de vous reconnaître.',
  'ml.request.HandleCookiesRequest.send':
    'Ce site souhaite lire les cookies enregistrés sur votre appareil. Ils lui permettent de vous reconnaître.',

  'ml.io.ABORT': 'L’opération a été interrompue avant la fin. Relancez-la si nécessaire.',
  'ml.io.ACCESS_DENIED':
    'Vous n’avez pas l’autorisation d’accéder à cet élément. Demandez l’accès à son propriétaire.',
  'ml.io.ALREADY_EXISTING': 'Un élément de ce nom existe déjà. Choisissez un autre nom.',
  'ml.io.BAD_CRC':
    'Les données sont endommagées\u00a0: la somme de contrôle est incorrecte. Procurez-vous une nouvelle copie.',
  'ml.io.CANT_CREATE':
    'Impossible de créer l’élément. Vérifiez vos autorisations ou choisissez un autre dossier.',
  'ml.io.CANT_READ':
    'Impossible de lire les données. Vérifiez que le fichier est disponible et intact.',
  'ml.io.CANT_SEEK':
    'Impossible d’atteindre la position voulue dans le fichier. Rouvrez le fichier.',
  'ml.io.CANT_TELL':
    'Impossible de déterminer la position actuelle dans le fichier. Rouvrez le fichier.',
  'ml.io.CANT_WRITE': 'Impossible d’écrire les données. Essayez de les enregistrer ailleurs.',
  'ml.io.CURRENT_DIRECTORY':
    'Le chemin contient le dossier actuel. Passez d’abord à un autre dossier.',
  'ml.io.DEVICE_NOT_READY': 'Le périphérique n’est pas prêt. Vérifiez qu’il est branché et allumé.',
  'ml.io.DEVICE_NOT_READY.folder':
    'Le périphérique contenant ce dossier n’est pas prêt. Vérifiez qu’il est branché.',
  'ml.io.DEVICE_NOT_READY.volume':
    'Le lecteur n’est pas prêt. Vérifiez qu’il est branché et qu’il contient un support.',
  'ml.io.DIFFERENT_DEVICES':
    'Cette opération est impossible entre deux lecteurs. Copiez plutôt l’élément, ou restez sur le même lecteur.',
  'ml.io.GENERAL': 'L’opération a échoué. Réessayez, et signalez le problème s’il persiste.',
  'ml.io.INVALID_ACCESS':
    'Impossible d’accéder à l’élément de cette manière. Fermez-le, puis rouvrez-le.',
  'ml.io.INVALID_CHARACTER': 'Le nom contient des caractères non autorisés. Supprimez-les.',
  'ml.io.INVALID_DEVICE': 'Le périphérique n’est pas valide. Choisissez-en un autre.',
  'ml.io.INVALID_LENGTH': 'Les données sont trop longues ou trop courtes. Vérifiez leur taille.',
  'ml.io.INVALID_PARAMETER': 'Une valeur n’est pas valide. Vérifiez votre saisie.',
  'ml.io.IS_WILDCARD':
    'Le nom ne peut pas contenir de caractères génériques (* ou ?). Saisissez le nom exact.',
  'ml.io.LOCKING_VIOLATION':
    'L’élément est verrouillé par un autre utilisateur ou programme. Réessayez lorsqu’il aura été fermé.',
  'ml.io.MISPLACED_CHARACTER':
    'Le nom contient un caractère à un emplacement non autorisé. Choisissez un autre nom.',
  'ml.io.NAME_TOO_LONG': 'Le nom est trop long. Choisissez-en un plus court.',
  'ml.io.NOT_EXISTING': 'L’élément n’existe pas. Vérifiez s’il a été déplacé, renommé ou supprimé.',
  'ml.io.NOT_EXISTING.folder':
    'Le dossier n’existe pas. Vérifiez s’il a été déplacé, renommé ou supprimé.',
  'ml.io.NOT_EXISTING.volume': 'Le lecteur n’existe pas. Vérifiez son nom et son branchement.',
  'ml.io.NOT_EXISTING_PATH': 'Le chemin n’existe pas. Vérifiez le nom de ses dossiers.',
  'ml.io.NOT_SUPPORTED':
    'Cette opération n’est pas prise en charge ici. Essayez un autre emplacement ou un autre format.',
  'ml.io.NO_DIRECTORY': 'Ceci n’est pas un dossier. Choisissez un dossier.',
  'ml.io.NO_FILE': 'Ceci n’est pas un fichier. Choisissez un fichier.',
  'ml.io.OUT_OF_DISK_SPACE':
    'L’espace de stockage est insuffisant. Libérez de l’espace et réessayez.',
  'ml.io.OUT_OF_FILE_HANDLES':
    'Trop de fichiers sont ouverts. Fermez-en quelques-uns et réessayez.',
  'ml.io.OUT_OF_MEMORY':
    'La mémoire est insuffisante. Fermez d’autres onglets ou programmes et réessayez.',
  'ml.io.PENDING': 'Une autre opération est en cours. Attendez qu’elle se termine.',
  'ml.io.RECURSIVE':
    'Un dossier ne peut pas être copié ou déplacé dans lui-même. Choisissez une autre destination.',
  'ml.io.UNKNOWN':
    'Une erreur de lecture ou d’écriture inconnue s’est produite. Réessayez plus tard.',
  'ml.io.WRITE_PROTECTED':
    'L’élément est protégé en écriture. Retirez la protection ou enregistrez une copie.',
  'ml.io.WRONG_FORMAT':
    'Le format des données est incorrect. Vérifiez que vous avez choisi le bon fichier.',
  'ml.io.WRONG_VERSION':
    'Cette version du fichier n’est pas prise en charge. Ouvrez-le dans le programme qui l’a créé.',
  'ml.io.removable':
    'Il se trouve sur un support amovible. Assurez-vous que ce support est inséré.',
} satisfies Translation;
