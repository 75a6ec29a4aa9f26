import 'ml-elements';
import { createApp } from 'vue/dist/vue.esm-bundler.js';

const app = createApp({
  data: () => ({ email: '', seats: null, locale: '', result: undefined }),
  template: `
    <ml-provider src="texts_{locale}.json" locales="en de" @ml-locale-change="locale = $event.locale">
      <h1>
        <i v-if="email">*</i>
        <ml-text id-suffix="welcome"><b v-if="email">{{ email }}</b><template v-else>Welcome</template> {{ email.length }}</ml-text>
        <template v-if="email">!</template><u v-else>?</u>
      </h1>
      <p id="own">
        <ml-text :id-suffix="result ? 'missing' : 'plan'"><b v-if="email">{{ email }}</b> in {{ locale }}</ml-text>
      </p>
      <ml-locale-picker />
      <ml-dialog heading-id="signup" inline :handler="{ checkEmail: () => email.endsWith('.org') }" @ml-close="result = { email, seats }">
        <ml-step heading-id="account" leave="checkEmail">
          <ml-text-field v-model="email" name="email" label-id="email" required />
        </ml-step>
        <ml-step heading-id="plan">
          <ml-number-field v-model="seats" name="seats" label-id="seats" min="1" />
        </ml-step>
      </ml-dialog>
      <output v-if="result">{{ JSON.stringify(result) }}</output>
    </ml-provider>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('ml-');
app.config.errorHandler = reportError;
app.mount('#app');
