/** Well-known packages that bring motion of their own, in styles or in script. */
const MOVING =
  /^(quasar|@nuxt\/ui(-pro)?|vuetify|element-plus|primevue|naive-ui|ant-design-vue|@arco-design\/web-vue|tdesign-vue-next|vant|vuestic-ui|@ionic\/vue|@oruga-ui\/oruga-next|bootstrap(-vue-next)?|@coreui\/vue|bulma|buefy|daisyui|flowbite(-vue)?|preline|floating-vue|gsap|animejs|motion(-v)?|@vueuse\/motion|@formkit\/auto-animate|animate\.css|tw-animate-css|swiper|sweetalert2|vue-sonner|vue-toastification|vaul-vue)$/;

/** The app's dependencies whose motion is not read, but for those that follow the tokens. */
export const movingLibraries = (dependencies: string[], following: string[]): string[] =>
  dependencies.filter((name) => MOVING.test(name) && !following.includes(name)).sort();
