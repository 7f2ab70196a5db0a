// The baseline: the least that an offline logger made of Preact and Dexie can do. It echoes a line and stores it.
import Dexie from 'dexie';
import { h, render } from 'preact';

const database = new Dexie('bare', { chromeTransactionDurability: 'strict' });
database.version(1).stores({ qsos: '++id' });
const table = database.table<{ text: string }>('qsos');
const qsos = await table.toArray();

async function store(text: string): Promise<void> {
  await table.add({ text });
  qsos.push({ text });
  draw('');
}

function draw(text: string): void {
  const line = h('input', {
    'aria-label': 'QSO',
    value: text,
    onInput: (event: Event) => draw((event.target as HTMLInputElement).value),
    onKeyDown: ({ key }: KeyboardEvent) => key === 'Enter' && store(text),
  });
  const rows = qsos.map((qso) => h('li', null, qso.text));
  const parts = [h('output', { 'aria-label': 'Score' }, qsos.length), h('p', { id: 'preview' }, text), line];
  render([...parts, h('ul', { 'aria-label': 'QSOs' }, rows)], document.body);
}

draw('');
document.querySelector('input')?.focus();
