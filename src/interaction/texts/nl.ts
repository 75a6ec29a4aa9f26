import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Verbindingsprobleem',
  'ml.heading.io': 'Er is iets misgegaan',
  'ml.heading.file': 'Probleem met een bestand',
  'ml.heading.item': 'De actie kon niet worden voltooid',
  'ml.heading.medium': 'Verkeerd opslagmedium',
  'ml.heading.sync': 'Kan niet synchroniseren',
  'ml.heading.java': 'Java-versie niet ondersteund',
  'ml.heading.login': 'Aanmelden',
  'ml.heading.password': 'Wachtwoord vereist',
  'ml.heading.certificate': 'Deze verbinding is mogelijk niet veilig',
  'ml.heading.macros': 'Beveiligingswaarschuwing',
  'ml.heading.cookies': 'Cookies toestaan?',

  'ml.choice.retry': 'Opnieuw proberen',
  'ml.choice.yes': 'Ja',
  'ml.choice.no': 'Nee',
  'ml.choice.signIn': 'Aanmelden',
  'ml.choice.connect': 'Toch verbinden',
  'ml.choice.dontConnect': 'Niet verbinden',
  'ml.choice.enableMacros': 'Macro’s inschakelen',
  'ml.choice.disableMacros': 'Macro’s uitschakelen',
  'ml.choice.allow': 'Toestaan',
  'ml.choice.block': 'Blokkeren',
  'ml.choice.goOn': 'Wilt u toch doorgaan?',

  'ml.detail.server': 'Server',
  'ml.detail.address': 'Adres',
  'ml.detail.name': 'Naam',
  'ml.detail.folder': 'Map',
  'ml.detail.volume': 'Station',
  'ml.detail.otherVolume': 'Ander station',
  'ml.detail.realm': 'Omgeving',
  'ml.detail.diagnostic': 'Details',
  'ml.detail.code': 'Foutcode',
  'ml.detail.medium': 'Benodigd medium',
  'ml.detail.version': 'Gevonden versie',
  'ml.detail.lowestVersion': 'Laagste versie',
  'ml.detail.highestVersion': 'Hoogste versie',
  'ml.detail.subject': 'Verleend aan',
  'ml.detail.issuer': 'Verleend door',
  'ml.detail.validFrom': 'Geldig vanaf',
  'ml.detail.validUntil': 'Geldig tot',
  'ml.detail.fingerprint': 'Vingerafdruk',
  'ml.detail.document': 'Document',
  'ml.detail.signer': 'Ondertekend door',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Gebruikersnaam',
  'ml.login.password': 'Wachtwoord',
  'ml.login.account': 'Account',
  'ml.login.newPassword': 'Nieuw wachtwoord',
  'ml.login.confirmation': 'Wachtwoord bevestigen',
  'ml.login.required': 'Vul dit veld in.',
  'ml.login.mismatch': 'De wachtwoorden komen niet overeen.',
  'ml.login.wrongLogin': 'De gebruikersnaam of het wachtwoord is onjuist. Probeer het opnieuw.',
  'ml.login.wrongPassword': 'Het wachtwoord is onjuist. Probeer het opnieuw.',

  'ml.certificate.untrusted': 'Het certificaat is niet afkomstig van een vertrouwde instantie.',
  'ml.certificate.expired': 'Het certificaat is verlopen of nog niet geldig.',
  'ml.certificate.revoked': 'Het certificaat is ingetrokken.',
  'ml.certificate.invalid': 'Het certificaat is ongeldig.',

  'ml.macros.unsigned': 'De macro’s zijn niet ondertekend, dus de maker is onbekend.',
  'ml.macros.badSignature': 'Een handtekening is ongeldig. De macro’s zijn mogelijk gewijzigd.',

  'ml.request.InteractiveNetworkException':
    'Er is een netwerkfout opgetreden. Controleer uw verbinding en probeer het opnieuw.',
  'ml.request.InteractiveNetworkConnectException':
    'Kan geen verbinding maken met de server. Controleer uw verbinding of probeer het later opnieuw.',
  'ml.request.InteractiveNetworkGeneralException':
    'De server kon het verzoek niet uitvoeren. Wacht even en probeer het opnieuw.',
  'ml.request.InteractiveNetworkOffLineException':
    'U bent offline. Maak verbinding met internet en probeer het opnieuw.',
  'ml.request.InteractiveNetworkReadException':
    'De gegevens konden niet worden ontvangen. Controleer uw verbinding en probeer het opnieuw.',
  'ml.request.InteractiveNetworkResolveNameException':
    'De server is niet gevonden. Controleer het adres op typefouten.',
  'ml.request.InteractiveNetworkWriteException':
    'De gegevens konden niet worden verzonden. Controleer uw verbinding en probeer het opnieuw.',
  'ml.request.InteractiveIOException':
    'Gegevens konden niet worden gelezen of geschreven. Controleer het opslagapparaat en probeer het opnieuw.',
  'ml.request.InteractiveFileIOException':
    'Het bestand kon niet worden gelezen of opgeslagen. Controleer of het bestaat en of u er toegang toe hebt.',
  'ml.request.InteractiveAugmentedIOException':
    'Het item kon niet worden gebruikt. Controleer of het nog beschikbaar is en probeer het opnieuw.',
  'ml.request.InteractiveCHAOSException':
    'De inhoud kon niet worden verwerkt. Geef de foutcode door aan uw beheerder als dit vaker gebeurt.',
  'ml.request.InteractiveWrongMediumException':
    'Het verkeerde opslagmedium is geplaatst. Plaats het juiste.',
  'ml.request.BadPartnershipException':
    'De koppeling met het andere apparaat is ongeldig. Stel de synchronisatie opnieuw in.',
  'ml.request.WrongJavaVersionException':
    'De geïnstalleerde Java-versie wordt niet ondersteund. Installeer een ondersteunde versie.',
  'ml.request.AuthenticationRequest': 'De server vraagt u zich aan te melden.',
  'ml.request.PasswordRequest': 'Voer het wachtwoord in om door te gaan.',
  'ml.request.PasswordRequest.create':
    'Kies een wachtwoord en voer het twee keer in. Bewaar het op een veilige plek.',
  'ml.request.CertificateValidationRequest':
    'De identiteit van de server kon niet worden gecontroleerd. Mogelijk probeert iemand uw gegevens te stelen. Maak alleen verbinding als u dit certificaat vertrouwt.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Dit document bevat macro’s, die uw apparaat kunnen schaden. Schakel ze alleen in als u de bron vertrouwt.',
  'ml.request.HandleCookiesRequest':
    'Deze site wil cookies op uw apparaat opslaan. Daarmee kan de site u later herkennen.',
  'ml.request.HandleCookiesRequest.send':
    'Deze site wil de cookies op uw apparaat lezen. Daarmee kan de site u herkennen.',

  'ml.io.ABORT': 'De bewerking is voortijdig afgebroken. Start deze zo nodig opnieuw.',
  'ml.io.ACCESS_DENIED': 'U hebt geen toegang tot dit item. Vraag de eigenaar om toegang.',
  'ml.io.ALREADY_EXISTING': 'Er bestaat al een item met deze naam. Kies een andere naam.',
  'ml.io.BAD_CRC':
    'De gegevens zijn beschadigd: de controlesom klopt niet. Zorg voor een nieuwe kopie.',
  'ml.io.CANT_CREATE':
    'Het item kon niet worden gemaakt. Controleer uw rechten of kies een andere map.',
  'ml.io.CANT_READ':
    'De gegevens konden niet worden gelezen. Controleer of het bestand beschikbaar en onbeschadigd is.',
  'ml.io.CANT_SEEK':
    'De benodigde positie in het bestand kon niet worden bereikt. Open het bestand opnieuw.',
  'ml.io.CANT_TELL':
    'De huidige positie in het bestand kon niet worden bepaald. Open het bestand opnieuw.',
  'ml.io.CANT_WRITE':
    'De gegevens konden niet worden geschreven. Probeer ze ergens anders op te slaan.',
  'ml.io.CURRENT_DIRECTORY': 'Het pad bevat de huidige map. Ga eerst naar een andere map.',
  'ml.io.DEVICE_NOT_READY':
    'Het apparaat is niet gereed. Controleer of het is aangesloten en ingeschakeld.',
  'ml.io.DEVICE_NOT_READY.folder':
    'Het apparaat met deze map is niet gereed. Controleer of het is aangesloten.',
  'ml.io.DEVICE_NOT_READY.volume':
    'Het station is niet gereed. Controleer of het is aangesloten en een medium bevat.',
  'ml.io.DIFFERENT_DEVICES':
    'Dit kan niet tussen verschillende stations. Kopieer het item of blijf op één station.',
  'ml.io.GENERAL':
    'De bewerking is mislukt. Probeer het opnieuw en meld het probleem als het aanhoudt.',
  'ml.io.INVALID_ACCESS':
    'Het item is op deze manier niet toegankelijk. Sluit het en open het opnieuw.',
  'ml.io.INVALID_CHARACTER': 'De naam bevat tekens die niet zijn toegestaan. Verwijder deze.',
  'ml.io.INVALID_DEVICE': 'Het apparaat is ongeldig. Kies een ander apparaat.',
  'ml.io.INVALID_LENGTH': 'De gegevens zijn te lang of te kort. Controleer de grootte.',
  'ml.io.INVALID_PARAMETER': 'Een waarde is ongeldig. Controleer uw invoer.',
  'ml.io.IS_WILDCARD':
    'De naam mag geen jokertekens zoals * of ? bevatten. Voer de exacte naam in.',
  'ml.io.LOCKING_VIOLATION':
    'Het item is vergrendeld door een andere gebruiker of een ander programma. Probeer het opnieuw zodra het daar is gesloten.',
  'ml.io.MISPLACED_CHARACTER':
    'De naam bevat een teken op een plaats waar dat niet mag. Kies een andere naam.',
  'ml.io.NAME_TOO_LONG': 'De naam is te lang. Kies een kortere naam.',
  'ml.io.NOT_EXISTING':
    'Het item bestaat niet. Controleer of het is verplaatst, hernoemd of verwijderd.',
  'ml.io.NOT_EXISTING.folder':
    'De map bestaat niet. Controleer of deze is verplaatst, hernoemd of verwijderd.',
  'ml.io.NOT_EXISTING.volume':
    'Het station bestaat niet. Controleer de naam en of het is aangesloten.',
  'ml.io.NOT_EXISTING_PATH': 'Het pad bestaat niet. Controleer de namen van de mappen.',
  'ml.io.NOT_SUPPORTED':
    'Deze bewerking wordt hier niet ondersteund. Probeer een andere locatie of indeling.',
  'ml.io.NO_DIRECTORY': 'Dit is geen map. Kies een map.',
  'ml.io.NO_FILE': 'Dit is geen bestand. Kies een bestand.',
  'ml.io.OUT_OF_DISK_SPACE':
    'Er is onvoldoende opslagruimte. Maak ruimte vrij en probeer het opnieuw.',
  'ml.io.OUT_OF_FILE_HANDLES':
    'Er zijn te veel bestanden geopend. Sluit er enkele en probeer het opnieuw.',
  'ml.io.OUT_OF_MEMORY':
    'Er is onvoldoende geheugen. Sluit andere tabbladen of programma’s en probeer het opnieuw.',
  'ml.io.PENDING': 'Er is nog een andere bewerking bezig. Wacht tot deze is voltooid.',
  'ml.io.RECURSIVE':
    'Een map kan niet naar zichzelf worden gekopieerd of verplaatst. Kies een andere bestemming.',
  'ml.io.UNKNOWN':
    'Er is een onbekende lees- of schrijffout opgetreden. Probeer het later opnieuw.',
  'ml.io.WRITE_PROTECTED':
    'Het item is beveiligd tegen schrijven. Hef de beveiliging op of sla een kopie op.',
  'ml.io.WRONG_FORMAT':
    'De gegevens hebben de verkeerde indeling. Controleer of u het juiste bestand hebt gekozen.',
  'ml.io.WRONG_VERSION':
    'Deze versie van het bestand wordt niet ondersteund. Open het in het programma waarmee het is gemaakt.',
  'ml.io.removable':
    'De locatie is een verwisselbaar medium. Controleer of het medium is geplaatst.',
} satisfies Translation;
