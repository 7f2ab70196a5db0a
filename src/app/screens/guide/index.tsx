import './guide.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import de from '../../../../docs/guide/de.md';
import en from '../../../../docs/guide/en.md';
import fr from '../../../../docs/guide/fr.md';
import it from '../../../../docs/guide/it.md';
import { Screen } from '../../components/Screen';
import { language } from '../../shell/language';
import { pathParameter } from '../../shell/navigation';

/** The reader goes back and forth between the examples and the logger. */
let readTo = 0;

export default function Guide(): JSX.Element {
  useEffect(() => {
    const top = readTo;
    // After the shell has scrolled the new screen to its top.
    const timer = setTimeout(() => scrollTo(0, top));
    const note = () => {
      if (location.hash.startsWith('#/guide')) readTo = scrollY;
    };
    addEventListener('scroll', note);
    return () => {
      clearTimeout(timer);
      removeEventListener('scroll', note);
    };
  }, []);
  const { title, html } = { de, en, fr, it }[language.value];
  return (
    <Screen title={title} back={pathParameter('back') ?? '/'}>
      <article class="card stack guide" dangerouslySetInnerHTML={{ __html: html }} />
    </Screen>
  );
}
