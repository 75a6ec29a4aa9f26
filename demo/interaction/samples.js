// A request of each built-in type. Those that name no continuations are raised with Retry and Abort.
const Server = 'files.example.org';
const continuations = ['approve', 'abort'];

export const SAMPLES = {
  AuthenticationRequest: { ServerName: Server, Realm: 'Invoices', continuations },
  BadPartnershipException: { Partnership: 'Tablet', continuations: ['abort'] },
  CertificateValidationRequest: {
    HostName: Server,
    CertificateValidity: 0x2 | 0x4,
    Certificate: {
      SubjectName: `CN=${Server}`,
      IssuerName: 'CN=Example Test CA',
      NotValidBefore: '2022-03-01',
      NotValidAfter: '2024-03-01',
      SHA1Thumbprint: '3A:91:0C:5E:D2:77:B4:08:6F:E1:29:C3:50:8D:AA:14:F7:62:9B:40',
    },
    continuations,
  },
  DocumentMacroConfirmationRequest: { DocumentURL: `https://${Server}/budget.ods`, continuations },
  HandleCookiesRequest: {
    URL: `https://${Server}/`,
    Cookies: [{ Name: 'session' }],
    continuations,
  },
  InteractiveAugmentedIOException: {
    Code: 'NOT_EXISTING',
    Arguments: { ResourceName: 'E:\\Photos', ResourceType: 'folder', Removable: true },
  },
  InteractiveCHAOSException: { ID: 4711, continuations: ['approve'] },
  InteractiveFileIOException: {
    Code: 'BAD_CRC',
    FileName: 'backup.zip',
    continuations: ['approve', 'disapprove', 'abort'],
  },
  InteractiveIOException: { Code: 'OUT_OF_DISK_SPACE' },
  InteractiveNetworkConnectException: { Server },
  InteractiveNetworkException: {},
  InteractiveNetworkGeneralException: { Server, Diagnostic: 'HTTP 500' },
  InteractiveNetworkOffLineException: {},
  InteractiveNetworkReadException: { Diagnostic: 'ECONNRESET' },
  InteractiveNetworkResolveNameException: { Server },
  InteractiveNetworkWriteException: { Diagnostic: 'EPIPE' },
  InteractiveWrongMediumException: { Medium: 'Backup 2' },
  PasswordRequest: { Mode: 'PASSWORD_CREATE', Name: 'budget.ods', continuations },
  WrongJavaVersionException: {
    DetectedVersion: '8',
    LowestSupportedVersion: '17',
    continuations: ['approve', 'disapprove'],
  },
};
