import './no-eval';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useNotices } from './stores/notices';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error): void => {
  console.error(error);
  useNotices().fail('Something went wrong in the window', [String(error)]);
};
app.mount('#app');
