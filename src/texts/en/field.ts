export const field = {
  'compass.ask': '{bearing}°. Use the compass',
  'compass.turn': '{degrees}° clockwise from ahead',

  'map.name': 'Map',
  'map.hint': 'Tap the map for locator, km and bearing.',
  'map.switzerland': 'Switzerland',
  'map.all': 'All stations',
  'map.zoom-in': 'Zoom in',
  'map.zoom-out': 'Zoom out',
} as const;
