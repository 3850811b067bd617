# A duct of two curved blocks, the second turned on its side, in a varying medium. Try: byparts converge bend-3d.yaml
format: 1
equation: wave
operators: { order: 4 }
blocks:
  first:
    map:
      x: (1 + r) * cos(pi/4 * s)
      y: (1 + r) * sin(pi/4 * s)
      z: q + 0.1*sin(pi*r) * (1 + s)
    points: 19
  second:
    map:
      x: (2 - q) * cos(pi/4 * (2 - r))
      y: (2 - q) * sin(pi/4 * (2 - r))
      z: s + 0.1*sin(pi*q) * (3 - r)
    points: 19
speed: 1 + 0.2*sin(x*y + z)
exact: sin(2*x + 1) * cos(3*y) * cos(2*z + 0.5) * cos(2*t)
boundary: { default: neumann, first.west: dirichlet, second.top: dirichlet }
time: { end: 0.25, cfl: 0.5 }
output: { picture: { slice: { z: 0.6 } } }
