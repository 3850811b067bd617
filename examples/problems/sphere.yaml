# A pulse on the unit sphere, in six patches that exchange nothing but u_t (Parisi et al. 2014).
format: 1
equation: wave
constants: # the front patch, by equal angles
  a: tan(pi/2*r - pi/4)
  b: tan(pi/2*s - pi/4)
  out: 1 / sqrt(1 + a^2 + b^2)
  across: a * out
  up: b * out
operators: { order: 4 }
coupling: velocity
blocks:
  front: { map: { x: out, y: across, z: up }, points: 61 }
  back: { map: { x: -out, y: across, z: up }, points: 61 }
  right: { map: { x: across, y: out, z: up }, points: 61 }
  left: { map: { x: across, y: -out, z: up }, points: 61 }
  upper: { map: { x: across, y: up, z: out }, points: 61 }
  lower: { map: { x: across, y: up, z: -out }, points: 61 }
initial:
  u: exp(-90*((x - 0.8)^2 + (y + 0.48)^2 + (z - 0.36)^2))
time: { end: 1.2, cfl: 0.5 }
