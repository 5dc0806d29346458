/** Invented villages on a grid of roads, a minute's drive apart. */
const VILLAGES = {
  Ashby: [0, 0],
  Birchley: [6, 3],
  Cobham: [2, 9],
  Dunmere: [9, 10],
  Elmstead: [27, 4],
  Fenwick: [31, 2],
  Glenholm: [29, 8],
  Hartwell: [34, 7],
  Ivydale: [55, 1],
  Juniper: [52, 11],
  Kestrel: [61, 6],
  Larkhill: [58, 14],
};

export function villages() {
  const ids = Object.keys(VILLAGES);
  const places = Object.values(VILLAGES);
  const distances = places.map(([x, y]) =>
    places.map(([u, v]) => Math.abs(x - u) + Math.abs(y - v)),
  );
  const instance = 'villages.instance.json';
  return {
    [instance]: { k: 3, ids, distances },
    'counties.clustering.json': {
      instance,
      clusters: { West: ids.slice(0, 6), East: ids.slice(6) },
    },
    'districts.clustering.json': {
      instance,
      clusters: { West: ids.slice(0, 4), Middle: ids.slice(4, 8), East: ids.slice(8) },
    },
  };
}

/** Three invented lines that meet downtown, where the stations are close together. */
export function metro() {
  const lines = {
    Red: ['Market', 'Museum', 'Stadium', 'Airport'],
    Green: ['Central', 'Opera', 'Zoo', 'Forest'],
    Blue: ['Bridge', 'Library', 'Docks', 'Beach'],
  };
  const minutes = [2, 6, 9];
  const outward = Object.values(lines).flatMap((stations) =>
    minutes.map((length, at) => [stations[at], stations[at + 1], length]),
  );
  const downtown = [
    ['Central', 'Market', 1],
    ['Central', 'Bridge', 1],
    ['Market', 'Bridge', 2],
  ];
  return {
    'metro.instance.json': { k: 3, edges: [...downtown, ...outward] },
    'lines.clustering.json': { instance: 'metro.instance.json', clusters: lines },
  };
}
