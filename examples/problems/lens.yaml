# A slow lens in a drum of five blocks focuses a pulse. Three blocks meet at each corner of the middle one.
format: 1
equation: wave
constants: { a: 0.42, b: 0.49, c: sqrt(1/2) }
operators: { order: 6 }
blocks:
  middle:
    edges:
      south: &lower { arc: [[-a, -a], [0, -b], [a, -a]] }
      north: &upper { arc: [[-a, a], [0, b], [a, a]] }
      west: &left { arc: [[-a, -a], [-b, 0], [-a, a]] }
      east: &right { arc: [[a, -a], [b, 0], [a, a]] }
    points: 141
  lower: { edges: { south: *lower, north: { arc: [[-c, -c], [0, -1], [c, -c]] } }, points: [141, 61] }
  upper: { edges: { south: *upper, north: { arc: [[-c, c], [0, 1], [c, c]] } }, points: [141, 61] }
  left: { edges: { south: *left, north: { arc: [[-c, -c], [-1, 0], [-c, c]] } }, points: [141, 61] }
  right: { edges: { south: *right, north: { arc: [[c, -c], [1, 0], [c, c]] } }, points: [141, 61] }
speed: 1 - 0.45*exp(-14*(x^2 + y^2))
sources:
  - { at: [-0.62, 0.1], wavelet: { type: ricker, frequency: 6 } }
receivers: { focus: [0.3, -0.05], rim: [0, 1] }
boundary: neumann
time: { end: 1.7 }
