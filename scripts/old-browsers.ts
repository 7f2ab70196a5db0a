import type { Plugin } from 'vite';

/** iOS 15.4 brought `<dialog>` and `BroadcastChannel`. Every iPhone that runs iOS 15 can update to it. */
export const TARGET = ['safari15.4', 'ios15.4', 'chrome100', 'firefox114'];

const TOO_OLD = {
  en: 'This browser is too old for Hilltop. Please update it. Hilltop needs at least',
  de: 'Dieser Browser ist zu alt für Hilltop. Bitte aktualisieren. Hilltop braucht mindestens',
  fr: 'Ce navigateur est trop ancien pour Hilltop. Mettez-le à jour. Hilltop demande au moins',
  it: 'Questo browser è troppo vecchio per Hilltop. Aggiornalo. Hilltop richiede almeno',
};

/** Runs in the page before the app, in any browser, so it is written in ES5. The app does not start once `data-too-old` is set. */
export const BROWSER_CHECK = `if(!([].findLast&&[].at&&window.HTMLDialogElement&&window.BroadcastChannel)){
document.documentElement.setAttribute('data-too-old','');
document.addEventListener('DOMContentLoaded',function(){var texts=${JSON.stringify(TOO_OLD)},p=document.createElement('p');
p.textContent=(texts[navigator.language.slice(0,2)]||texts.en)+' iOS 15.4, Chrome 100, Firefox 114.';
p.style.cssText='padding:24px;background:#fff;color:#000';document.body.appendChild(p)})}`;

/** Chrome knows `dvh` only from version 108. Each such declaration gets one with `vh` for older browsers. */
export const dvhFallback: Plugin = {
  name: 'hilltop:dvh-fallback',
  generateBundle: {
    // The minifier would drop a fallback that was added before it.
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !file.fileName.endsWith('.css')) continue;
        file.source = String(file.source).replace(
          /([{;])([a-z-]+:[^;{}]*\ddvh[^;{}]*)(?=[;}])/g,
          (_all, start: string, declaration: string) => `${start}${declaration.replaceAll('dvh', 'vh')};${declaration}`,
        );
      }
    },
  },
};
