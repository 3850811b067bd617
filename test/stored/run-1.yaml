# The problem of run-1/, a run that was stopped halfway, in format 1. Every release must resume it: never edit either.
format: 1
equation: wave
operators: { order: 4, variant: classic }
blocks:
  left: { box: { x: [0, 1] }, points: 21 }
  right: { box: { x: [1, 2] }, points: 30, speed: 0.8 }
initial: { u: exp(-20*(x - 0.7)^2) }
receivers: { near: 0.4, far: 1.3 }
boundary: { west: dirichlet, east: neumann }
time: { end: 1, steps: 40 }
output: { snapshots: 0, frames: 2, picture: { size: 400 } }
