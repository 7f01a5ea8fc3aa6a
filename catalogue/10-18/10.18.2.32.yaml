format: 1
label: "10.18.2.32"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,1,1,0,2,-2,-1,-1,-1], [-2,1,1,1,-2,0,2,-1,1,1], [-1,-1,0,2,1,-1,-1,2,1,2], [-1,0,1,-1,1,1,1,2,2,-2], [-1,1,-2,2,1,-1,1,0,-1,-2], [-1,1,-1,-1,2,2,1,0,-1,2], [-1,1,1,-1,2,-2,-1,-2,1,0], [-1,2,1,-1,-1,-1,-1,2,-2,0], [0,-2,2,0,1,-1,2,0,-2,0]]
primitive: true
components: ["10.18.2.32"]
transpose: "10.18.2.28"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-10,-3,2,-5,4,9,8,-7,-6,1], columns: [7,3,-2,-9,-6,5,-1,10,4,-8]}]
transpose_witness: {rows: [8,-5,6,-9,7,4,-3,1,-2,-10], columns: [8,-9,-5,-4,2,3,7,6,10,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
