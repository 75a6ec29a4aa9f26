import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Problema de conexión',
  'ml.heading.io': 'Se ha producido un error',
  'ml.heading.file': 'Problema con un archivo',
  'ml.heading.item': 'No se pudo completar la acción',
  'ml.heading.medium': 'Soporte incorrecto',
  'ml.heading.sync': 'No se puede sincronizar',
  'ml.heading.java': 'Versión de Java no compatible',
  'ml.heading.login': 'Iniciar sesión',
  'ml.heading.password': 'Se requiere contraseña',
  'ml.heading.certificate': 'Esta conexión podría no ser segura',
  'ml.heading.macros': 'Advertencia de seguridad',
  'ml.heading.cookies': '¿Permitir cookies?',

  'ml.choice.retry': 'Reintentar',
  'ml.choice.yes': 'Sí',
  'ml.choice.no': 'No',
  'ml.choice.signIn': 'Iniciar sesión',
  'ml.choice.connect': 'Conectar de todos modos',
  'ml.choice.dontConnect': 'No conectar',
  'ml.choice.enableMacros': 'Activar macros',
  'ml.choice.disableMacros': 'Desactivar macros',
  'ml.choice.allow': 'Permitir',
  'ml.choice.block': 'Bloquear',
  'ml.choice.goOn': '¿Desea continuar de todos modos?',

  'ml.detail.server': 'Servidor',
  'ml.detail.address': 'Dirección',
  'ml.detail.name': 'Nombre',
  'ml.detail.folder': 'Carpeta',
  'ml.detail.volume': 'Unidad',
  'ml.detail.otherVolume': 'Otra unidad',
  'ml.detail.realm': 'Área',
  'ml.detail.diagnostic': 'Detalles',
  'ml.detail.code': 'Código de error',
  'ml.detail.medium': 'Soporte necesario',
  'ml.detail.version': 'Versión detectada',
  'ml.detail.lowestVersion': 'Versión mínima',
  'ml.detail.highestVersion': 'Versión máxima',
  'ml.detail.subject': 'Emitido para',
  'ml.detail.issuer': 'Emitido por',
  'ml.detail.validFrom': 'Válido desde',
  'ml.detail.validUntil': 'Válido hasta',
  'ml.detail.fingerprint': 'Huella digital',
  'ml.detail.document': 'Documento',
  'ml.detail.signer': 'Firmado por',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Nombre de usuario',
  'ml.login.password': 'Contraseña',
  'ml.login.account': 'Cuenta',
  'ml.login.newPassword': 'Nueva contraseña',
  'ml.login.confirmation': 'Confirmar contraseña',
  'ml.login.required': 'Rellene este campo.',
  'ml.login.mismatch': 'Las contraseñas no coinciden.',
  'ml.login.wrongLogin':
    'El nombre de usuario o la contraseña son incorrectos. Inténtelo de nuevo.',
  'ml.login.wrongPassword': 'La contraseña es incorrecta. Inténtelo de nuevo.',

  'ml.certificate.untrusted': 'El certificado no procede de una autoridad de confianza.',
  'ml.certificate.expired': 'El certificado ha caducado o aún no es válido.',
  'ml.certificate.revoked': 'El certificado se ha revocado.',
  'ml.certificate.invalid': 'El certificado no es válido.',

  'ml.macros.unsigned': 'Las macros no están firmadas, por lo que se desconoce su autor.',
  'ml.macros.badSignature':
    'Una firma no es válida. Es posible que las macros se hayan modificado.',

  'ml.request.InteractiveNetworkException':
    'Se ha producido un error de red. Compruebe su conexión e inténtelo de nuevo.',
  'ml.request.InteractiveNetworkConnectException':
    'No se pudo conectar con el servidor. Compruebe su conexión o inténtelo más tarde.',
  'ml.request.InteractiveNetworkGeneralException':
    'El servidor no pudo completar la solicitud. Espere un momento e inténtelo de nuevo.',
  'ml.request.InteractiveNetworkOffLineException':
    'No tiene conexión. Conéctese a Internet e inténtelo de nuevo.',
  'ml.request.InteractiveNetworkReadException':
    'No se pudieron recibir los datos. Compruebe su conexión e inténtelo de nuevo.',
  'ml.request.InteractiveNetworkResolveNameException':
    'No se encontró el servidor. Compruebe que la dirección esté bien escrita.',
  'ml.request.InteractiveNetworkWriteException':
    'No se pudieron enviar los datos. Compruebe su conexión e inténtelo de nuevo.',
  'ml.request.InteractiveIOException':
    'No se pudieron leer o escribir los datos. Revise el dispositivo de almacenamiento e inténtelo de nuevo.',
  'ml.request.InteractiveFileIOException':
    'No se pudo leer o guardar el archivo. Compruebe que existe y que tiene acceso a él.',
  'ml.request.InteractiveAugmentedIOException':
    'No se pudo usar el elemento. Compruebe que sigue disponible e inténtelo de nuevo.',
  'ml.request.InteractiveCHAOSException':
    'No se pudo procesar el contenido. Si vuelve a ocurrir, indique el código de error a su administrador.',
  'ml.request.InteractiveWrongMediumException':
    'El soporte insertado no es el correcto. Inserte el adecuado.',
  'ml.request.BadPartnershipException':
    'La vinculación con el otro dispositivo no es válida. Vuelva a configurar la sincronización.',
  'ml.request.WrongJavaVersionException':
    'La versión de Java instalada no es compatible. Instale una versión compatible.',
  'ml.request.AuthenticationRequest': 'El servidor le pide que inicie sesión.',
  'ml.request.PasswordRequest': 'Escriba la contraseña para continuar.',
  'ml.request.PasswordRequest.create':
    'Elija una contraseña y escríbala dos veces. Guárdela en un lugar seguro.',
  'ml.request.CertificateValidationRequest':
    'No se pudo verificar la identidad del servidor. Alguien podría estar intentando robar sus datos. Conéctese solo si confía en este certificado.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Este documento contiene macros, que pueden dañar su dispositivo. Actívelas solo si confía en su origen.',
  'ml.request.HandleCookiesRequest':
    'Este sitio quiere guardar cookies en su dispositivo. Con ellas podrá reconocerle más adelante.',
  'ml.request.HandleCookiesRequest.send':
    'Este sitio quiere leer las cookies guardadas en su dispositivo. Con ellas puede reconocerle.',

  'ml.io.ABORT':
    'La operación se interrumpió antes de terminar. Vuelva a iniciarla si aún la necesita.',
  'ml.io.ACCESS_DENIED':
    'No tiene permiso para acceder a este elemento. Solicite acceso a su propietario.',
  'ml.io.ALREADY_EXISTING': 'Ya existe un elemento con este nombre. Elija otro nombre.',
  'ml.io.BAD_CRC':
    'Los datos están dañados: la suma de comprobación no coincide. Obtenga una copia nueva.',
  'ml.io.CANT_CREATE': 'No se pudo crear el elemento. Compruebe sus permisos o elija otra carpeta.',
  'ml.io.CANT_READ':
    'No se pudieron leer los datos. Compruebe que el archivo está disponible e intacto.',
  'ml.io.CANT_SEEK': 'No se pudo llegar a la posición necesaria del archivo. Vuelva a abrirlo.',
  'ml.io.CANT_TELL': 'No se pudo determinar la posición actual en el archivo. Vuelva a abrirlo.',
  'ml.io.CANT_WRITE': 'No se pudieron escribir los datos. Pruebe a guardarlos en otro lugar.',
  'ml.io.CURRENT_DIRECTORY': 'La ruta contiene la carpeta actual. Cambie primero a otra carpeta.',
  'ml.io.DEVICE_NOT_READY':
    'El dispositivo no está listo. Compruebe que está conectado y encendido.',
  'ml.io.DEVICE_NOT_READY.folder':
    'El dispositivo que contiene esta carpeta no está listo. Compruebe que está conectado.',
  'ml.io.DEVICE_NOT_READY.volume':
    'La unidad no está lista. Compruebe que está conectada y que contiene un soporte.',
  'ml.io.DIFFERENT_DEVICES':
    'Esto no es posible entre unidades distintas. Copie el elemento o use una sola unidad.',
  'ml.io.GENERAL':
    'La operación ha fallado. Inténtelo de nuevo e informe del problema si persiste.',
  'ml.io.INVALID_ACCESS':
    'No se puede acceder al elemento de este modo. Ciérrelo y vuelva a abrirlo.',
  'ml.io.INVALID_CHARACTER': 'El nombre contiene caracteres no permitidos. Elimínelos.',
  'ml.io.INVALID_DEVICE': 'El dispositivo no es válido. Elija otro.',
  'ml.io.INVALID_LENGTH': 'Los datos son demasiado largos o demasiado cortos. Compruebe su tamaño.',
  'ml.io.INVALID_PARAMETER': 'Un valor no es válido. Revise lo que ha escrito.',
  'ml.io.IS_WILDCARD':
    'El nombre no puede contener comodines como * o ?. Escriba el nombre exacto.',
  'ml.io.LOCKING_VIOLATION':
    'Otro usuario o programa ha bloqueado el elemento. Inténtelo de nuevo cuando lo haya cerrado.',
  'ml.io.MISPLACED_CHARACTER':
    'El nombre tiene un carácter en una posición no permitida. Elija otro nombre.',
  'ml.io.NAME_TOO_LONG': 'El nombre es demasiado largo. Elija uno más corto.',
  'ml.io.NOT_EXISTING': 'El elemento no existe. Compruebe si se ha movido, renombrado o eliminado.',
  'ml.io.NOT_EXISTING.folder':
    'La carpeta no existe. Compruebe si se ha movido, renombrado o eliminado.',
  'ml.io.NOT_EXISTING.volume': 'La unidad no existe. Compruebe su nombre y que esté conectada.',
  'ml.io.NOT_EXISTING_PATH': 'La ruta no existe. Compruebe los nombres de sus carpetas.',
  'ml.io.NOT_SUPPORTED':
    'Esta operación no se admite aquí. Pruebe con otra ubicación u otro formato.',
  'ml.io.NO_DIRECTORY': 'Esto no es una carpeta. Elija una carpeta.',
  'ml.io.NO_FILE': 'Esto no es un archivo. Elija un archivo.',
  'ml.io.OUT_OF_DISK_SPACE':
    'No hay suficiente espacio de almacenamiento. Libere espacio e inténtelo de nuevo.',
  'ml.io.OUT_OF_FILE_HANDLES':
    'Hay demasiados archivos abiertos. Cierre algunos e inténtelo de nuevo.',
  'ml.io.OUT_OF_MEMORY':
    'No hay suficiente memoria. Cierre otras pestañas o programas e inténtelo de nuevo.',
  'ml.io.PENDING': 'Hay otra operación en curso. Espere a que termine.',
  'ml.io.RECURSIVE':
    'Una carpeta no se puede copiar ni mover dentro de sí misma. Elija otro destino.',
  'ml.io.UNKNOWN':
    'Se ha producido un error desconocido de lectura o escritura. Inténtelo más tarde.',
  'ml.io.WRITE_PROTECTED':
    'El elemento está protegido contra escritura. Quite la protección o guarde una copia.',
  'ml.io.WRONG_FORMAT':
    'Los datos tienen un formato incorrecto. Compruebe que ha elegido el archivo adecuado.',
  'ml.io.WRONG_VERSION':
    'Esta versión del archivo no es compatible. Ábralo con el programa que lo creó.',
  'ml.io.removable':
    'Se encuentra en un soporte extraíble. Asegúrese de que el soporte está insertado.',
} satisfies Translation;
