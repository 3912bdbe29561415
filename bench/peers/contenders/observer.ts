import { cards, enter, grid } from '../../job.ts';

document.body.className = 'by-class';

enter({
  render: grid,
  mounted() {
    const observer = new IntersectionObserver((records) => {
      for (const { target, isIntersecting } of records) {
        if (!isIntersecting) continue;
        target.classList.add('shown');
        observer.unobserve(target);
      }
    });
    for (const el of cards()) observer.observe(el);
    return () => observer.disconnect();
  },
});
