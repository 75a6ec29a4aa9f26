import type { Translation } from './index.js';

export default {
  'ml.heading.network': 'Problema de conexão',
  'ml.heading.io': 'Ocorreu um erro',
  'ml.heading.file': 'Problema com um arquivo',
  'ml.heading.item': 'Não foi possível concluir a ação',
  'ml.heading.medium': 'Mídia incorreta',
  'ml.heading.sync': 'Não é possível sincronizar',
  'ml.heading.java': 'Versão do Java incompatível',
  'ml.heading.login': 'Entrar',
  'ml.heading.password': 'Senha necessária',
  'ml.heading.certificate': 'Esta conexão pode não ser segura',
  'ml.heading.macros': 'Aviso de segurança',
  'ml.heading.cookies': 'Permitir cookies?',

  'ml.choice.retry': 'Tentar novamente',
  'ml.choice.yes': 'Sim',
  'ml.choice.no': 'Não',
  'ml.choice.signIn': 'Entrar',
  'ml.choice.connect': 'Conectar mesmo assim',
  'ml.choice.dontConnect': 'Não conectar',
  'ml.choice.enableMacros': 'Ativar macros',
  'ml.choice.disableMacros': 'Desativar macros',
  'ml.choice.allow': 'Permitir',
  'ml.choice.block': 'Bloquear',
  'ml.choice.goOn': 'Deseja continuar mesmo assim?',

  'ml.detail.server': 'Servidor',
  'ml.detail.address': 'Endereço',
  'ml.detail.name': 'Nome',
  'ml.detail.folder': 'Pasta',
  'ml.detail.volume': 'Unidade',
  'ml.detail.otherVolume': 'Outra unidade',
  'ml.detail.realm': 'Área',
  'ml.detail.diagnostic': 'Detalhes',
  'ml.detail.code': 'Código do erro',
  'ml.detail.medium': 'Mídia necessária',
  'ml.detail.version': 'Versão encontrada',
  'ml.detail.lowestVersion': 'Versão mínima',
  'ml.detail.highestVersion': 'Versão máxima',
  'ml.detail.subject': 'Emitido para',
  'ml.detail.issuer': 'Emitido por',
  'ml.detail.validFrom': 'Válido a partir de',
  'ml.detail.validUntil': 'Válido até',
  'ml.detail.fingerprint': 'Impressão digital',
  'ml.detail.document': 'Documento',
  'ml.detail.signer': 'Assinado por',
  'ml.detail.cookie': 'Cookie',

  'ml.login.userName': 'Nome de usuário',
  'ml.login.password': 'Senha',
  'ml.login.account': 'Conta',
  'ml.login.newPassword': 'Nova senha',
  'ml.login.confirmation': 'Confirmar senha',
  'ml.login.required': 'Preencha este campo.',
  'ml.login.mismatch': 'As senhas não coincidem.',
  'ml.login.wrongLogin': 'O nome de usuário ou a senha estão incorretos. Tente novamente.',
  'ml.login.wrongPassword': 'A senha está incorreta. Tente novamente.',

  'ml.certificate.untrusted': 'O certificado não vem de uma autoridade confiável.',
  'ml.certificate.expired': 'O certificado expirou ou ainda não é válido.',
  'ml.certificate.revoked': 'O certificado foi revogado.',
  'ml.certificate.invalid': 'O certificado não é válido.',

  'ml.macros.unsigned': 'As macros não estão assinadas, por isso o autor é desconhecido.',
  'ml.macros.badSignature': 'Uma assinatura não é válida. As macros podem ter sido alteradas.',

  'ml.request.InteractiveNetworkException':
    'Ocorreu um erro de rede. Verifique sua conexão e tente novamente.',
  'ml.request.InteractiveNetworkConnectException':
    'Não foi possível conectar ao servidor. Verifique sua conexão ou tente mais tarde.',
  'ml.request.InteractiveNetworkGeneralException':
    'O servidor não conseguiu concluir a solicitação. Aguarde um momento e tente novamente.',
  'ml.request.InteractiveNetworkOffLineException':
    'Você está offline. Conecte-se à internet e tente novamente.',
  'ml.request.InteractiveNetworkReadException':
    'Não foi possível receber os dados. Verifique sua conexão e tente novamente.',
  'ml.request.InteractiveNetworkResolveNameException':
    'O servidor não foi encontrado. Verifique se há erros de digitação no endereço.',
  'ml.request.InteractiveNetworkWriteException':
    'Não foi possível enviar os dados. Verifique sua conexão e tente novamente.',
  'ml.request.InteractiveIOException':
    'Não foi possível ler ou gravar os dados. Verifique o dispositivo de armazenamento e tente novamente.',
  'ml.request.InteractiveFileIOException':
    'Não foi possível ler ou salvar o arquivo. Verifique se ele existe e se você tem acesso a ele.',
  'ml.request.InteractiveAugmentedIOException':
    'Não foi possível usar o item. Verifique se ele ainda está disponível e tente novamente.',
  'ml.request.InteractiveCHAOSException':
    'Não foi possível processar o conteúdo. Se isso se repetir, informe o código do erro ao administrador.',
  'ml.request.InteractiveWrongMediumException':
    'A mídia inserida não é a correta. Insira a mídia certa.',
  'ml.request.BadPartnershipException':
    'O pareamento com o outro dispositivo não é válido. Configure a sincronização novamente.',
  'ml.request.WrongJavaVersionException':
    'A versão instalada do Java não é compatível. Instale uma versão compatível.',
  'ml.request.AuthenticationRequest': 'O servidor pede que você se identifique.',
  'ml.request.PasswordRequest': 'Digite a senha para continuar.',
  'ml.request.PasswordRequest.create':
    'Escolha uma senha e digite-a duas vezes. Guarde-a em um lugar seguro.',
  'ml.request.CertificateValidationRequest':
    'Não foi possível verificar a identidade do servidor. Alguém pode estar tentando roubar seus dados. Conecte-se apenas se confiar neste certificado.',
  'ml.request.DocumentMacroConfirmationRequest':
    'Este documento contém macros, que podem danificar seu dispositivo. Ative-as apenas se confiar na origem.',
  'ml.request.HandleCookiesRequest':
    'Este site quer armazenar cookies no seu dispositivo. Com eles, poderá reconhecer você mais tarde.',
  'ml.request.HandleCookiesRequest.send':
    'Este site quer ler os cookies armazenados no seu dispositivo. Com eles, pode reconhecer você.',

  'ml.io.ABORT': 'A operação foi interrompida antes de terminar. Inicie-a de novo, se necessário.',
  'ml.io.ACCESS_DENIED':
    'Você não tem permissão para acessar este item. Peça acesso ao proprietário.',
  'ml.io.ALREADY_EXISTING': 'Já existe um item com este nome. Escolha outro nome.',
  'ml.io.BAD_CRC':
    'Os dados estão danificados: a soma de verificação não confere. Obtenha uma nova cópia.',
  'ml.io.CANT_CREATE':
    'Não foi possível criar o item. Verifique suas permissões ou escolha outra pasta.',
  'ml.io.CANT_READ':
    'Não foi possível ler os dados. Verifique se o arquivo está disponível e intacto.',
  'ml.io.CANT_SEEK': 'Não foi possível alcançar a posição necessária no arquivo. Abra-o novamente.',
  'ml.io.CANT_TELL': 'Não foi possível determinar a posição atual no arquivo. Abra-o novamente.',
  'ml.io.CANT_WRITE': 'Não foi possível gravar os dados. Tente salvá-los em outro local.',
  'ml.io.CURRENT_DIRECTORY': 'O caminho contém a pasta atual. Mude primeiro para outra pasta.',
  'ml.io.DEVICE_NOT_READY':
    'O dispositivo não está pronto. Verifique se ele está conectado e ligado.',
  'ml.io.DEVICE_NOT_READY.folder':
    'O dispositivo que contém esta pasta não está pronto. Verifique se ele está conectado.',
  'ml.io.DEVICE_NOT_READY.volume':
    'A unidade não está pronta. Verifique se ela está conectada e contém uma mídia.',
  'ml.io.DIFFERENT_DEVICES':
    'Isso não é possível entre unidades diferentes. Copie o item ou use uma única unidade.',
  'ml.io.GENERAL': 'A operação falhou. Tente novamente e relate o problema se ele persistir.',
  'ml.io.INVALID_ACCESS': 'Não é possível acessar o item dessa forma. Feche-o e abra-o novamente.',
  'ml.io.INVALID_CHARACTER': 'O nome contém caracteres não permitidos. Remova-os.',
  'ml.io.INVALID_DEVICE': 'O dispositivo não é válido. Escolha outro.',
  'ml.io.INVALID_LENGTH': 'Os dados são longos ou curtos demais. Verifique o tamanho.',
  'ml.io.INVALID_PARAMETER': 'Um valor não é válido. Verifique o que você digitou.',
  'ml.io.IS_WILDCARD': 'O nome não pode conter curingas como * ou ?. Digite o nome exato.',
  'ml.io.LOCKING_VIOLATION':
    'O item está bloqueado por outro usuário ou programa. Tente novamente quando ele for fechado.',
  'ml.io.MISPLACED_CHARACTER':
    'O nome tem um caractere em uma posição não permitida. Escolha outro nome.',
  'ml.io.NAME_TOO_LONG': 'O nome é longo demais. Escolha um mais curto.',
  'ml.io.NOT_EXISTING': 'O item não existe. Verifique se ele foi movido, renomeado ou excluído.',
  'ml.io.NOT_EXISTING.folder':
    'A pasta não existe. Verifique se ela foi movida, renomeada ou excluída.',
  'ml.io.NOT_EXISTING.volume': 'A unidade não existe. Verifique o nome e se ela está conectada.',
  'ml.io.NOT_EXISTING_PATH': 'O caminho não existe. Verifique os nomes das pastas.',
  'ml.io.NOT_SUPPORTED': 'Esta operação não é aceita aqui. Tente outro local ou formato.',
  'ml.io.NO_DIRECTORY': 'Isto não é uma pasta. Escolha uma pasta.',
  'ml.io.NO_FILE': 'Isto não é um arquivo. Escolha um arquivo.',
  'ml.io.OUT_OF_DISK_SPACE':
    'Não há espaço de armazenamento suficiente. Libere espaço e tente novamente.',
  'ml.io.OUT_OF_FILE_HANDLES': 'Há arquivos demais abertos. Feche alguns e tente novamente.',
  'ml.io.OUT_OF_MEMORY':
    'Não há memória suficiente. Feche outras abas ou programas e tente novamente.',
  'ml.io.PENDING': 'Outra operação ainda está em andamento. Aguarde até que ela termine.',
  'ml.io.RECURSIVE':
    'Uma pasta não pode ser copiada ou movida para dentro de si mesma. Escolha outro destino.',
  'ml.io.UNKNOWN': 'Ocorreu um erro desconhecido de leitura ou gravação. Tente mais tarde.',
  'ml.io.WRITE_PROTECTED':
    'O item está protegido contra gravação. Remova a proteção ou salve uma cópia.',
  'ml.io.WRONG_FORMAT':
    'Os dados estão no formato errado. Verifique se você escolheu o arquivo certo.',
  'ml.io.WRONG_VERSION': 'Esta versão do arquivo não é compatível. Abra-o no programa que o criou.',
  'ml.io.removable': 'O local fica em uma mídia removível. Verifique se a mídia está inserida.',
} satisfies Translation;
