import type { Content } from './built-in-types.js';
import type { Field } from './question.js';
import { detailsOf, type RequestFields } from './request-fields.js';

const PASSWORD_MODES = ['PASSWORD_CREATE', 'PASSWORD_ENTER', 'PASSWORD_REENTER'];

const PASSWORD: Field = {
  name: 'password',
  label: 'ml.login.password',
  autocomplete: 'current-password',
  isRequired: true,
};

const NEW_PASSWORD: Field[] = [
  { ...PASSWORD, label: 'ml.login.newPassword', autocomplete: 'new-password' },
  {
    name: 'confirmation',
    label: 'ml.login.confirmation',
    autocomplete: 'new-password',
    repeats: 'password',
  },
];

const modeOf = (fields: RequestFields): string =>
  fields.constant('Mode', PASSWORD_MODES).replace('PASSWORD_', '');

/** A `Password` in the request is never put into the page. */
export function describeLogin(fields: RequestFields): Content {
  const asks = (name: string): boolean => fields.get(`Has${name}`) !== false;
  const userName: Field = {
    name: 'userName',
    label: 'ml.login.userName',
    autocomplete: 'username',
    value: fields.text('UserName'),
    isRequired: true,
  };
  const account: Field = {
    name: 'account',
    label: 'ml.login.account',
    autocomplete: 'off',
    value: fields.text('Account'),
  };
  return {
    details: detailsOf({
      server: fields.text('ServerName', 'Server', 'URL'),
      realm: asks('Realm') ? fields.text('Realm') : '',
    }),
    warning: modeOf(fields) === 'REENTER' ? 'ml.login.wrongLogin' : undefined,
    fields: [
      ...(asks('UserName') ? [userName] : []),
      ...(asks('Password') ? [PASSWORD] : []),
      ...(fields.get('HasAccount', 'Account') ? [account] : []),
    ],
  };
}

export function describePassword(fields: RequestFields): Content {
  const mode = modeOf(fields);
  const details = detailsOf({ name: fields.text('Name') });
  if (mode === 'CREATE') {
    return { message: 'ml.request.PasswordRequest.create', details, fields: NEW_PASSWORD };
  }
  const warning = mode === 'REENTER' ? 'ml.login.wrongPassword' : undefined;
  return { details, warning, fields: [PASSWORD] };
}
