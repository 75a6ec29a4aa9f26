import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Verbindungsproblem',
  'ml.heading.io': 'Ein Fehler ist aufgetreten',
  'ml.heading.file': 'Problem mit einer Datei',
  'ml.heading.item': 'Die Aktion konnte nicht abgeschlossen werden',
  'ml.heading.medium': 'Falscher Datenträger',
  'ml.heading.sync': 'Synchronisieren nicht möglich',
  'ml.heading.java': 'Java-Version nicht unterstützt',
  'ml.heading.login': 'Anmelden',
  'ml.heading.password': 'Passwort erforderlich',
  'ml.heading.certificate': 'Diese Verbindung ist möglicherweise unsicher',
  'ml.heading.macros': 'Sicherheitswarnung',
  'ml.heading.cookies': 'Cookies zulassen?',

  'ml.choice.retry': 'Wiederholen',
  'ml.choice.yes': 'Ja',
  'ml.choice.no': 'Nein',
  'ml.choice.signIn': 'Anmelden',
  'ml.choice.connect': 'Trotzdem verbinden',
  'ml.choice.dontConnect': 'Nicht verbinden',
  'ml.choice.enableMacros': 'Makros aktivieren',
  'ml.choice.disableMacros': 'Makros deaktivieren',
  'ml.choice.allow': 'Zulassen',
  'ml.choice.block': 'Blockieren',
  'ml.choice.goOn': 'Möchten Sie trotzdem fortfahren?',

  'ml.detail.server': 'Server',
  'ml.detail.address': 'Adresse',
  'ml.detail.name': 'Name',
  'ml.detail.folder': 'Ordner',
  'ml.detail.volume': 'Laufwerk',
  'ml.detail.otherVolume': 'Anderes Laufwerk',
  'ml.detail.realm': 'Bereich',
  'ml.detail.diagnostic': 'Details',
  'ml.detail.code': 'Fehlercode',
  'ml.detail.medium': 'Benötigter Datenträger',
  'ml.detail.version': 'Gefundene Version',
  'ml.detail.lowestVersion': 'Mindestversion',
  'ml.detail.highestVersion': 'Höchste Version',
  'ml.detail.subject': 'Ausgestellt für',
  'ml.detail.issuer': 'Ausgestellt von',
  'ml.detail.validFrom': 'Gültig ab',
  'ml.detail.validUntil': 'Gültig bis',
  'ml.detail.fingerprint': 'Fingerabdruck',
  'ml.detail.document': 'Dokument',
  'ml.detail.signer': 'Signiert von',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Benutzername',
  'ml.login.password': 'Passwort',
  'ml.login.account': 'Konto',
  'ml.login.newPassword': 'Neues Passwort',
  'ml.login.confirmation': 'Passwort bestätigen',
  'ml.login.required': 'Füllen Sie dieses Feld aus.',
  'ml.login.mismatch': 'Die Passwörter stimmen nicht überein.',
  'ml.login.wrongLogin': 'Benutzername oder Passwort ist falsch. Versuchen Sie es erneut.',
  'ml.login.wrongPassword': 'Das Passwort ist falsch. Versuchen Sie es erneut.',

  'ml.certificate.untrusted': 'Das Zertifikat stammt nicht von einer vertrauenswürdigen Stelle.',
  'ml.certificate.expired': 'Das Zertifikat ist abgelaufen oder noch nicht gültig.',
  'ml.certificate.revoked': 'Das Zertifikat wurde widerrufen.',
  'ml.certificate.invalid': 'Das Zertifikat ist ungültig.',

  'ml.macros.unsigned': 'Die Makros sind nicht signiert, ihr Urheber ist daher unbekannt.',
  'ml.macros.badSignature':
    'Eine Signatur ist ungültig. Die Makros wurden möglicherweise verändert.',

  'ml.request.InteractiveNetworkException':
    'Ein Netzwerkfehler ist aufgetreten. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  'ml.request.InteractiveNetworkConnectException':
    'Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung oder versuchen Sie es später erneut.',
  'ml.request.InteractiveNetworkGeneralException':
    'Der Server konnte die Anfrage nicht ausführen. Warten Sie kurz und versuchen Sie es erneut.',
  'ml.request.InteractiveNetworkOffLineException':
    'Sie sind offline. Stellen Sie eine Internetverbindung her und versuchen Sie es erneut.',
  'ml.request.InteractiveNetworkReadException':
    'Die Daten konnten nicht empfangen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  'ml.request.InteractiveNetworkResolveNameException':
    'Der Server wurde nicht gefunden. Prüfen Sie die Adresse auf Tippfehler.',
  'ml.request.InteractiveNetworkWriteException':
    'Die Daten konnten nicht gesendet werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  'ml.request.InteractiveIOException':
    'Daten konnten nicht gelesen oder geschrieben werden. Prüfen Sie den Datenträger und versuchen Sie es erneut.',
  'ml.request.InteractiveFileIOException':
    'Die Datei konnte nicht gelesen oder gespeichert werden. Prüfen Sie, ob sie existiert und Sie Zugriff darauf haben.',
  'ml.request.InteractiveAugmentedIOException':
    'Das Element konnte nicht verwendet werden. Prüfen Sie, ob es noch verfügbar ist, und versuchen Sie es erneut.',
  'ml.request.InteractiveCHAOSException':
    'Der Inhalt konnte nicht verarbeitet werden. Falls das wieder passiert, nennen Sie Ihrem Administrator den Fehlercode.',
  'ml.request.InteractiveWrongMediumException':
    'Der falsche Datenträger ist eingelegt. Legen Sie den richtigen ein.',
  'ml.request.BadPartnershipException':
    'Die Kopplung mit dem anderen Gerät ist ungültig. Richten Sie die Synchronisierung neu ein.',
  'ml.request.WrongJavaVersionException':
    'Die installierte Java-Version wird nicht unterstützt. Installieren Sie eine unterstützte Version.',
  'ml.request.AuthenticationRequest': 'Der Server verlangt eine Anmeldung.',
  'ml.request.PasswordRequest': 'Geben Sie das Passwort ein, um fortzufahren.',
  'ml.request.PasswordRequest.create':
    'Wählen Sie ein Passwort und geben Sie es zweimal ein. Bewahren Sie es sicher auf.',
  'ml.request.CertificateValidationRequest':
    'Die Identität des Servers konnte nicht bestätigt werden. Jemand könnte versuchen, Ihre Daten zu stehlen. Verbinden Sie sich nur, wenn Sie diesem Zertifikat vertrauen.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Dieses Dokument enthält Makros, die Ihrem Gerät schaden können. Aktivieren Sie sie nur, wenn Sie der Quelle vertrauen.',
  'ml.request.HandleCookiesRequest':
    'Diese Website möchte Cookies auf Ihrem Gerät speichern. Damit kann sie Sie später wiedererkennen.',
  'ml.request.HandleCookiesRequest.send':
    'Diese Website möchte die Cookies auf Ihrem Gerät lesen. Damit kann sie Sie wiedererkennen.',

  'ml.io.ABORT': 'Der Vorgang wurde vorzeitig abgebrochen. Starten Sie ihn bei Bedarf neu.',
  'ml.io.ACCESS_DENIED':
    'Sie haben keine Berechtigung für dieses Element. Bitten Sie den Eigentümer um Zugriff.',
  'ml.io.ALREADY_EXISTING':
    'Ein Element mit diesem Namen existiert bereits. Wählen Sie einen anderen Namen.',
  'ml.io.BAD_CRC':
    'Die Daten sind beschädigt: Die Prüfsumme stimmt nicht. Besorgen Sie eine neue Kopie.',
  'ml.io.CANT_CREATE':
    'Das Element konnte nicht erstellt werden. Prüfen Sie Ihre Berechtigungen oder wählen Sie einen anderen Ordner.',
  'ml.io.CANT_READ':
    'Die Daten konnten nicht gelesen werden. Prüfen Sie, ob die Datei verfügbar und unbeschädigt ist.',
  'ml.io.CANT_SEEK':
    'Die benötigte Stelle in der Datei konnte nicht erreicht werden. Öffnen Sie die Datei erneut.',
  'ml.io.CANT_TELL':
    'Die aktuelle Position in der Datei konnte nicht ermittelt werden. Öffnen Sie die Datei erneut.',
  'ml.io.CANT_WRITE':
    'Die Daten konnten nicht geschrieben werden. Speichern Sie sie an einem anderen Ort.',
  'ml.io.CURRENT_DIRECTORY':
    'Der Pfad enthält den aktuellen Ordner. Wechseln Sie zuerst in einen anderen Ordner.',
  'ml.io.DEVICE_NOT_READY':
    'Das Gerät ist nicht bereit. Prüfen Sie, ob es angeschlossen und eingeschaltet ist.',
  'ml.io.DEVICE_NOT_READY.folder':
    'Das Gerät mit diesem Ordner ist nicht bereit. Prüfen Sie, ob es angeschlossen ist.',
  'ml.io.DEVICE_NOT_READY.volume':
    'Das Laufwerk ist nicht bereit. Prüfen Sie, ob es angeschlossen ist und einen Datenträger enthält.',
  'ml.io.DIFFERENT_DEVICES':
    'Zwischen verschiedenen Laufwerken ist das nicht möglich. Kopieren Sie das Element oder bleiben Sie auf einem Laufwerk.',
  'ml.io.GENERAL':
    'Der Vorgang ist fehlgeschlagen. Versuchen Sie es erneut und melden Sie das Problem, falls es bestehen bleibt.',
  'ml.io.INVALID_ACCESS':
    'Auf das Element kann so nicht zugegriffen werden. Schließen Sie es und öffnen Sie es erneut.',
  'ml.io.INVALID_CHARACTER': 'Der Name enthält unzulässige Zeichen. Entfernen Sie diese.',
  'ml.io.INVALID_DEVICE': 'Das Gerät ist ungültig. Wählen Sie ein anderes.',
  'ml.io.INVALID_LENGTH': 'Die Daten sind zu lang oder zu kurz. Prüfen Sie ihre Größe.',
  'ml.io.INVALID_PARAMETER': 'Ein Wert ist ungültig. Prüfen Sie Ihre Eingaben.',
  'ml.io.IS_WILDCARD':
    'Der Name darf keine Platzhalter wie * oder ? enthalten. Geben Sie den genauen Namen ein.',
  'ml.io.LOCKING_VIOLATION':
    'Das Element ist von einem anderen Benutzer oder Programm gesperrt. Versuchen Sie es erneut, sobald es dort geschlossen ist.',
  'ml.io.MISPLACED_CHARACTER':
    'Der Name enthält ein Zeichen an einer unzulässigen Stelle. Wählen Sie einen anderen Namen.',
  'ml.io.NAME_TOO_LONG': 'Der Name ist zu lang. Wählen Sie einen kürzeren.',
  'ml.io.NOT_EXISTING':
    'Das Element existiert nicht. Prüfen Sie, ob es verschoben, umbenannt oder gelöscht wurde.',
  'ml.io.NOT_EXISTING.folder':
    'Der Ordner existiert nicht. Prüfen Sie, ob er verschoben, umbenannt oder gelöscht wurde.',
  'ml.io.NOT_EXISTING.volume':
    'Das Laufwerk existiert nicht. Prüfen Sie den Namen und ob es angeschlossen ist.',
  'ml.io.NOT_EXISTING_PATH': 'Der Pfad existiert nicht. Prüfen Sie die Namen seiner Ordner.',
  'ml.io.NOT_SUPPORTED':
    'Dieser Vorgang wird hier nicht unterstützt. Versuchen Sie einen anderen Ort oder ein anderes Format.',
  'ml.io.NO_DIRECTORY': 'Dies ist kein Ordner. Wählen Sie einen Ordner.',
  'ml.io.NO_FILE': 'Dies ist keine Datei. Wählen Sie eine Datei.',
  'ml.io.OUT_OF_DISK_SPACE':
    'Der Speicherplatz reicht nicht aus. Geben Sie Platz frei und versuchen Sie es erneut.',
  'ml.io.OUT_OF_FILE_HANDLES':
    'Zu viele Dateien sind geöffnet. Schließen Sie einige und versuchen Sie es erneut.',
  'ml.io.OUT_OF_MEMORY':
    'Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Tabs oder Programme und versuchen Sie es erneut.',
  'ml.io.PENDING': 'Ein anderer Vorgang läuft noch. Warten Sie, bis er abgeschlossen ist.',
  'ml.io.RECURSIVE':
    'Ein Ordner kann nicht in sich selbst kopiert oder verschoben werden. Wählen Sie ein anderes Ziel.',
  'ml.io.UNKNOWN':
    'Ein unbekannter Lese- oder Schreibfehler ist aufgetreten. Versuchen Sie es später erneut.',
  'ml.io.WRITE_PROTECTED':
    'Das Element ist schreibgeschützt. Heben Sie den Schutz auf oder speichern Sie eine Kopie.',
  'ml.io.WRONG_FORMAT':
    'Die Daten haben das falsche Format. Prüfen Sie, ob Sie die richtige Datei gewählt haben.',
  'ml.io.WRONG_VERSION':
    'Diese Version der Datei wird nicht unterstützt. Öffnen Sie sie in dem Programm, mit dem sie erstellt wurde.',
  'ml.io.removable':
    'Der Speicherort ist ein Wechseldatenträger. Stellen Sie sicher, dass er eingelegt ist.',
} satisfies Translation;
