# A plane wave in a periodic box whose right half is refined. Try: byparts converge periodic-3d.yaml --levels 2
format: 1
equation: wave
constants: { k: 2*pi, omega: sqrt(3)*k }
operators: { order: 4 }
blocks:
  coarse: { box: { x: [0, 1/2], y: [0, 1], z: [0, 1] }, points: [14, 21, 21] }
  fine: { box: { x: [1/2, 1], y: [0, 1], z: [0, 1] }, points: [21, 41, 41] }
exact: sin(k*(x + y + z) - omega*t)
boundary: periodic
time: { end: 0.25 }
