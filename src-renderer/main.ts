import './no-eval';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { logErrors } from './safety/log-errors';

const app = createApp(App).use(createPinia());
logErrors(app);
app.mount('#app');
