import 'ml-elements';
import type {} from 'ml-elements/jsx';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [email, setEmail] = useState('');
  const [locale, setLocale] = useState('');
  const [result, setResult] = useState<object>();
  return (
    <ml-provider
      src="texts_{locale}.json"
      locales="en de"
      onml-locale-change={(event) => setLocale(event.locale)}
    >
      <h1>
        {email && <i>*</i>}
        <ml-text id-suffix="welcome">
          {email ? <b>{email}</b> : 'Welcome'} {email.length}
        </ml-text>
        {email ? '!' : <u>?</u>}
      </h1>
      <p id="own">
        <ml-text id-suffix={result ? 'missing' : 'plan'}>
          {email && <b>{email}</b>} in {locale}
        </ml-text>
      </p>
      <ml-locale-picker />
      <ml-dialog
        heading-id="signup"
        inline
        handler={{ checkEmail: () => email.endsWith('.org') }}
        onml-close={(event) => setResult(event.values)}
      >
        <ml-step heading-id="account" leave="checkEmail">
          <ml-text-field
            name="email"
            label-id="email"
            required
            value={email}
            onInput={(event) => setEmail(event.currentTarget.value)}
          />
        </ml-step>
        <ml-step heading-id="plan">
          <ml-number-field name="seats" label-id="seats" min={1} />
        </ml-step>
      </ml-dialog>
      {result && <output>{JSON.stringify(result)}</output>}
    </ml-provider>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
