// A basin with five round pillars and a round shoal, in curved quadrilaterals. To mesh it: gmsh -2 pillars.geo
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 4, 2.4};
For k In {0:4}
  Disk(2 + k) = {1.7 + 0.25*Cos(Pi*(k - 2)/2.6), 0.3 + 0.45*k, 0, 0.12};
EndFor
Disk(7) = {2.9, 1.2, 0, 0.5};
BooleanDifference(8) = { Surface{1}; Delete; }{ Surface{2:6}; Delete; };
BooleanFragments{ Surface{8, 7}; Delete; }{}

shoal() = Surface In BoundingBox{2.3, 0.6, -1, 3.5, 1.8, 1};
basin() = Surface{:};
basin() -= shoal();
pillars() = Curve In BoundingBox{1, 0.1, -1, 2.2, 2.3, 1};
open() = Abs(CombinedBoundary{ Surface{:}; });
open() -= pillars();
Physical Surface("basin") = basin();
Physical Surface("shoal") = shoal();
Physical Curve("pillars") = pillars();
Physical Curve("open") = open();

Mesh.MeshSizeMax = 0.3;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MinimumCirclePoints = 6;
Mesh.RecombineAll = 1;
Mesh.SubdivisionAlgorithm = 1;
Mesh.ElementOrder = 2;
Mesh.SecondOrderIncomplete = 1;
Mesh.MshFileVersion = 2.2;
