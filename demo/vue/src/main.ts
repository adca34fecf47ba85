import { createApp, createSSRApp } from 'vue';
import App from './App.vue';
import BareTags from './BareTags.vue';

const root = document.querySelector('#app')!;
(root.hasChildNodes() ? createSSRApp : createApp)(App).mount(root);
createApp(BareTags).mount('#bare');
