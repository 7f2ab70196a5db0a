import './guide.css';
import type { JSX } from 'preact';
import de from '../../../../docs/guide/de.md';
import en from '../../../../docs/guide/en.md';
import fr from '../../../../docs/guide/fr.md';
import it from '../../../../docs/guide/it.md';
import { Screen } from '../../components/Screen';
import { language } from '../../shell/language';
import { pathParameter } from '../../shell/navigation';

export default function Guide(): JSX.Element {
  const { title, html } = { de, en, fr, it }[language.value];
  return (
    <Screen title={title} back={pathParameter('back') ?? '/'}>
      <article class="card stack guide" dangerouslySetInnerHTML={{ __html: html }} />
    </Screen>
  );
}
