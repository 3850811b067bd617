# A wave passes a row of pillars and a slow shoal. Each cell of a Gmsh mesh is a Gauss–Lobatto element.
format: 1
equation: wave
blocks:
  basin:
    mesh: pillars.msh
    element: { degree: 5 }
    regions: { shoal: { speed: 0.7 } }
sources:
  - { at: [0.7, 1.2], wavelet: { type: ricker, frequency: 3 } }
receivers: { before: [1.3, 1.2], behind: [2.25, 1.2], focus: [3.5, 1.2] }
boundary: { pillars: neumann, open: outflow }
time: { end: 3.2 }
output: { snapshots: [1.2, 1.8, 2.4, 3] }
