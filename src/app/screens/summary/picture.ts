import { MAP_CREDIT } from '../../../planning/map/borders';
import { fitted, project, toScreen } from '../../../planning/map/viewport';
import type { Position } from '../../../radio/locator';
import { GROUND, greatCircles } from '../../components/map/shapes';

export interface PictureContent {
  title: string;
  subtitle: string;
  score: string;
  lines: string[];
  /** From the own site to each station. Without any, the picture has no map. */
  paths: [from: Position, to: Position][];
}

const WIDTH = 1080;
const MARGIN = 56;
const MAP = { width: WIDTH, height: 760 };
const LINE_HEIGHT = 58;
const CREDIT_HEIGHT = 32;
const COLOURS = {
  sky: '#0f1b2d',
  land: '#1d3050',
  border: '#6b7f9e',
  accent: '#ffb347',
  text: '#f3f6fb',
  muted: '#c3cfe0',
};

type Context = CanvasRenderingContext2D;

const fontOf = (size: number, weight = 400): string => `${weight} ${size}px system-ui, sans-serif`;

const SWISS_CORNERS: [Position, Position] = [
  { lat: 45.8, lon: 5.95 },
  { lat: 47.81, lon: 10.5 },
];

/** Switzerland's outline stands out on the map, so a picture from there shows all of it. */
function inView(paths: PictureContent['paths']): Position[] {
  const [low, high] = SWISS_CORNERS;
  const isSwiss = paths.some(([{ lat, lon }]) => lat > low.lat && lat < high.lat && lon > low.lon && lon < high.lon);
  return [...paths.flat(), ...(isSwiss ? SWISS_CORNERS : [])];
}

/** On a canvas of its own, which clips it. */
function drawMap(paths: PictureContent['paths']): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), MAP);
  const context = contextOf(canvas);
  const view = fitted(inView(paths), MAP);
  const origin = toScreen(view, MAP, { x: 0, y: 0 });
  const stroke = (path: string, colour: string, width: number) => {
    Object.assign(context, { strokeStyle: colour, lineWidth: width / view.scale, lineJoin: 'round' });
    context.stroke(new Path2D(path));
  };
  context.fillStyle = COLOURS.sky;
  context.fillRect(0, 0, MAP.width, MAP.height);
  context.setTransform(view.scale, 0, 0, view.scale, origin.x, origin.y);
  context.fillStyle = COLOURS.land;
  context.fill(new Path2D(GROUND.land), 'evenodd');
  context.fillStyle = COLOURS.sky;
  context.fill(new Path2D(GROUND.lakes));
  stroke(GROUND.borders, COLOURS.border, 2);
  stroke(GROUND.swissBorder, COLOURS.muted, 2.5);
  stroke(greatCircles(paths), COLOURS.accent, 3);
  context.resetTransform();
  for (const [end, colour] of [
    [1, COLOURS.accent],
    [0, COLOURS.text],
  ] as const) {
    context.fillStyle = colour;
    for (const path of paths) {
      const { x, y } = toScreen(view, MAP, project(path[end]));
      context.beginPath();
      context.arc(x, y, 9, 0, 2 * Math.PI);
      context.fill();
    }
  }
  return canvas;
}

function contextOf(canvas: HTMLCanvasElement): Context {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw a picture');
  return context;
}

function wrapped(context: Context, text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= WIDTH - 2 * MARGIN) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The summary as a PNG. Its colours are the same in every theme, because others will see it. */
export async function drawPicture({ title, subtitle, score, lines, paths }: PictureContent): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const context = contextOf(canvas);
  context.font = fontOf(40);
  const rows = lines.flatMap((line) => wrapped(context, line));
  const mapTop = 330;
  const textTop = mapTop + (paths.length > 0 ? MAP.height + CREDIT_HEIGHT : 0) + LINE_HEIGHT + 16;
  Object.assign(canvas, { width: WIDTH, height: textTop + rows.length * LINE_HEIGHT + MARGIN });
  const write = (text: string, y: number, font: string, colour: string) => {
    Object.assign(context, { font, fillStyle: colour });
    context.fillText(text, MARGIN, y, WIDTH - 2 * MARGIN);
  };
  context.fillStyle = COLOURS.sky;
  context.fillRect(0, 0, canvas.width, canvas.height);
  write(title, 104, fontOf(60, 700), COLOURS.text);
  write(subtitle, 164, fontOf(38), COLOURS.muted);
  write(score, 284, fontOf(104, 700), COLOURS.accent);
  if (paths.length > 0) {
    context.drawImage(drawMap(paths), 0, mapTop);
    write(MAP_CREDIT, mapTop + MAP.height + CREDIT_HEIGHT, fontOf(20), COLOURS.muted);
  }
  for (const [index, row] of rows.entries()) write(row, textTop + index * LINE_HEIGHT, fontOf(40), COLOURS.text);
  write('Hilltop', canvas.height - 36, fontOf(28, 700), COLOURS.accent);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is empty')))),
  );
}
