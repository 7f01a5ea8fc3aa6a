format: 1
label: "10.17.2.44"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,1,0,1,1,2,-2,0,1,1], [-1,0,1,2,-1,-2,0,1,-1,2], [-1,0,1,2,-1,0,1,-2,1,-2], [-1,1,1,-1,2,-1,0,-2,-2,0], [-1,1,2,-2,-2,0,-1,1,0,-1], [-1,2,-1,-1,0,-1,2,0,2,1], [0,-2,2,-1,0,1,1,-1,1,2], [0,-1,1,0,2,-2,-1,1,2,-1]]
primitive: true
components: ["10.17.2.44"]
transpose: "10.17.2.72"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [9,4,-5,-2,3,-10,8,-7,-1,6], columns: [-10,-3,2,-7,-9,8,4,-6,5,1]}]
transpose_witness: {rows: [5,-6,9,3,-7,-10,-2,8,-1,-4], columns: [-10,-6,7,5,1,-2,-3,4,-8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
