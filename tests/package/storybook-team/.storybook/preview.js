import '../src/theme.css';

export default { parameters: { layout: 'centered', a11y: { test: 'error' } } };
