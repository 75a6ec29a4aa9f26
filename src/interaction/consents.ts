import type { Content } from './built-in-types.js';
import type { Detail } from './question.js';
import { detailsOf, RequestFields, textOf } from './request-fields.js';

/** The bits of UNO's `CertificateValidity`, grouped by what they mean to the user. */
const CERTIFICATE_FAULTS = {
  untrusted: 0x2 | 0x200 | 0x400 | 0x2000 | 0x4000 | 0x20000,
  expired: 0x4 | 0x8,
  revoked: 0x10,
  invalid: 0x1 | 0x40 | 0x80 | 0x100 | 0x1000 | 0x10000,
};

function faultsOf(validity: unknown): string[] {
  return Object.entries(CERTIFICATE_FAULTS)
    .filter(([, bits]) => Number(validity) & bits)
    .map(([fault]) => `ml.certificate.${fault}`);
}

const subjectOf = (certificate: unknown): string =>
  textOf(certificate) || new RequestFields(certificate).text('SubjectName', 'Subject');

export function describeCertificate(fields: RequestFields): Content {
  const certificate = new RequestFields(fields.all, fields.get('Certificate'));
  return {
    notes: faultsOf(fields.get('CertificateValidity')),
    details: detailsOf({
      server: fields.text('HostName', 'Host', 'Server'),
      subject: certificate.text('SubjectName', 'Subject', 'Certificate'),
      issuer: certificate.text('IssuerName', 'Issuer'),
      validFrom: certificate.date('NotValidBefore', 'ValidFrom'),
      validUntil: certificate.date('NotValidAfter', 'ValidTo'),
      fingerprint: certificate.hex('SHA256Thumbprint', 'SHA1Thumbprint', 'Fingerprint'),
    }),
  };
}

export function describeMacros(fields: RequestFields): Content {
  const signatures = fields.list('DocumentSignatureInformation').map((item) => {
    const signature = new RequestFields(item);
    return {
      signer: subjectOf(signature.get('Signer') ?? item),
      isBroken: signature.get('SignatureIsValid') === false,
      faults: faultsOf(signature.get('CertificateStatus')),
    };
  });
  const notes = new Set(signatures.flatMap(({ faults }) => faults));
  if (!signatures.length) notes.add('ml.macros.unsigned');
  if (signatures.some(({ isBroken }) => isBroken)) notes.add('ml.macros.badSignature');
  return {
    notes: [...notes],
    details: [
      ...detailsOf({ document: fields.text('DocumentURL', 'URL') }),
      ...signatures.flatMap(({ signer }) => detailsOf({ signer })),
    ],
  };
}

/** A cookie's value may be a session key, so only its name shows. */
function describeCookie(cookie: unknown): Detail[] {
  const name = textOf(cookie).split('=')[0] || new RequestFields(cookie).text('Name');
  return detailsOf({ cookie: name });
}

export function describeCookies(fields: RequestFields): Content {
  const isSending = fields.constant('Request', ['RECEIVE', 'SEND']) === 'SEND';
  return {
    message: isSending ? 'ml.request.HandleCookiesRequest.send' : undefined,
    details: [
      ...detailsOf({ address: fields.text('URL') }),
      ...fields.list('Cookies').flatMap(describeCookie),
    ],
  };
}
