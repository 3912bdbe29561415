declare module 'quasar-app-extension-animate/css';
declare module 'quasar-app-extension-animate/css/catalog';
