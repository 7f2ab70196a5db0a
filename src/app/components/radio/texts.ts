import { computed } from '@preact/signals';
import { MODELS } from '../../../cat/models';
import type { TextValues } from '../../../texts/catalogue';
import { radio as de } from '../../../texts/de/radio';
import { radio as en } from '../../../texts/en/radio';
import { radio as fr } from '../../../texts/fr/radio';
import { radio as it } from '../../../texts/it/radio';
import { createTranslator } from '../../../texts/translator';
import { language } from '../../shell/language';
import { type LinkProblem, setup } from './link';

const translator = computed(() => createTranslator({ de, en, fr, it }[language.value], language.value));

/** The radio's texts come with its code, so that only those who have a radio load them. */
export const radioText = <Key extends keyof typeof en>(key: Key, ...values: TextValues<Key>): string =>
  translator.value.t(key, ...values);

export const problemText = (problem: LinkProblem): string => radioText(`radio.${problem}`);

/** What to try. Without an answer, that depends on the radio. */
export function adviceOn(problem: LinkProblem, isBluetooth: boolean): string {
  const model = setup.value && MODELS[setup.value.model];
  const hasNoAnswer = problem === 'silent' || problem === 'noise';
  return [
    radioText(`radio.${problem}-advice`),
    hasNoAnswer && !isBluetooth && radioText('radio.check-speed'),
    hasNoAnswer && model?.protocol === 'icom' && radioText('radio.check-address'),
    problem === 'silent' && model?.hasRtsSetting && radioText('radio.check-rts'),
  ]
    .filter(Boolean)
    .join(' ');
}
