# A problem file of format 1. It must give the same result in every release: never edit it.
format: 1
equation: wave
constants: { k: pi/2 }
operators: { order: 4, variant: classic, interpolation: order-preserving }
coupling: hybrid
blocks:
  box: { box: { x: [1, 2], y: [-1, 0] }, points: [17, 19], sides: { south: mouth } }
  bend: { map: { x: (1 + r)*cos(k*s), y: (1 + r)*sin(k*s) }, points: [33, 41], speed: 1 + y/4 }
  neck:
    edges: { south: [[0, 1], [-1, 1]], north: { arc: [[0, 2], [-0.5, 1.9], [-1, 2]] } }
    points: [19, 33]
    speed: { file: problem-1.csv, box: { x: [-1, 0], y: [1, 2] } }
  head:
    nodes: { x: [[-2, -1], [-2, -1]], y: [[0.8, 1], [2.2, 2]] }
    element: { degree: 4 }
    cells: [4, 5]
initial: { u: exp(-8*((x - 1)^2 + (y - 1)^2)), ut: 0 }
forcing: x*sin(3*t)/10
sources:
  - { at: [-0.9, 1.4], wavelet: { type: ricker, frequency: 1.5, delay: 0.6 }, amplitude: 3 }
  - { at: [1.5, -0.4], wavelet: { type: gaussian, width: 0.1 } }
receivers: { seam: [0, 1.5], row: { from: [-1.6, 1.5], to: [1.4, -0.2], count: 2 } }
boundary:
  default: neumann
  mouth: { type: outflow, layer: 0.3 }
  head.west: { type: robin, coefficient: 2 }
  bend.west: { type: dirichlet, data: t^4/10 }
time: { end: 1, steps: 200, scheme: rk4 }
output: { snapshots: [0.5], formats: [npy], frames: 0, picture: { size: 400, range: 0.5 } }
