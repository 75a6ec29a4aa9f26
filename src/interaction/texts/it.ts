import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Problema di connessione',
  'ml.heading.io': 'Si è verificato un errore',
  'ml.heading.file': 'Problema con un file',
  'ml.heading.item': 'Impossibile completare l’azione',
  'ml.heading.medium': 'Supporto errato',
  'ml.heading.sync': 'Impossibile sincronizzare',
  'ml.heading.java': 'Versione di Java non supportata',
  'ml.heading.login': 'Accedi',
  'ml.heading.password': 'Password richiesta',
  'ml.heading.certificate': 'Questa connessione potrebbe non essere sicura',
  'ml.heading.macros': 'Avviso di sicurezza',
  'ml.heading.cookies': 'Consentire i cookie?',

  'ml.choice.retry': 'Riprova',
  'ml.choice.yes': 'Sì',
  'ml.choice.no': 'No',
  'ml.choice.signIn': 'Accedi',
  'ml.choice.connect': 'Connetti comunque',
  'ml.choice.dontConnect': 'Non connettere',
  'ml.choice.enableMacros': 'Attiva le macro',
  'ml.choice.disableMacros': 'Disattiva le macro',
  'ml.choice.allow': 'Consenti',
  'ml.choice.block': 'Blocca',
  'ml.choice.goOn': 'Vuoi continuare comunque?',

  'ml.detail.server': 'Server',
  'ml.detail.address': 'Indirizzo',
  'ml.detail.name': 'Nome',
  'ml.detail.folder': 'Cartella',
  'ml.detail.volume': 'Unità',
  'ml.detail.otherVolume': 'Altra unità',
  'ml.detail.realm': 'Area',
  'ml.detail.diagnostic': 'Dettagli',
  'ml.detail.code': 'Codice di errore',
  'ml.detail.medium': 'Supporto richiesto',
  'ml.detail.version': 'Versione rilevata',
  'ml.detail.lowestVersion': 'Versione minima',
  'ml.detail.highestVersion': 'Versione massima',
  'ml.detail.subject': 'Rilasciato a',
  'ml.detail.issuer': 'Rilasciato da',
  'ml.detail.validFrom': 'Valido dal',
  'ml.detail.validUntil': 'Valido fino al',
  'ml.detail.fingerprint': 'Impronta digitale',
  'ml.detail.document': 'Documento',
  'ml.detail.signer': 'Firmato da',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Nome utente',
  'ml.login.password': 'Password',
  'ml.login.account': 'Account',
  'ml.login.newPassword': 'Nuova password',
  'ml.login.confirmation': 'Conferma password',
  'ml.login.required': 'Compila questo campo.',
  'ml.login.mismatch': 'Le password non coincidono.',
  'ml.login.wrongLogin': 'Il nome utente o la password non sono corretti. Riprova.',
  'ml.login.wrongPassword': 'La password non è corretta. Riprova.',

  'ml.certificate.untrusted': 'Il certificato non proviene da un’autorità attendibile.',
  'ml.certificate.expired': 'Il certificato è scaduto o non è ancora valido.',
  'ml.certificate.revoked': 'Il certificato è stato revocato.',
  'ml.certificate.invalid': 'Il certificato non è valido.',

  'ml.macros.unsigned': 'Le macro non sono firmate, quindi il loro autore è sconosciuto.',
  'ml.macros.badSignature': 'Una firma non è valida. Le macro potrebbero essere state modificate.',

  'ml.request.InteractiveNetworkException':
    'Si è verificato un errore di rete. Controlla la connessione e riprova.',
  'ml.request.InteractiveNetworkConnectException':
    'Impossibile connettersi al server. Controlla la connessione o riprova più tardi.',
  'ml.request.InteractiveNetworkGeneralException':
    'Il server non è riuscito a completare la richiesta. Attendi un momento e riprova.',
  'ml.request.InteractiveNetworkOffLineException': 'Sei offline. Connettiti a Internet e riprova.',
  'ml.request.InteractiveNetworkReadException':
    'Impossibile ricevere i dati. Controlla la connessione e riprova.',
  'ml.request.InteractiveNetworkResolveNameException':
    'Impossibile trovare il server. Controlla che l’indirizzo sia scritto correttamente.',
  'ml.request.InteractiveNetworkWriteException':
    'Impossibile inviare i dati. Controlla la connessione e riprova.',
  'ml.request.InteractiveIOException':
    'Impossibile leggere o scrivere i dati. Controlla il dispositivo di archiviazione e riprova.',
  'ml.request.InteractiveFileIOException':
    'Impossibile leggere o salvare il file. Verifica che esista e di potervi accedere.',
  'ml.request.InteractiveAugmentedIOException':
    'Impossibile usare l’elemento. Verifica che sia ancora disponibile e riprova.',
  'ml.request.InteractiveCHAOSException':
    'Impossibile elaborare il contenuto. Se succede ancora, comunica il codice di errore all’amministratore.',
  'ml.request.InteractiveWrongMediumException':
    'È inserito il supporto sbagliato. Inserisci quello corretto.',
  'ml.request.BadPartnershipException':
    'L’associazione con l’altro dispositivo non è valida. Configura di nuovo la sincronizzazione.',
  'ml.request.WrongJavaVersionException':
    'La versione di Java installata non è supportata. Installa una versione supportata.',
  'ml.request.AuthenticationRequest': 'Il server richiede di effettuare l’accesso.',
  'ml.request.PasswordRequest': 'Inserisci la password per continuare.',
  'ml.request.PasswordRequest.create':
    'Scegli una password e inseriscila due volte. Conservala in un luogo sicuro.',
  'ml.request.CertificateValidationRequest':
    'Impossibile verificare l’identità del server. Qualcuno potrebbe tentare di rubare i tuoi dati. Connettiti solo se ritieni attendibile questo certificato.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Questo documento contiene macro, che possono danneggiare il dispositivo. Attivale solo se ti fidi della loro origine.',
  'ml.request.HandleCookiesRequest':
    'Questo sito vuole salvare dei cookie sul tuo dispositivo. Gli permetteranno di riconoscerti in seguito.',
  'ml.request.HandleCookiesRequest.send':
    'Questo sito vuole leggere i cookie salvati sul tuo dispositivo. Gli permettono di riconoscerti.',

  'ml.io.ABORT': 'L’operazione è stata interrotta prima della fine. Se serve, avviala di nuovo.',
  'ml.io.ACCESS_DENIED':
    'Non hai l’autorizzazione per accedere a questo elemento. Chiedi l’accesso al proprietario.',
  'ml.io.ALREADY_EXISTING': 'Esiste già un elemento con questo nome. Scegli un altro nome.',
  'ml.io.BAD_CRC':
    'I dati sono danneggiati: il checksum non corrisponde. Procurati una nuova copia.',
  'ml.io.CANT_CREATE':
    'Impossibile creare l’elemento. Controlla le autorizzazioni o scegli un’altra cartella.',
  'ml.io.CANT_READ': 'Impossibile leggere i dati. Verifica che il file sia disponibile e integro.',
  'ml.io.CANT_SEEK': 'Impossibile raggiungere la posizione richiesta nel file. Riapri il file.',
  'ml.io.CANT_TELL': 'Impossibile determinare la posizione attuale nel file. Riapri il file.',
  'ml.io.CANT_WRITE': 'Impossibile scrivere i dati. Prova a salvarli altrove.',
  'ml.io.CURRENT_DIRECTORY':
    'Il percorso contiene la cartella corrente. Passa prima a un’altra cartella.',
  'ml.io.DEVICE_NOT_READY': 'Il dispositivo non è pronto. Verifica che sia collegato e acceso.',
  'ml.io.DEVICE_NOT_READY.folder':
    'Il dispositivo che contiene questa cartella non è pronto. Verifica che sia collegato.',
  'ml.io.DEVICE_NOT_READY.volume':
    'L’unità non è pronta. Verifica che sia collegata e che contenga un supporto.',
  'ml.io.DIFFERENT_DEVICES':
    'L’operazione non è possibile tra unità diverse. Copia l’elemento oppure resta sulla stessa unità.',
  'ml.io.GENERAL': 'L’operazione non è riuscita. Riprova e, se il problema persiste, segnalalo.',
  'ml.io.INVALID_ACCESS': 'Impossibile accedere all’elemento in questo modo. Chiudilo e riaprilo.',
  'ml.io.INVALID_CHARACTER': 'Il nome contiene caratteri non consentiti. Rimuovili.',
  'ml.io.INVALID_DEVICE': 'Il dispositivo non è valido. Scegline un altro.',
  'ml.io.INVALID_LENGTH': 'I dati sono troppo lunghi o troppo corti. Controllane la dimensione.',
  'ml.io.INVALID_PARAMETER': 'Un valore non è valido. Controlla i dati inseriti.',
  'ml.io.IS_WILDCARD':
    'Il nome non può contenere caratteri jolly come * o ?. Inserisci il nome esatto.',
  'ml.io.LOCKING_VIOLATION':
    'L’elemento è bloccato da un altro utente o programma. Riprova quando sarà stato chiuso.',
  'ml.io.MISPLACED_CHARACTER':
    'Il nome contiene un carattere in una posizione non consentita. Scegli un altro nome.',
  'ml.io.NAME_TOO_LONG': 'Il nome è troppo lungo. Scegline uno più breve.',
  'ml.io.NOT_EXISTING':
    'L’elemento non esiste. Controlla se è stato spostato, rinominato o eliminato.',
  'ml.io.NOT_EXISTING.folder':
    'La cartella non esiste. Controlla se è stata spostata, rinominata o eliminata.',
  'ml.io.NOT_EXISTING.volume':
    'L’unità non esiste. Controllane il nome e verifica che sia collegata.',
  'ml.io.NOT_EXISTING_PATH': 'Il percorso non esiste. Controlla i nomi delle cartelle.',
  'ml.io.NOT_SUPPORTED':
    'Questa operazione non è supportata qui. Prova un’altra posizione o un altro formato.',
  'ml.io.NO_DIRECTORY': 'Questa non è una cartella. Scegli una cartella.',
  'ml.io.NO_FILE': 'Questo non è un file. Scegli un file.',
  'ml.io.OUT_OF_DISK_SPACE':
    'Lo spazio di archiviazione non è sufficiente. Libera spazio e riprova.',
  'ml.io.OUT_OF_FILE_HANDLES': 'Ci sono troppi file aperti. Chiudine alcuni e riprova.',
  'ml.io.OUT_OF_MEMORY': 'La memoria non è sufficiente. Chiudi altre schede o programmi e riprova.',
  'ml.io.PENDING': 'È ancora in corso un’altra operazione. Attendi che finisca.',
  'ml.io.RECURSIVE':
    'Una cartella non può essere copiata o spostata in sé stessa. Scegli un’altra destinazione.',
  'ml.io.UNKNOWN':
    'Si è verificato un errore sconosciuto di lettura o scrittura. Riprova più tardi.',
  'ml.io.WRITE_PROTECTED':
    'L’elemento è protetto da scrittura. Rimuovi la protezione o salva una copia.',
  'ml.io.WRONG_FORMAT': 'Il formato dei dati è errato. Verifica di aver scelto il file giusto.',
  'ml.io.WRONG_VERSION':
    'Questa versione del file non è supportata. Aprilo con il programma che lo ha creato.',
  'ml.io.removable': 'Si trova su un supporto rimovibile. Assicurati che il supporto sia inserito.',
} satisfies Translation;
