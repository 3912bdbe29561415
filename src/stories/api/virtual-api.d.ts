declare module 'virtual:api' {
  const api: import('./api-types.ts').Api;
  export default api;
}
