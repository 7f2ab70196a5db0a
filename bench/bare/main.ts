// The yardstick for the cold start: the least that an offline page made of Preact and Dexie can do.
import Dexie from 'dexie';
import { h, render } from 'preact';

const database = new Dexie('bare');
database.version(1).stores({ qsos: 'id' });
const qsos = await database.table('qsos').toArray();
render(h('label', { 'aria-label': 'QSOs' }, `${qsos.length} QSOs`, h('input', { 'aria-label': 'QSO' })), document.body);
