format: 1
label: "10.20.2.60"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-2,0,2,2,-1,-1,-1,-1,0], [-2,0,2,-1,1,0,1,1,2,-2], [-2,2,1,1,-2,-1,0,1,-2,0], [-1,0,-1,1,1,2,2,2,0,2], [-1,0,2,0,-1,2,-1,-2,1,2], [-1,2,-2,1,0,-1,1,-2,2,0], [-1,2,-1,-2,2,1,-2,0,-1,0], [0,0,-1,2,-1,2,-2,1,1,-2], [0,0,0,0,0,-2,-2,2,2,2]]
primitive: true
components: ["10.20.2.60"]
transpose: "10.20.2.52"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [10,5,-7,-6,-2,4,3,9,-8,-1], columns: [-8,-10,-9,7,6,-5,-4,1,3,2]}]
transpose_witness: {rows: [2,5,-7,-4,6,-9,-3,-1,-8,-10], columns: [-8,1,-7,-4,2,-3,6,9,-5,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
