import type { KitTexts } from '../../text/kit-texts.js';

const english = {
  'ml.heading.network': 'Connection problem',
  'ml.heading.io': 'Something went wrong',
  'ml.heading.file': 'Problem with a file',
  'ml.heading.item': 'The action could not be completed',
  'ml.heading.medium': 'Wrong storage medium',
  'ml.heading.sync': 'Cannot synchronize',
  'ml.heading.java': 'Unsupported Java version',
  'ml.heading.login': 'Sign in',
  'ml.heading.password': 'Password required',
  'ml.heading.certificate': 'This connection may not be safe',
  'ml.heading.macros': 'Security warning',
  'ml.heading.cookies': 'Allow cookies?',

  'ml.choice.retry': 'Retry',
  'ml.choice.yes': 'Yes',
  'ml.choice.no': 'No',
  'ml.choice.signIn': 'Sign in',
  'ml.choice.connect': 'Connect anyway',
  'ml.choice.dontConnect': 'Don’t connect',
  'ml.choice.enableMacros': 'Enable macros',
  'ml.choice.disableMacros': 'Disable macros',
  'ml.choice.allow': 'Allow',
  'ml.choice.block': 'Block',
  'ml.choice.goOn': 'Do you want to continue anyway?',

  'ml.detail.server': 'Server',
  'ml.detail.address': 'Address',
  'ml.detail.name': 'Name',
  'ml.detail.folder': 'Folder',
  'ml.detail.volume': 'Drive',
  'ml.detail.otherVolume': 'Other drive',
  'ml.detail.realm': 'Area',
  'ml.detail.diagnostic': 'Details',
  'ml.detail.code': 'Error code',
  'ml.detail.medium': 'Medium needed',
  'ml.detail.version': 'Version found',
  'ml.detail.lowestVersion': 'Oldest supported',
  'ml.detail.highestVersion': 'Newest supported',
  'ml.detail.subject': 'Issued to',
  'ml.detail.issuer': 'Issued by',
  'ml.detail.validFrom': 'Valid from',
  'ml.detail.validUntil': 'Valid until',
  'ml.detail.fingerprint': 'Fingerprint',
  'ml.detail.document': 'Document',
  'ml.detail.signer': 'Signed by',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'User name',
  'ml.login.password': 'Password',
  'ml.login.account': 'Account',
  'ml.login.newPassword': 'New password',
  'ml.login.confirmation': 'Confirm password',
  'ml.login.required': 'Fill in this field.',
  'ml.login.mismatch': 'The passwords do not match.',
  'ml.login.wrongLogin': 'The user name or password is incorrect. Try again.',
  'ml.login.wrongPassword': 'The password is incorrect. Try again.',

  'ml.certificate.untrusted': 'The certificate does not come from a trusted authority.',
  'ml.certificate.expired': 'The certificate has expired or is not yet valid.',
  'ml.certificate.revoked': 'The certificate has been revoked.',
  'ml.certificate.invalid': 'The certificate is not valid.',

  'ml.macros.unsigned': 'The macros are not signed, so their author is unknown.',
  'ml.macros.badSignature': 'A signature is not valid. The macros may have been altered.',

  'ml.request.InteractiveNetworkException':
    'A network error occurred. Check your connection and try again.',
  'ml.request.InteractiveNetworkConnectException':
    'Could not connect to the server. Check your connection, or try again later.',
  'ml.request.InteractiveNetworkGeneralException':
    'The server could not complete the request. Wait a moment and try again.',
  'ml.request.InteractiveNetworkOffLineException':
    'You are offline. Connect to the internet and try again.',
  'ml.request.InteractiveNetworkReadException':
    'The data could not be received. Check your connection and try again.',
  'ml.request.InteractiveNetworkResolveNameException':
    'The server could not be found. Check the address for typing errors.',
  'ml.request.InteractiveNetworkWriteException':
    'The data could not be sent. Check your connection and try again.',
  'ml.request.InteractiveIOException':
    'Data could not be read or written. Check the storage device and try again.',
  'ml.request.InteractiveFileIOException':
    'The file could not be read or saved. Check that it exists and that you have access to it.',
  'ml.request.InteractiveAugmentedIOException':
    'The item could not be used. Check that it is still available and try again.',
  'ml.request.InteractiveCHAOSException':
    'The content could not be processed. If this keeps happening, give the error code to your administrator.',
  'ml.request.InteractiveWrongMediumException':
    'The wrong storage medium is inserted. Insert the right one.',
  'ml.request.BadPartnershipException':
    'The pairing with the other device is not valid. Set up synchronization again.',
  'ml.request.WrongJavaVersionException':
    'The installed version of Java is not supported. Install a supported version.',
  'ml.request.AuthenticationRequest': 'The server asks you to sign in.',
  'ml.request.PasswordRequest': 'Enter the password to continue.',
  'ml.request.PasswordRequest.create':
    'Choose a password and enter it twice. Keep it in a safe place.',
  'ml.request.CertificateValidationRequest':
    'The server’s identity could not be verified. Someone could be trying to steal your data. Connect only if you trust this certificate.',
  'ml.request.DocumentMacroConfirmationRequest':
    'This document contains macros, which can harm your device. Enable them only if you trust their source.',
  'ml.request.HandleCookiesRequest':
    'This site wants to store cookies on your device. They let it recognize you later.',
  'ml.request.HandleCookiesRequest.send':
    'This site wants to read the cookies stored on your device. They let it recognize you.',

  'ml.io.ABORT':
    'The operation was stopped before it finished. Start it again if you still need it.',
  'ml.io.ACCESS_DENIED':
    'You do not have permission to access this item. Ask its owner for access.',
  'ml.io.ALREADY_EXISTING': 'An item with this name already exists. Choose another name.',
  'ml.io.BAD_CRC': 'The data is damaged: its checksum does not match. Get a new copy.',
  'ml.io.CANT_CREATE':
    'The item could not be created. Check your permissions or choose another folder.',
  'ml.io.CANT_READ': 'The data could not be read. Check that the file is available and intact.',
  'ml.io.CANT_SEEK': 'The required position in the file could not be reached. Open the file again.',
  'ml.io.CANT_TELL':
    'The current position in the file could not be determined. Open the file again.',
  'ml.io.CANT_WRITE': 'The data could not be written. Try saving it somewhere else.',
  'ml.io.CURRENT_DIRECTORY':
    'The path contains the current folder. Switch to another folder first.',
  'ml.io.DEVICE_NOT_READY': 'The device is not ready. Check that it is connected and switched on.',
  'ml.io.DEVICE_NOT_READY.folder':
    'The device that holds this folder is not ready. Check that it is connected.',
  'ml.io.DEVICE_NOT_READY.volume':
    'The drive is not ready. Check that it is connected and contains a medium.',
  'ml.io.DIFFERENT_DEVICES':
    'This does not work between different drives. Copy the item instead, or stay on one drive.',
  'ml.io.GENERAL': 'The operation failed. Try again, and report the problem if it persists.',
  'ml.io.INVALID_ACCESS': 'The item cannot be accessed in this way. Close it and open it again.',
  'ml.io.INVALID_CHARACTER': 'The name contains characters that are not allowed. Remove them.',
  'ml.io.INVALID_DEVICE': 'The device is not valid. Choose another one.',
  'ml.io.INVALID_LENGTH': 'The data is too long or too short. Check its size.',
  'ml.io.INVALID_PARAMETER': 'A value is not valid. Check what you entered.',
  'ml.io.IS_WILDCARD': 'The name cannot contain wildcards such as * or ?. Enter the exact name.',
  'ml.io.LOCKING_VIOLATION':
    'The item is locked by another user or program. Try again once it is closed there.',
  'ml.io.MISPLACED_CHARACTER':
    'The name has a character in a place where it is not allowed. Choose another name.',
  'ml.io.NAME_TOO_LONG': 'The name is too long. Choose a shorter one.',
  'ml.io.NOT_EXISTING': 'The item does not exist. Check whether it was moved, renamed or deleted.',
  'ml.io.NOT_EXISTING.folder':
    'The folder does not exist. Check whether it was moved, renamed or deleted.',
  'ml.io.NOT_EXISTING.volume':
    'The drive does not exist. Check its name, and that it is connected.',
  'ml.io.NOT_EXISTING_PATH': 'The path does not exist. Check the names of its folders.',
  'ml.io.NOT_SUPPORTED': 'This operation is not supported here. Try another location or format.',
  'ml.io.NO_DIRECTORY': 'This is not a folder. Choose a folder.',
  'ml.io.NO_FILE': 'This is not a file. Choose a file.',
  'ml.io.OUT_OF_DISK_SPACE': 'There is not enough storage space. Free up some space and try again.',
  'ml.io.OUT_OF_FILE_HANDLES': 'Too many files are open. Close some and try again.',
  'ml.io.OUT_OF_MEMORY': 'There is not enough memory. Close other tabs or programs and try again.',
  'ml.io.PENDING': 'Another operation is still running. Wait until it has finished.',
  'ml.io.RECURSIVE': 'A folder cannot be copied or moved into itself. Choose another destination.',
  'ml.io.UNKNOWN': 'An unknown read or write error occurred. Try again later.',
  'ml.io.WRITE_PROTECTED': 'The item is write-protected. Remove the protection or save a copy.',
  'ml.io.WRONG_FORMAT': 'The data is in the wrong format. Check that you chose the right file.',
  'ml.io.WRONG_VERSION':
    'This version of the file is not supported. Open it in the program that created it.',
  'ml.io.removable': 'It is on a removable medium. Make sure that the medium is inserted.',
};

export type Translation = Record<keyof typeof english, string>;

export const interactionTexts: KitTexts = {
  english,
  translations: {
    de: () => import('./de.js'),
    fr: () => import('./fr.js'),
    es: () => import('./es.js'),
    it: () => import('./it.js'),
    pt: () => import('./pt.js'),
    nl: () => import('./nl.js'),
    ru: () => import('./ru.js'),
    ja: () => import('./ja.js'),
    'zh-Hans': () => import('./zh-Hans.js'),
    ar: () => import('./ar.js'),
    he: () => import('./he.js'),
  },
};
