# A pulse runs into a slow quarter of the domain, which has a grid twice as fine. Four blocks meet in the middle.
format: 1
equation: wave
operators: { order: 6 }
blocks:
  southwest: { box: { x: [-1, 0], y: [-1, 0] }, points: [81, 81] }
  southeast: { box: { x: [0, 1], y: [-1, 0] }, points: [81, 81] }
  northwest: { box: { x: [-1, 0], y: [0, 1] }, points: [81, 81] }
  northeast: { box: { x: [0, 1], y: [0, 1] }, points: [161, 161], speed: 0.5 }
initial:
  u: exp(-150*((x + 0.25)^2 + (y + 0.15)^2))
boundary: { default: neumann, west: dirichlet }
time: { end: 1 }
