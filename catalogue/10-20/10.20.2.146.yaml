format: 1
label: "10.20.2.146"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-2,0,0,0,0,0], [-2,-1,0,1,2,-2,-2,-1,-1,0], [-2,0,-1,2,1,2,2,-1,1,0], [-2,1,2,0,-1,-2,1,1,2,0], [-2,2,1,-1,0,2,-1,1,-2,0], [0,-2,1,-1,2,1,0,2,1,-2], [0,-2,2,0,0,0,2,0,-2,2], [0,-1,0,2,-1,1,-2,2,1,2], [0,-1,2,1,-2,1,-1,-2,0,-2], [0,0,-1,2,-1,-1,1,2,-2,-2]]
primitive: true
components: ["10.20.2.146"]
transpose: "10.20.2.57"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,10,-8,6,9,-4,1,3,-5,-2], columns: [10,3,-2,7,-9,-8,-4,6,5,-1]}]
transpose_witness: {rows: [1,6,-3,-9,-8,-2,5,-7,-4,10], columns: [4,2,1,5,3,-8,-6,10,-9,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
