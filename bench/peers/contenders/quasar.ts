import { Intersection } from 'quasar';
import { withDirectives } from 'vue';
import { card, enter, grid } from '../../job.ts';

document.body.className = 'by-class';

function show({ target, isIntersecting }: IntersectionObserverEntry): void {
  if (isIntersecting) target.classList.add('shown');
}

enter({
  render: (count) =>
    grid(count, (index) =>
      withDirectives(card(index), [[Intersection, show, undefined, { once: true }]]),
    ),
});
